package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.flaws;
import static pl.taryfik.io.invoice.reading.Samples.read;
import static pl.taryfik.io.invoice.reading.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.prosumer.Scheme;

/** Tables of readings, over rows that bill 400 kWh. A semicolon ends a line. */
class ReadingsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            całodobowa  31.03.2026  100  450  1  350 | 350
            70000081  100  450  350 | 350
            całodobowa  100  110  10  35  350 | 350
            Mnożna: 35;całodobowa  100  110  350 | 350
            całodobowa  100  440  1  340  10  350 | 350
            całodobowa  100  450  0,350 MWh | 350
            całodobowa  2,100  2,450  0,350 MWh | 350
            Zużycie [MWh];całodobowa  100  450  0,350 | 350
            całodobowa  20.02.2026  900  1 000  100;całodobowa  31.03.2026  0  250  250 | 350
            Stan początkowy  100;Stan końcowy  450;Zużycie  350 kWh | 350
            31.01.2026  poprzednie  100;28.02.2026  bieżące  300  200;31.03.2026  bieżące  450  150 | 350
            całodobowa  100  450  350;Licznik 70000081 energia bierna całodobowa  10  90  80 | 350
            Odczyt poprzedni 2 180 (31.01.2026), bieżący 2 525 (31.03.2026) | 345
            Odczyt bieżący 2 580 z 31.03.2026, poprzedni 2 180 z 31.01.2026 | 400
            Odczyt poprzedni: 100, obecny: 450, zużycie 350 kWh | 350
            Licznik energii (pobór);całodobowa  31.03.2026 (Z)  400,0000 | 400
            całodobowa  100  500  400;Energia oddana  całodobowa  0  0  0 | 400
            """)
    void aTableThatIsUnderstoodGivesTheUse(String table, String kwh) {
        Invoice invoice = withTable(table);

        assertThat(invoice.stated().metered()).hasToString("{all-day=" + kwh + "}");
        assertThat(flaws(invoice)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "całodobowa  31.03.2026  100  450  1  330",
                "całodobowa  31.03.2026  100  450  1  350  50",
                "całodobowa  28.02.2026  100  450  1  350",
                "całodobowa  15.02.2026  31.03.2026  100  450  350",
                "całodobowa  31.03.2026  0  250  250",
                "całodobowa  31.03.2026  700  980  280",
                "całodobowa  100  450  350;Doliczono 50 kWh",
                "całodobowa  100  450  350;całodobowa  2 000  2 900  900",
                "całodobowa  2,100  2,500  0,400",
                "Mnożna: 40;całodobowa  100  110  10",
                "31.03.2026  bieżące  450  350",
                "01.02.2026  poprzednie  100;31.03.2026  bieżące  450  330",
                "Odczyt poprzedni 2 180, bieżący 2 525",
                "Odczyt poprzedni 2 180 (15.02.2026), bieżący 2 525 (31.03.2026)",
                "Odczyt poprzedni 2 180 (31.01.2026), bieżący 2 530 (31.03.2026)",
                "Odczyt poprzedni 2 195 (31.01.2026), bieżący 2 235 (31.03.2026)",
                "Licznik wskazywał najpierw 2180, a potem 2525.",
                "Licznik energii (pobór);całodobowa  31.03.2026 (Z)  345,0000",
                "całodobowa  100  450"
            })
    void anyOtherIsNamedAndProvesNothing(String table) {
        Invoice invoice = withTable(table);

        assertThat(invoice.stated().metered()).isEmpty();
        assertThat(flaws(invoice)).containsExactly("unread-readings");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            firm-in-mwh | {peak=24600, off-peak=50400}
            split-readings | {day=300, night=200}
            two-halves | {all-day=400}
            """)
    void readingsMayBeInMwhOrOnTwoLinesOrOfTwoMeters(String name, String metered) {
        assertThat(read(text(name)).stated().metered()).hasToString(metered);
    }

    /** The rows bill 300 kWh by day and 200 by night. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            28.02.2026  7 180  950;30.04.2026  7 480  1 150 | {day=300, night=200}
            30.04.2026  7 425  1 150;28.02.2026  7 180  950 | {day=245, night=200}
            Stan początkowy  7 180  950;Stan końcowy  7 430  1 150;Zużycie  250  200 | {day=250, night=200}
            28.02.2026  7 180  950;30.04.2026  7 425  1 150;Zużycie  300  200 | {}
            31.03.2026  7 180  950;30.04.2026  7 425  1 150 | {}
            28.02.2026  7 180  950;30.04.2026  7 425 | {}
            30.04.2026  7 425  1 150 | {}
            """)
    void aTableWithAColumnForEachZoneIsReadOrNamed(String table, String metered) {
        String bill = text("split-readings");
        Invoice invoice = read(bill.substring(0, bill.indexOf("Data  Rodzaj"))
                + "Data  Strefa dzienna  Strefa nocna\n" + table.replace(';', '\n') + "\n"
                + bill.substring(bill.indexOf("Opis")));

        assertThat(invoice.stated().metered()).hasToString(metered);
        assertThat(flaws(invoice).contains("unread-readings")).isEqualTo(metered.equals("{}"));
    }

    @Test
    void aBillOfAWholeMultipleOfTheReadingsMayLackItsMultiplier() {
        String bill = text("split-readings");
        Invoice invoice = read(bill.substring(0, bill.indexOf("Data  Rodzaj"))
                + "Strefa  Wskazanie poprzednie  Wskazanie bieżące  Różnica\ndzienna  700  715  15\nnocna  300  310  10\n"
                + bill.substring(bill.indexOf("Opis")));

        assertThat(flaws(invoice)).containsExactly("unread-readings");
    }

    @Test
    void aTableThatLacksAZoneIsNotWhole() {
        assertThat(flaws(read(text("split-readings").replaceAll("2026.*nocna.*\n", ""))))
                .containsExactly("unread-readings");
    }

    @Test
    void aBankIsReadFromSplitReadingsAndAProduct() {
        String export = """
                2026-03-01  poprzednie  dzienna  20,00  wprowadzanie
                2026-04-30  bieżące  dzienna  320,00  wprowadzanie  300
                Ilość rozliczonej energii pobranej: 300 x 0,7 = 210 kWh
                Pozostała do rozliczenia ilość energii pobranej: 290 kWh
                """;
        Invoice invoice = read(text("split-readings")
                .replace("Opis", export + "Opis")
                .replace("kWh  300  0,60000  180,00", "kWh  90  0,60000  54,00"));
        Invoice.Panels panels = requireNonNull(invoice.panels());

        assertThat(panels.scheme()).isEqualTo(Scheme.NET_METERING);
        assertThat(panels.imported()).hasToString("{day=300, night=200}");
        assertThat(panels.exported()).hasToString("{day=300}");
        assertThat(panels.share()).isEqualByComparingTo("0.7");
        assertThat(flaws(invoice)).isEmpty();
    }

    private static Invoice withTable(String table) {
        String bill = text("two-halves");
        return read(bill.substring(0, bill.indexOf("Licznik"))
                + table.replace(';', '\n') + "\n"
                + bill.substring(bill.indexOf("Sprzedaż")));
    }
}
