package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.assertRefused;
import static pl.taryfik.io.invoice.reading.Samples.head;
import static pl.taryfik.io.invoice.reading.Samples.rows;
import static pl.taryfik.io.invoice.reading.Samples.totals;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.invoice.reading.Samples;

class KsefTest {
    private static final String ENERGY = row("Energia całodobowa; Grupa taryfowa G11", "kWh", "200", "0.5", "100.00");
    private static final String FIXED = row("Opł.stała staw. sieciowej", "m-c", "2", "9.98", "19.96");
    private static final String TOTALS = "<P_13_1>119.96</P_13_1><P_14_1>27.59</P_14_1><P_15>147.55</P_15>";
    private static final String PLAIN = invoice(TOTALS + ENERGY + FIXED, "");

    private static String invoice(String fields, String attachment) {
        return """
                <Faktura xmlns="http://crd.gov.pl/wzor/2025/06/25/13775/">
                <Podmiot1><DaneIdentyfikacyjne><Nazwa>PGE Obrót S.A.</Nazwa></DaneIdentyfikacyjne></Podmiot1>
                <Podmiot2><DaneIdentyfikacyjne><Nazwa>Nabywca Enea Operator</Nazwa></DaneIdentyfikacyjne></Podmiot2>
                <Fa><P_1>2026-05-06</P_1><OkresFa><P_6_Od>2026-03-01</P_6_Od><P_6_Do>2026-04-30</P_6_Do></OkresFa>
                """ + fields + "</Fa>" + attachment + "</Faktura>";
    }

    private static String row(String label, String unit, String quantity, String rate, String net) {
        return "<FaWiersz>" + tags("P_7", label) + tags("P_8A", unit) + tags("P_8B", quantity) + tags("P_9A", rate)
                + tags("P_11", net) + "<P_12>23</P_12></FaWiersz>";
    }

    private static String tags(String name, String... texts) {
        return Stream.of(texts)
                .map(text -> "<" + name + ">" + text + "</" + name + ">")
                .collect(Collectors.joining());
    }

    private static String block(String point, String kwh, String net) {
        String headings = Stream.of(
                        "Opis",
                        "Stawka VAT",
                        "Wartość brutto",
                        "Wartość netto",
                        "Cena netto",
                        "Ilość m-cy",
                        "Ilość",
                        "j.m.")
                .map(heading -> tags("Kol", tags("NKom", heading)))
                .collect(Collectors.joining());
        return tags(
                "BlokDanych",
                tags(
                                "MetaDane",
                                tags("ZKlucz", "Grupa taryfowa") + tags("ZWartosc", "G12"),
                                tags("ZKlucz", "Za okres od") + tags("ZWartosc", "2026-03-04"),
                                tags("ZKlucz", "Za okres do") + tags("ZWartosc", "2026-04-28"),
                                tags("ZKlucz", "Kod PPE") + tags("ZWartosc", point))
                        + tags(
                                "Tabela",
                                tags("TNaglowek", headings)
                                        + tags(
                                                "Wiersz",
                                                tags("WKom", "Energia elektryczna czynna"),
                                                tags("WKom", "nocna", "23", "", net, "0.5000", "-", kwh, "kWh"),
                                                tags("WKom", "Opłata stała sieciowa - układ 3-fazowy"),
                                                tags("WKom", "-", "23", "24,55", "19,96", "9,98", "2", "", "zł/mc"))));
    }

    private static List<Reading> points(String xml) {
        return Ksef.read(xml.getBytes(StandardCharsets.UTF_8), Samples.CATALOG);
    }

    private static Invoice only(String xml) {
        assertThat(points(xml)).hasSize(1);
        return points(xml).get(0).invoice();
    }

    @Test
    void readsTheRowsAndTheSellerNotTheBuyer() {
        Invoice invoice = only(PLAIN);

        assertThat(head(invoice)).isEqualTo("pge/ G11 2026-03-01..2026-04-30 2026-05-06");
        assertThat(totals(invoice)).isEqualTo("119.96 27.59 147.55");
        assertThat(rows(invoice))
                .containsExactly("energy.all-day 200 kwh x 0.5 = 100.00", "network-fixed 2 month x 9.98 = 19.96");
        assertThat(invoice.panels()).isNull();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-32BE", "windows-1250", "ISO-8859-2"})
    void anyPrefixVersionAndEncodingWillDo(String encoding) {
        String xml = "<?xml version=\"1.0\" encoding=\"" + encoding + "\"?>"
                + PLAIN.replaceAll("<(/?)", "<$1fa:")
                        .replace("xmlns", "xmlns:fa")
                        .replace("2025/06/25/13775", "2023/06/29/12648");

        assertThat(Ksef.read(xml.getBytes(Charset.forName(encoding)), Samples.CATALOG))
                .isEqualTo(points(PLAIN));
    }

    @Test
    void aRowMayBeGrossOnlyOrHaveItsOwnDiscount() {
        String gross = row("Opłata abonamentowa", "mies.", "2", "2.77", "5.54")
                .replace("P_9A", "P_9B")
                .replace("P_11", "P_11A");
        String lowered = ENERGY.replace("<P_11>100.00", "<P_10>10</P_10><P_11>90.00");
        Invoice invoice = only(invoice(
                "<P_13_1>90</P_13_1><P_14_1>20.70</P_14_1><P_13_2>4.50</P_13_2><P_14_2>1.04</P_14_2><P_15>116.24</P_15>"
                        + lowered + gross,
                ""));

        assertThat(rows(invoice))
                .containsExactly(
                        "energy.all-day 200 kwh x 0.5 = 100.00",
                        "extra -1 item x 10 = -10.00",
                        "subscription 2 month x 2.77 = 5.54");
        assertThat(totals(invoice)).isEqualTo("94.50 21.74 116.24");
        assertThat(invoice.printed().addsUp()).isTrue();
    }

    @Test
    void rowsBelongToThePointThatTheyName() {
        String first = "<P_7>590000000000000061 ";
        String rows = ENERGY.replace("<P_7>", first)
                + ENERGY.replace("<P_7>", "<P_7>590000000000000062 ").replace("G11", "G12")
                + FIXED.replace("<P_7>", first);
        List<Reading> readings = points(invoice("<P_13_1>219.96</P_13_1>" + rows, ""));

        assertThat(readings)
                .extracting(each -> each.point() + " " + each.invoice().group() + " " + totals(each.invoice()))
                .containsExactly("590000000000000061 G11 119.96 null null", "590000000000000062 G12 100.00 null null");
        assertThat(points(invoice("<P_13_1>230.00</P_13_1>" + rows, "")))
                .noneMatch(each -> each.invoice().printed().addsUp());
    }

    @Test
    void notesGiveFactsAndDeductionsTheDeposit() {
        String notes = tags(
                "DodatkowyOpis",
                tags("Klucz", "Prognoza na kolejny okres") + tags("Wartosc", "400 kWh"),
                tags("Klucz", "Operator") + tags("Wartosc", "PGE Dystrybucja S.A."),
                tags("Klucz", "Energia wprowadzona do sieci") + tags("Wartosc", "310 kWh"));
        String deductions = tags(
                "Rozliczenie",
                tags(
                        "Odliczenia",
                        tags("Kwota", "7.00") + tags("Powod", "Nadpłata"),
                        tags("Kwota", "55.10") + tags("Powod", "Depozyt prosumencki")));
        Invoice invoice = only(invoice(TOTALS + notes + ENERGY + FIXED + deductions, ""));
        Invoice.Panels panels = requireNonNull(invoice.panels());

        assertThat(invoice.operator()).isEqualTo("pge-dystrybucja");
        assertThat(panels.scheme() + " " + panels.exported() + " " + panels.depositUsed())
                .isEqualTo("RCEM {all-day=310} 55.10");
    }

    @Test
    void aForecastAmongTheRowsIsTakenOutOfTheTotal() {
        String forecast = row("Prognoza - energia czynna", "kWh", "100", "0.5", "50.00");
        Invoice invoice = only(invoice(
                "<P_13_1>169.96</P_13_1><P_14_1>39.09</P_14_1><P_15>209.05</P_15>" + ENERGY + FIXED + forecast, ""));

        assertThat(totals(invoice)).isEqualTo("119.96 null null");
        assertRefused(() -> points(invoice(forecast, "")), "reading.forecast");
    }

    @Test
    void anAttachmentsColumnsAreFoundByTheirHeadings() {
        String sums = tags("FaWiersz", tags("P_7", "Razem za energię czynną") + tags("P_11", "119.96"));
        Invoice invoice = only(invoice(TOTALS + sums, tags("Zalacznik", block("590000000000000061", "200", "100.00"))));

        assertThat(head(invoice)).isEqualTo("pge/ G12 2026-03-04..2026-04-28 2026-05-06");
        assertThat(rows(invoice))
                .containsExactly("energy.night 200 kwh x 0.5 = 100.00", "network-fixed 2 month x 9.98 = 19.96");
        assertThat(invoice.stated().phases()).isEqualTo(3);
        assertRefused(() -> points(invoice(TOTALS + sums, "")), "reading.no-rows");
    }

    @Test
    void eachBlockMayBeAnotherPoint() {
        String blocks = block("590000000000000061", "200", "100.00") + block("590000000000000062", "2.400", "1200.00");

        assertThat(points(invoice("<P_13_1>1339.92</P_13_1>", tags("Zalacznik", blocks))))
                .extracting(each -> rows(each.invoice()).get(0) + "; " + totals(each.invoice()))
                .containsExactly(
                        "energy.night 200 kwh x 0.5 = 100.00; 119.96 null null",
                        "energy.night 2400 kwh x 0.5 = 1200.00; 1219.96 null null");
    }

    @Test
    void aCorrectionsTotalsAreItsDifferencesPlusTheOldRows() {
        String head =
                "<RodzajFaktury>KOR</RodzajFaktury><P_13_1>-25.00</P_13_1><P_14_1>-5.75</P_14_1><P_15>-30.75</P_15>";
        String old = (row("Energia całodobowa", "kWh", "250", "0.5", "125.00") + FIXED)
                .replace("</FaWiersz>", "<StanPrzed>1</StanPrzed></FaWiersz>");
        Invoice invoice = only(invoice(head + old + ENERGY + FIXED, ""));

        assertThat(invoice.correction()).isTrue();
        assertThat(invoice.printed()).isEqualTo(only(PLAIN).printed().flawed(Set.of(Flaw.PARTIAL_CORRECTION)));
        assertThat(totals(
                        only(invoice(head + row("Energia całodobowa", "kWh", "-250", "0.5", "-125.00") + ENERGY, ""))))
                .isEqualTo("100.00 23.00 123.00");
    }

    @Test
    void otherInvoicesAreRefusedByName() {
        assertRefused(() -> points(invoice(row("Krzesło", "szt.", "1", "90", "90"), "")), "reading.other");
        assertRefused(
                () -> points(invoice(
                        row("Paliwo gazowe", "kWh", "100", "0.2", "20") + FIXED.replace("staw. sieciowej", ""), "")),
                "reading.gas");
        assertRefused(
                () -> points(PLAIN.replace("<P_1>", "<RodzajFaktury>ZAL</RodzajFaktury><P_1>")), "reading.forecast");
        assertRefused(() -> points("<html/>"), "reading.not-ksef");
    }

    @Test
    void damagedAndOversizedXmlIsRefusedByName() {
        assertRefused(() -> points(""), "reading.not-xml");
        assertRefused(() -> points(PLAIN.substring(0, 300)), "reading.not-xml");
        assertRefused(() -> points("<!DOCTYPE Faktura [<!ENTITY a \"b\">]>" + PLAIN), "reading.doctype");
        assertRefused(
                () -> Ksef.read(PLAIN.getBytes(Charset.forName("windows-1250")), Samples.CATALOG), "reading.encoding");
        assertRefused(() -> points(PLAIN.replace(">200<", ">1E999999999<")), "reading.not-a-number");
        assertRefused(() -> points(PLAIN.replace("2026-05-06", "2026-13-06")), "reading.not-a-date");
        assertRefused(() -> points("<a>".repeat(Ksef.MAX_DEPTH + 1)), "reading.too-deep");
        assertRefused(() -> points("<a>" + "<b/>".repeat(Ksef.MAX_ELEMENTS)), "reading.too-many-elements");
        assertRefused(() -> Ksef.read(new byte[Ksef.MAX_BYTES + 1], Samples.CATALOG), "reading.too-large");
    }
}
