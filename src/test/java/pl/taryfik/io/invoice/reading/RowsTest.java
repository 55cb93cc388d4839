package pl.taryfik.io.invoice.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.read;
import static pl.taryfik.io.invoice.reading.Samples.readAll;
import static pl.taryfik.io.invoice.reading.Samples.rows;
import static pl.taryfik.io.invoice.reading.Samples.text;
import static pl.taryfik.io.invoice.reading.Samples.totals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.invoice.Invoice;

class RowsTest {
    private static final String FIRST = "Faktura za energię elektryczną\nStawka jakościowa 100 kWh 0,0332 3,32 23\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Energia czynna kWh 2.359 0,5000 1.179,50 23 | energy 2359 kwh x 0.5 = 1179.50
            Energia czynna 2.359 MWh 500,00 1 179,50 23 | energy 2359 kwh x 0.5 = 1179.50
            Energia czynna 2 359 kWh 500,00 1 179,50 | energy 2359 kwh x 0.5 = 1179.50
            Energia czynna strefa 1 226 kWh 0,5000 113,00 23 | energy.day 226 kwh x 0.5 = 113.00
            Energia czynna strefa III 10 kWh 0,5000 5,00 23 | energy.rest 10 kwh x 0.5 = 5.00
            Energia czynna szczyt popołudniowy 0,5000 10 kWh 5,00 zł 23% | energy.afternoon-peak 10 kwh x 0.5 = 5.00
            Energia czynna Pakiet Zielony 10 kWh 0,5000 0,6150 5,00 6,15 | energy 10 kwh x 0.5 = 5.00
            Energia czynna nocna 120 0,5000 60,00 23 | energy.night 120 kwh x 0.5 = 60.00
            8. Opłata kogeneracyjna 3,00 0,055 MWh 0,17 23% 0,21 | cogeneration 55 kwh x 0.003 = 0.17
            Opłata OZE 0 kWh 7,30 zł/MWh 0,00 23 | renewables 0 kwh x 0.0073 = 0.00
            Opłata mocowa 1 mc 15,00000 15,00 23 3,45 18,45 | capacity 1 month x 15 = 15.00
            Opłata mocowa > 2800 kWh 2 m-c 24,05 48,10 23 | capacity 2 month x 24.05 = 48.10
            Opłata mocowa 1 200 kWh 0,2194 263,28 23 | capacity-energy 1200 kwh x 0.2194 = 263.28
            Opł. moc. stała 2 szt. 24,05 48,10 | capacity 2 month x 24.05 = 48.10
            Opłata sieciowa stała 12 kW 2 mc 5,00 120,00 23 | network-fixed 24 kw-month x 5 = 120.00
            Opłata sieciowa stała 27,4800 0,8785 mies. 24,14 23% | network-fixed 0.8785 month x 27.48 = 24.14
            Opłata za przekroczenie mocy 3 kW 6,00 18,00 23 | power-excess 3 kw x 6 = 18.00
            Rabat na opłatę handlową –1 szt. 5,00 –5,00 23 | extra -1 item x 5 = -5.00
            pomoc fachowca 1 mc 5,00 5,00 23 | extra 1 month x 5 = 5.00
            Opłata mocowa 2 mc 24,05000 58,10 23 13,36 71,46 | capacity 2 month x 24.05 = 58.10
            Opłata mocowa 1 mc 24,05 34,05 23 5,53 29,58 | capacity 1 month x 24.05 = 34.05
            Opłata OZE kWh 1 200 1 0,00730 18,76 23 4,31 23,07 | renewables 1200 kwh x 0.0073 = 18.76
            Opłata abonamentowa zł/mc 28/02/2026 3 0,0000 2,5000 5,00 23 | subscription 3 month x 2.5 = 5.00
            Stawka zmienna ceny całodobowa kWh 10 0,70000 7,00 23 | energy.all-day 10 kwh x 0.7 = 7.00
            Stawka stała ceny zł/mc 2 19,00000 38,00 23 | trade-fee 2 month x 19 = 38.00
            Opłata sieciowa stała kW 17 17x2,0000x1,0000x1,0000 5,00000 170,00 23 | network-fixed 34 kw-month x 5 = 170.00
            Opłata sieciowa stała kW 17 17 x 0,5000 x 1,0000 5,00000 42,50 23 | network-fixed 8.5 kw-month x 5 = 42.50
            Opłata sieciowa stała 12 kW 5 6,00 360,00 | network-fixed 60 kw-month x 6 = 360.00
            Opłata mocowa 0,50 3,000 MWh 23 200,00 300,00 | capacity-energy 1500 kwh x 0.2 = 300.00
            Opłata OZE 3,000 MWh 23 7,00 31,00 | renewables 3000 kwh x 0.007 = 31.00
            Opłata sieciowa stała 9,10 zł/mc 3 mc 23% 27,30 | network-fixed 3 month x 9.1 = 27.30
            Energia czynna 0,6000 zł/kWh 150 kWh 23% 90,00 | energy 150 kwh x 0.6 = 90.00
            Energia czynna 150 kWh 61,20 gr/kWh 91,80 23% | energy 150 kwh x 0.612 = 91.80
            Opłata na odnawialne źródła energii 200 kWh 0,35 gr/kWh 0,70 | renewables 200 kwh x 0.0035 = 0.70
            1 500 kWh Energia czynna w strefie nocnej 0,4000 600,00 23% | energy.night 1500 kwh x 0.4 = 600.00
            4. 3 mc Opłata abonamentowa 2,50 7,50 23% | subscription 3 month x 2.5 = 7.50
            Energia czynna 1 200,00 23% 2 000 kWh 0,6000 | energy 2000 kwh x 0.6 = 1200.00
            Opłata abonamentowa 7,50 3 mc 2,50 | subscription 3 month x 2.5 = 7.50
            Opłata OZE 3,000 MWh 23% 7,00 21,00 | renewables 3000 kwh x 0.007 = 21.00
            """)
    void aRowIsFoundByItsArithmeticOrElseByItsPlace(String line, String row) {
        assertThat(rows(read(FIRST + line))).containsExactly("quality 100 kwh x 0.0332 = 3.32", row);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "całodobowa kWh 1 000,00 1 200,00 200,00",
                "całodobowa 31.05.2026 1 200 1 000 200 1 200,00 kWh",
                "Energia czynna 300 kWh 150,00 23 34,50 184,50",
                "Podatek 100,00 0,23 23,00",
                "Średnia cena 1 kWh 1,43 1,43",
                "Odsetki 1 szt. 2,00 2,00",
                "Prognoza 300 kWh 0,5000 150,00 23",
                "Od 200 kWh sprzedawca odprowadzi akcyzę w wysokości 1,00 zł."
            })
    void otherFiguresAreNoRow(String line) {
        assertThat(rows(read(FIRST + line + "\nRazem netto 3,32"))).hasSize(1);
    }

    @Test
    void aMonthlyLabelDoesNotPassToARowInKwh() {
        assertThat(rows(read(FIRST + "Opłata mocowa 1 mc 15,00 15,00\ncałodobowa 10 kWh 0,2000 2,00")))
                .last()
                .isEqualTo("extra.all-day 10 kwh x 0.2 = 2.00");
    }

    @Test
    void anUnknownLabelAboveARowIsNotTheLastOne() {
        assertThat(rows(read(FIRST + "Opłata handlowa\nzł/mc 1 15,00 15,00\nPomoc fachowca\nzł/mc 1 5,00 5,00")))
                .last()
                .isEqualTo("extra 1 month x 5 = 5.00");
    }

    @Test
    void aZonesNameMayWrapToo() {
        assertThat(
                        rows(
                                read(
                                        FIRST
                                                + "Opłata OZE\nszczyt\n10 kWh 0,0073 0,07\nprzedpołudniowy\npozostałe godziny 100 kWh 0,0073 0,73\ndoby")))
                .endsWith("renewables.morning-peak 10 kwh x 0.0073 = 0.07", "renewables.rest 100 kwh x 0.0073 = 0.73");
    }

    @Test
    void pricesThatHoldVatAreMarkedSo() {
        Invoice invoice = read(
                "Opis  Ilość  Cena brutto  Wartość brutto\nEnergia czynna 100 kWh 0,6150 61,50 23\nRazem 50,00 11,50 61,50");

        assertThat(invoice.printed().rows().get(0).netRate()).isEqualByComparingTo("0.5");
        assertThat(invoice.printed().addsUp()).isTrue();
    }

    @Test
    void aRowThatCannotBeReadIsNamed() {
        Reading reading = readAll(text("deposit").replace("1,00 MC 12,0000 12,00", "1,00 MC 12,00"))
                .get(0);

        assertThat(reading.invoice().printed().addsUp()).isFalse();
        assertThat(reading.unread()).singleElement().asString().startsWith("Opłata handlowa");
        assertThat(reading.rowTexts()).hasSize(5).first().asString().contains("Energia czynna", "90,00");
    }

    @Test
    void aLostSectionLeavesTheWholeTotalOrNone() {
        String sale =
                "Faktura za energię elektryczną i usługi dystrybucji\nEnergia czynna\ncałodobowa kWh 100 0,5000 50,00 23\n"
                        + "Ogółem wartość - sprzedaż energii: 50,00\n";

        assertThat(totals(read(sale))).isEqualTo("null null null");
        assertThat(totals(read(sale + "Ogółem wartość - usługa dystrybucji: 30,00")))
                .isEqualTo("80.00 null null");
        assertThat(totals(read("PODSUMOWANIE: 80,00 18,40 98,40\n" + sale))).isEqualTo("80.00 18.40 98.40");
    }

    @Test
    void vatThatHoldsAForecastIsNotTheSettlements() {
        String sections =
                "Energia czynna 100 kWh 0,5000 50,00 23\nOgółem wartość: 50,00\nOpłata sieciowa stała 1 mc 10,00 10,00 23\nOgółem wartość: 10,00\n";

        assertThat(totals(read(sections + "PODSUMOWANIE: 60,00 13,80 73,80"))).isEqualTo("60.00 13.80 73.80");
        assertThat(totals(read(sections + "Wartość brutto: 73,80 zł"))).isEqualTo("60.00 13.80 73.80");
        assertThat(totals(read(sections + "Prognoza 40,00\nPODSUMOWANIE: 100,00 23,00 123,00")))
                .isEqualTo("60.00 null null");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Ubezpieczenie 1 szt. 9,00 9,00 zw | 0
            Ubezpieczenie 1 szt. zw. 9,00 9,00 | 0
            Ubezpieczenie 9,00 zw 0,00 9,00 | 0
            Pakiet domowy 9,00 8 0,72 9,72 | 8
            Opłata handlowa 1 mc 23 9,00 9,00 | 23
            Opłata handlowa 1 mc 9,00 23% 9,00 | 23
            """)
    void aRowHasItsRateOfVatWhereverItStands(String line, String percent) {
        assertThat(read(FIRST + line + "\nRazem netto 12,32")
                        .printed()
                        .rows()
                        .get(1)
                        .vatPercent())
                .isEqualByComparingTo(percent);
    }

    @Test
    void theTotalOfOneSectionIsNotTakenForThatOfBoth() {
        assertThat(totals(read(text("two-halves").replace("Razem za sprzedaż  200,00\n", ""))))
                .isEqualTo("370.00 85.10 455.10");
    }

    @ParameterizedTest
    @CsvSource({"'455,10', 85.10 455.10", "'475,10', 105.10 475.10"})
    void aGrossThatStandsAloneIsReadRightOrWrong(String gross, String read) {
        String summary = "Należność za okres od 01.02.2026 do 31.03.2026  " + gross
                + "\nWartość prognozy z poprzedniej faktury  123,00\nPODSUMOWANIE  270,00  62,10  332,10\n";

        assertThat(totals(read(summary + text("two-halves").replace("  85,10  455,10", ""))))
                .isEqualTo("370.00 " + read);
    }

    @Test
    void totalsThatDoNotAddAreReadAsPrinted() {
        assertThat(totals(read(text("with-forecast").replace("69,69  372,69", "69,69  382,69"))))
                .isEqualTo("303.00 69.69 382.69");
    }
}
