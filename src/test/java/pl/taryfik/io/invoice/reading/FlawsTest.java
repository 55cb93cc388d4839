package pl.taryfik.io.invoice.reading;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.flaws;
import static pl.taryfik.io.invoice.reading.Samples.read;
import static pl.taryfik.io.invoice.reading.Samples.readAll;
import static pl.taryfik.io.invoice.reading.Samples.text;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The reader names what it did not understand, and nothing else. In the tables, a semicolon ends a line. */
class FlawsTest {
    private static final String BILL = text("two-halves");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label-above",
                "wrapped-labels",
                "two-points",
                "deposit",
                "with-forecast",
                "firm-in-mwh",
                "split-readings",
                "two-halves"
            })
    void anInvoiceThatIsUnderstoodHasNone(String name) {
        assertThat(readAll(text(name)))
                .allSatisfy(reading -> assertThat(flaws(reading.invoice())).isEmpty());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,0300  12,00 | 0,0400  16,00
            400  kWh  0,0300  12,00 | 450  kWh  0,0300  13,50
            0,0300  12,00 | 0,0300  17,00
            0,0300  12,00  23 | 0,0300  12,00  24  2,88  14,88
            280  kWh  0,2500  70,00 | 280  kWh  0,3000  84,00
            280  kWh  0,2500  70,00 | 330  kWh  0,2500  82,50
            Opłata mocowa | Opłata mocowa za 03/2026 (1 200 - 2 800 kWh)
            Grupa taryfowa: G11 | Grupa taryfowa: G11;Rachunek w EUR podamy na życzenie.;Zostań prosumentem i odbierz 500,00 zł premii.
            Razem za sprzedaż  200,00 | Razem za sprzedaż  200,00;Strona 2 z 2;Faktura VAT nr 9/E/26
            """)
    void anOverchargeOrAnAsideIsNoFlaw(String printed, String changed) {
        assertThat(flaws(read(changed(printed, changed)))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"Układ pomiarowy przedpłatowy", "Liczba liczników: 3"})
    void meteringThatChangesTheMonthlyChargesIsNoticed(String line) {
        assertThat(flaws(read(changed("Grupa taryfowa: G11", "Grupa taryfowa: G11;" + line))))
                .contains("special-metering");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Opłata OZE; | '' | 2.80 guessed-label
            Opłata mocowa; | '' | 30.00 guessed-label
            Opłata kogeneracyjna | Energia z kogeneracji;Stawka jakościowa dodatkowa | 1.20 guessed-label
            Opłata OZE | Korekta opłaty OZE | 2.80 guessed-label
            Opłata OZE | Od lutego zmienia się także opłata OZE. | 2.80 guessed-label
            Energia czynna;całodobowa | Opłata zmienna;całodobowa | 200.00 misplaced
            Opłata abonamentowa | Opłata handlowa | 4.00 misplaced
            400  kWh  0,0070 | 0,65  400  kWh  0,0070 | 2.80 stray-number
            400  kWh  0,0070 | 400  kWh  17  0,0070 | 2.80 stray-number
            0,0070  2,80  23 | 0,0070  2,80  23  9,99 | 2.80 stray-number
            0,2500  70,00 | 0,3075  70,00 | 70.00 stray-number
            Sprzedawca | Faktura VAT nr 8/E/26;Grupa taryfowa: G12;Sprzedawca | several-bills
            Ogółem  370,00 | Ogółem w EUR  370,00 | foreign-currency
            Grupa taryfowa: G11 | Grupa taryfowa: G11;Waluta: CZK | foreign-currency
            10,0000  20,00 | 10,0000 €  20,00 € | foreign-currency
            Grupa taryfowa: G11 | Grupa taryfowa: G11;Okres rozliczeniowy 01.04.2026 - 31.05.2026 | unclear-period
            2  mc  15,0000 | 01.04.2026 - 31.05.2026  2  mc  15,0000 | unclear-period
            Grupa taryfowa: G11 | Grupa taryfowa: G11;Zbilansowano w ramach umowy prosumenckiej  150 kWh | unread-panels
            Sprzedaż energii | Energia oddana;całodobowa  31.03.2026  100  900  75;Sprzedaż energii | unread-panels
            370,00  85,10  455,10 | 370,00;Razem brutto  499,99 | unread-gross
            """)
    void whatIsNotUnderstoodIsNamed(String printed, String changed, String flaw) {
        assertThat(flaws(read(changed(printed, changed)))).contains(flaw);
    }

    @Test
    void aZoneThatIsNotKnownIsAGuess() {
        assertThat(flaws(read(text("split-readings").replace("czynna nocna", "czynna weekendowa"))))
                .containsExactly("80.00 guessed-label");
    }

    @Test
    void aBalancedImportThatLacksAZoneIsNotUnderstood() {
        String balanced = "Suma godzinowych sald dodatnich dzienna  300 kWh\nOpis";
        String network = "opłata sieciowa zmienna dzienna  kWh  300  0,20000  60,00  23\n"
                + "opłata sieciowa zmienna nocna  kWh  200  0,10000  20,00  23\nRazem";

        assertThat(flaws(read(text("split-readings").replace("Opis", balanced).replace("Razem", network))))
                .containsExactly("unread-panels");
    }

    @Test
    void aCopyOrASecondInvoiceMakesSeveralBills() {
        String later = BILL.replace("9/E/26", "10/E/26").replace("2026", "2027");
        String untitled = BILL.replace("Faktura VAT nr 9/E/26\n", "");
        String sale = BILL.substring(0, BILL.indexOf("Dystrybucja"));
        String distribution = "Faktura VAT nr 77/D/26\n" + BILL.substring(sale.length());

        assertThat(new String[] {BILL + BILL, BILL + later, untitled + untitled, sale + distribution})
                .allSatisfy(text -> assertThat(flaws(read(text))).contains("several-bills"));
    }

    @Test
    void onlyACorrectionThatListsEveryChargeIsWhole() {
        String whole = BILL.replace("Faktura VAT", "Faktura korygująca");

        assertThat(flaws(read(whole))).isEmpty();
        assertThat(flaws(read(text("correction")))).containsExactly("partial-correction");
        assertThat(flaws(read(whole.replace("400  kWh  0,0300  12,00", "-40  kWh  0,0300  -1,20"))))
                .contains("partial-correction");
    }

    private static String changed(String printed, String changed) {
        assertThat(BILL).contains(printed.replace(';', '\n'));
        return BILL.replace(printed.replace(';', '\n'), changed.replace(';', '\n'));
    }
}
