package pl.taryfik.io.invoice.ksef;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.assertRefused;
import static pl.taryfik.io.invoice.reading.Samples.rows;
import static pl.taryfik.io.invoice.reading.Samples.totals;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.invoice.reading.Samples;
import pl.taryfik.testing.CliRun;

/** The forms that the schema allows, on Tauron's G11 for May 2026. At 100 kWh it is 101.44 + 23.33 = 124.77 zł. */
class KsefFormsTest {
    private static final List<Row> BILL = bill(100);
    private static final String SUMS = sums("101.44", "23.33", "124.77");
    private static final String FIRST = "590000000000000071";
    private static final String SECOND = "590000000000000072";

    @TempDir
    Path folder;

    private record Row(String label, String unit, BigDecimal quantity, BigDecimal price) {
        Row(String label, String unit, int quantity, String price) {
            this(label, unit, BigDecimal.valueOf(quantity), new BigDecimal(price));
        }

        BigDecimal net() {
            return quantity.multiply(price).setScale(2, RoundingMode.HALF_UP);
        }

        String xml() {
            return ("<FaWiersz><P_7>%s</P_7><P_8A>%s</P_8A><P_8B>%s</P_8B><P_9A>%s</P_9A><P_11>%s</P_11>"
                            + "<P_12>23</P_12></FaWiersz>")
                    .formatted(label, unit, quantity, price, net());
        }

        Row lessQuantity() {
            return new Row(label, unit, quantity.negate(), price);
        }

        Row lessPrice() {
            return new Row(label, unit, quantity, price.negate());
        }
    }

    /** The ways to write an old row. */
    enum Old {
        MARKED,
        MARKED_WITH_MINUS,
        MINUS_ON_QUANTITY,
        MINUS_ON_PRICE;

        String xml(Row row) {
            String xml = (this == MARKED ? row : this == MINUS_ON_PRICE ? row.lessPrice() : row.lessQuantity()).xml();
            return name().startsWith("MARKED") ? xml.replace("</P_12>", "</P_12><StanPrzed>1</StanPrzed>") : xml;
        }
    }

    private static List<Row> bill(int kwh) {
        return List.of(
                new Row("Energia czynna", "kWh", kwh, "0.502"),
                new Row("Opłata sieciowa zmienna", "kWh", kwh, "0.2464"),
                new Row("Opłata jakościowa", "kWh", kwh, "0.0332"),
                new Row("Opłata OZE", "kWh", kwh, "0.0073"),
                new Row("Opłata kogeneracyjna", "kWh", kwh, "0.003"),
                new Row("Opłata sieciowa stała", "mc", 1, "7.38"),
                new Row("Opłata abonamentowa", "mc", 1, "4.56"),
                new Row("Opłata mocowa", "mc", 1, "10.31"));
    }

    private static List<Row> with(List<Row> rows, Row more) {
        List<Row> all = new ArrayList<>(rows);
        all.removeIf(row -> row.label().equals(more.label()));
        all.add(more);
        return all;
    }

    private static String xml(List<Row> rows, Function<Row, String> form) {
        return rows.stream().map(form).collect(Collectors.joining());
    }

    private static String xml(List<Row> rows) {
        return xml(rows, Row::xml);
    }

    private static BigDecimal net(List<Row> rows) {
        return rows.stream().map(Row::net).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static BigDecimal vat(List<Row> rows) {
        return net(rows).multiply(new BigDecimal("0.23")).setScale(2, RoundingMode.HALF_UP);
    }

    private static String sums(Object net, Object vat, Object gross) {
        return "<P_13_1>%s</P_13_1><P_14_1>%s</P_14_1><P_15>%s</P_15>".formatted(net, vat, gross);
    }

    private static String note(String key, String value) {
        return "<DodatkowyOpis><Klucz>%s</Klucz><Wartosc>%s</Wartosc></DodatkowyOpis>".formatted(key, value);
    }

    private static String invoice(String kind, String fields) {
        return "<Faktura><Podmiot1><DaneIdentyfikacyjne><Nazwa>TAURON Sprzedaż</Nazwa></DaneIdentyfikacyjne></Podmiot1>"
                + "<Fa><KodWaluty>PLN</KodWaluty><OkresFa><P_6_Od>2026-05-01</P_6_Od><P_6_Do>2026-05-31</P_6_Do></OkresFa>"
                + "<RodzajFaktury>" + kind + "</RodzajFaktury>" + fields + "</Fa></Faktura>";
    }

    private static String correction(Old form, List<Row> before, List<Row> after) {
        BigDecimal net = net(after).subtract(net(before));
        BigDecimal vat = vat(after).subtract(vat(before));
        return invoice("KOR", sums(net, vat, net.add(vat)) + xml(before, form::xml) + xml(after));
    }

    private static List<Reading> points(String xml) {
        return Ksef.read(xml.getBytes(StandardCharsets.UTF_8), Samples.CATALOG);
    }

    private static Invoice only(String xml) {
        List<Reading> points = points(xml);
        assertThat(points).hasSize(1);
        return points.get(0).invoice();
    }

    private String verdict(String xml) throws IOException {
        Path file = Files.writeString(folder.resolve("faktura.xml"), xml);
        return CliRun.in(folder, "invoice", file.toString(), "--json")
                .json()
                .path("verdict")
                .asText();
    }

    private void assertPartial(String xml) throws IOException {
        assertThat(only(xml).printed().flaws()).contains(Flaw.PARTIAL_CORRECTION);
        assertThat(verdict(xml)).isEqualTo("unchecked");
    }

    @ParameterizedTest
    @EnumSource
    void aCorrectionThatListsTheWholeBillGetsItsVerdict(Old form) throws IOException {
        assertThat(totals(only(correction(form, bill(150), BILL)))).isEqualTo("101.44 23.33 124.77");
        assertThat(verdict(correction(form, bill(150), BILL))).isEqualTo("agrees");
        assertThat(verdict(correction(form, bill(150), with(BILL, new Row("Opłata jakościowa", "kWh", 100, "0.05")))))
                .isEqualTo("differs");
    }

    @ParameterizedTest
    @EnumSource
    void aDiscountIsTakenBackWithTheOldRows(Old form) {
        Row discount = new Row("Rabat", "szt", -1, "5.00");

        assertThat(totals(only(correction(form, with(bill(150), discount), with(BILL, discount)))))
                .isEqualTo("96.44 22.18 118.62");
    }

    @ParameterizedTest
    @EnumSource
    void aCorrectionOfTheChangedRowsOrOfSomeMonthsIsPartial(Old form) throws IOException {
        assertPartial(correction(form, bill(150).subList(0, 5), BILL.subList(0, 5)));
        List<Row> dearer = BILL.stream()
                .map(row -> new Row(
                        row.label(), row.unit(), row.quantity(), row.price().add(BigDecimal.ONE)))
                .toList();
        assertThat(verdict(correction(form, dearer, BILL))).isEqualTo("agrees");
        assertPartial(correction(form, dearer, BILL).replace("2026-05-01", "2026-04-01"));
        assertPartial(correction(form, BILL, List.of()));
    }

    @Test
    void differencesArePartialWhateverTheirSign() throws IOException {
        String lower = correction(Old.MINUS_ON_PRICE, List.of(new Row("Opłata mocowa", "mc", 1, "6.87")), List.of());
        assertPartial(lower);
        assertThat(rows(only(lower))).containsExactly("capacity -1 month x 6.87 = -6.87");
        assertThat(totals(only(lower))).isEqualTo("-6.87 -1.58 -8.45");
        assertThat(points(lower).get(0).rowTexts()).containsExactly("Opłata mocowa  -1  6,87  -6,87");

        assertPartial(correction(Old.MINUS_ON_QUANTITY, bill(40).subList(0, 5), List.of()));
        assertPartial(correction(Old.MARKED, List.of(), bill(40).subList(0, 5)));
        assertPartial(correction(Old.MARKED, List.of(), BILL));
    }

    @Test
    void aCorrectionOfSeveralInvoicesOrOfNoChargeIsPartial() throws IOException {
        assertPartial(correction(Old.MARKED, bill(150), BILL)
                .replace("</OkresFa>", "</OkresFa>" + "<DaneFaKorygowanej/>".repeat(2)));
        assertRefused(() -> points(invoice("KOR", sums("-10", "-2.30", "-12.30"))), "reading.partial-correction");
        assertRefused(
                () -> points(correction(Old.MINUS_ON_QUANTITY, BILL.subList(6, 7), List.of())),
                "reading.partial-correction");
    }

    @Property(seed = "19", tries = 60)
    void aCorrectionThatLeavesOutAnyRowIsPartial(@ForAll long seed) {
        Random random = new Random(seed);
        int lost = random.nextInt(BILL.size());
        List<Integer> kept = IntStream.range(0, BILL.size())
                .filter(place -> place != lost && (place == (lost == 0 ? 1 : 0) || random.nextInt(4) > 0))
                .boxed()
                .toList();
        List<Row> before = bill(1 + random.nextInt(900));
        String xml = correction(
                Old.values()[random.nextInt(Old.values().length)],
                kept.stream().map(before::get).toList(),
                kept.stream().map(BILL::get).toList());

        assertThat(only(xml.replace("</OkresFa>", "</OkresFa>" + note("Towar", "energia elektryczna")))
                        .printed()
                        .flaws())
                .contains(Flaw.PARTIAL_CORRECTION);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zw", "oo", "np", "np I", "np II", "0", "0 KR", "0 WDT", "0 EX"})
    void theseCodesBearNoVat(String code) throws IOException {
        String service = new Row("Ubezpieczenie", "mc", 1, "9.00").xml().replace(">23<", ">" + code + "<");
        String totals = sums("101.44", "23.33", "133.77") + "<P_13_7>9.00</P_13_7>";

        assertThat(verdict(invoice("VAT", totals + xml(BILL) + service))).isEqualTo("agrees");
        String rows = xml(BILL).replace(">23<", ">" + code + "<");
        Invoice exempt = only(invoice("VAT", "<P_13_10>101.44</P_13_10><P_15>101.44</P_15>" + rows));
        assertThat(totals(exempt)).isEqualTo("101.44 0.00 101.44");
        assertThat(exempt.printed().rows()).allMatch(row -> BigDecimal.ZERO.equals(row.vatPercent()));
    }

    @Test
    void vatIsNotCheckedWhereTheRowsDoNotSayWhichIsExempt() throws IOException {
        String rows = xml(with(BILL, new Row("Ubezpieczenie", "mc", 1, "9.00"))).replace("<P_12>23</P_12>", "");
        String xml = invoice("VAT", sums("101.44", "23.33", "133.77") + "<P_13_7>9.00</P_13_7>" + rows);

        assertThat(only(xml).printed().flaws()).containsExactly(Flaw.UNREAD_GROSS);
        assertThat(verdict(xml)).isNotEqualTo("differs");
    }

    @Test
    void aSettlementAfterAdvancesIsCheckedWithThem() throws IOException {
        String advance = new Row("Zaliczka", "szt", -1, "60.00").xml();
        for (String fields : List.of(
                sums("41.44", "9.53", "50.97"),
                sums("41.44", "9.54", "50.98"),
                sums("41.44", "9.53", "50.97") + advance,
                sums("101.44", "23.33", "50.97"),
                sums("-18.56", "-4.27", "-22.83"),
                "<P_15>0</P_15>")) {
            assertThat(totals(only(invoice("ROZ", fields + xml(BILL))))).isEqualTo("101.44 23.33 124.77");
        }
        String dearer = xml(with(BILL, new Row("Opłata OZE", "kWh", 100, "0.0173")));
        assertThat(verdict(invoice("ROZ", sums("42.44", "9.76", "52.20") + dearer)))
                .isEqualTo("differs");
        assertThat(verdict(invoice("ROZ", sums("41.44", "14.53", "55.97") + xml(BILL))))
                .isEqualTo("differs");
        assertThat(verdict(invoice("ROZ", sums("141.44", "32.53", "173.97") + xml(BILL))))
                .isEqualTo("unchecked");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ZAL", "KOR_ZAL"})
    void anAdvanceIsAForecastAlsoWithoutRows(String kind) {
        String order = "<Zamowienie><ZamowienieWiersz><P_7Z>Energia elektryczna</P_7Z></ZamowienieWiersz></Zamowienie>";

        assertRefused(() -> points(invoice(kind, SUMS + order).replace("TAURON", "Inna")), "reading.forecast");
        assertRefused(() -> points(invoice(kind, SUMS).replace("TAURON", "Inna")), "reading.other");
    }

    @Test
    void anotherCurrencyGetsNoVerdict() throws IOException {
        String xml = invoice("VAT", SUMS + xml(BILL)).replace("PLN", "CZK");

        assertThat(only(xml).printed().flaws()).containsExactly(Flaw.FOREIGN_CURRENCY);
        assertThat(verdict(xml)).isEqualTo("unchecked");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<P_10>5.02</P_10>",
                "<P_10>5.02</P_10><P_11>45.18</P_11>",
                "<P_10>0.0502</P_10><P_11>45.18</P_11>",
                "<P_10>10</P_10><P_11>45.18</P_11>",
                "<P_10>6.17</P_10><P_11>45.18</P_11>"
            })
    void aRowsDiscountBecomesARow(String fields) throws IOException {
        String xml = invoice("VAT", sums("96.42", "22.18", "118.60") + xml(BILL).replace("<P_11>50.20</P_11>", fields));

        assertThat(rows(only(xml))).contains("energy 100 kwh x 0.502 = 50.20", "extra -1 item x 5.02 = -5.02");
        assertThat(verdict(xml)).isEqualTo("agrees");
    }

    @Test
    void pointsAreToldByTheirIndexAndGetTheirOwnNotes() {
        String notes = note("PPE", FIRST)
                + note("Grupa taryfowa", "G11")
                + note("PPE", SECOND)
                + note("Grupa taryfowa", "C11");
        String rows = xml(BILL).replace("</P_7>", "</P_7><Indeks>" + FIRST + "</Indeks>")
                + xml(bill(200)).replace("<P_7>", "<P_7>" + SECOND + " ");
        String sums = sums("282.07", "64.88", "346.95");

        assertThat(points(invoice("VAT", sums + notes + rows)))
                .extracting(each ->
                        each.invoice().group() + " " + each.invoice().printed().net() + " "
                                + each.invoice().printed().flaws())
                .containsExactly("G11 101.44 []", "C11 180.63 []");
        assertThat(points(invoice("VAT", sums + note("Grupa taryfowa", "G12") + notes + rows)))
                .allMatch(each -> each.invoice().printed().flaws().contains(Flaw.SEVERAL_BILLS));
    }

    @Test
    void rowsOfSeveralPointsThatNameNoneGetNoVerdict() throws IOException {
        String xml = invoice("VAT", sums("282.07", "64.88", "346.95") + xml(BILL) + xml(bill(200)));

        assertThat(only(xml).printed().flaws()).contains(Flaw.SEVERAL_BILLS);
        assertThat(verdict(xml)).isEqualTo("unchecked");
    }
}
