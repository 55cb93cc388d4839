package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.head;
import static pl.taryfik.io.invoice.reading.Samples.read;
import static pl.taryfik.io.invoice.reading.Samples.readAll;
import static pl.taryfik.io.invoice.reading.Samples.rows;
import static pl.taryfik.io.invoice.reading.Samples.text;
import static pl.taryfik.io.invoice.reading.Samples.totals;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Zone;

class LayoutsTest {
    @Test
    void aLabelMayStandAboveItsRowsOrOnThePageBefore() {
        Invoice invoice = read(text("label-above"));

        assertThat(head(invoice)).isEqualTo("tauron/ G11 2025-09-05..2026-03-04 2026-03-14");
        assertThat(totals(invoice)).isEqualTo("1248.67 287.19 1535.86");
        assertThat(rows(invoice))
                .containsExactly(
                        "energy.all-day 1226 kwh x 0.505 = 619.13", "energy.all-day 200 kwh x 0.502 = 100.40",
                        "network-fixed 0 month x 7.02 = 0.00", "network-fixed 6 month x 7.38 = 44.28",
                        "network-variable.all-day 1226 kwh x 0.2541 = 311.53",
                                "network-variable.all-day 200 kwh x 0.2464 = 49.28",
                        "capacity 5 month x 17.18 = 85.90", "capacity 1 month x 24.05 = 24.05",
                        "renewables.all-day 1426 kwh x 0.0073 = 10.41", "subscription 6 month x 0.615 = 3.69");
        assertThat(invoice.stated())
                .isEqualTo(new Invoice.Stated(
                        null, 6, null, new BigDecimal("11.00"), Map.of(Zone.ALL_DAY, new BigDecimal("1426"))));
        assertThat(invoice.printed().yearlyKwh()).isNull();
        assertThat(invoice.panels()).isNull();
    }

    @Test
    void onlyAnEstimatedClosingReadingCounts() {
        assertThat(read(text("label-above")).printed().estimated()).isFalse();
        assertThat(read(text("label-above").replace("(Z)", "(S)")).printed().estimated())
                .isTrue();
        assertThat(read(text("correction") + "Rodzaj odczytu: szacunkowy")
                        .printed()
                        .estimated())
                .isTrue();
        assertThat(read(text("correction") + "Typ odczytu: S - szacunkowy, Z - zdalny")
                        .printed()
                        .estimated())
                .isFalse();
    }

    @Test
    void readingsCountOnlyWhenAllAreUnderstood() {
        assertThat(read(text("label-above").replace("3 426,0000", "3 500,0000"))
                        .stated()
                        .metered())
                .isEmpty();
    }

    @Test
    void aLabelMayWrapRoundItsFiguresAndEachVatRateHaveATotal() {
        Invoice invoice = read(text("wrapped-labels"));

        assertThat(head(invoice)).isEqualTo("tauron/ G11 2024-07-01..2025-06-30 2025-07-09");
        assertThat(totals(invoice)).isEqualTo("198.80 38.52 237.32");
        assertThat(rows(invoice))
                .containsExactly(
                        "energy.all-day 0 kwh x 0.505 = 0.00",
                        "network-fixed 4 month x 10 = 40.00",
                        "network-fixed 8 month x 10.5 = 84.00",
                        "network-variable.all-day 0 kwh x 0.2541 = 0.00",
                        "renewables.all-day 1200 kwh x 0 = 0.00",
                        "renewables.all-day 1400 kwh x 0.0035 = 4.90",
                        "subscription 12 month x 0.38 = 4.56",
                        "capacity 6 month x 10.89 = 65.34");
        assertThat(invoice.panels())
                .isEqualTo(new Invoice.Panels(
                        Scheme.NET_METERING,
                        allDay(2600),
                        allDay(3500),
                        Map.of(),
                        new BigDecimal("0.8"),
                        new BigDecimal("350"),
                        null));
    }

    @Test
    void eachPointHasItsOwnFactsAndTheSumOfItsSections() {
        List<Reading> readings = readAll(text("two-points"));
        Invoice home = readings.get(0).invoice();
        Invoice shop = readings.get(1).invoice();

        assertThat(readings).extracting(Reading::point).containsExactly("590000000000000021", "590000000000000022");
        assertThat(head(home)).isEqualTo("enea/enea-operator G12w 2026-01-01..2026-02-28 2026-03-10");
        assertThat(totals(home)).isEqualTo("1651.50 null null");
        assertThat(rows(home))
                .containsExactly(
                        "energy.peak 2359 kwh x 0.6 = 1415.40",
                        "energy.off-peak 400 kwh x 0.35 = 140.00",
                        "extra -1 month x 5 = -5.00",
                        "network-fixed 1 month x 26 = 26.00",
                        "network-fixed 1 month x 27 = 27.00",
                        "capacity 2 month x 24.05 = 48.10");
        assertThat(home.stated().phases()).isEqualTo(3);
        assertThat(home.stated().bandKwh()).isGreaterThan(new BigDecimal("2800"));
        assertThat(home.stated().metered()).hasToString("{peak=2359, off-peak=400}");
        assertThat(home.printed().yearlyKwh()).isEqualByComparingTo("14200");
        assertThat(home.printed().estimated()).isTrue();

        assertThat(head(shop)).isEqualTo("enea/enea-operator C11 2026-01-15..2026-02-28 2026-03-10");
        assertThat(totals(shop)).isEqualTo("594.38 null null");
        assertThat(rows(shop))
                .containsExactly(
                        "energy.all-day 500 kwh x 0.8 = 400.00", "network-fixed 24 kw-month x 6 = 144.00",
                        "capacity-energy.all-day 200 kwh x 0.2194 = 43.88",
                                "reactive-capacitive.all-day 13 kvarh x 0.5 = 6.50");
        assertThat(shop.printed().yearlyKwh()).isNull();
        assertThat(readings.toString()).doesNotContain("5900000", "Przykładowa", "7000002");
    }

    @Test
    void pointsWithNoNumberAreToldByTheirAddress() {
        assertThat(readAll(text("two-points").replaceAll("Kod PPE: \\d+ ", "")))
                .extracting(Reading::point)
                .containsExactly("ul. Przykładowa 1", "ul. Przykładowa 2");
    }

    @Test
    void aDepositsInvoiceHasBalancedAndRawKwh() {
        Invoice invoice = read(text("deposit"));

        assertThat(head(invoice)).isEqualTo("energa/ G11 2026-05-01..2026-05-31 2026-06-08");
        assertThat(totals(invoice)).isEqualTo("126.40 29.07 155.47");
        assertThat(rows(invoice))
                .containsExactly(
                        "energy.all-day 180 kwh x 0.5 = 90.00",
                        "excise 70 kwh x 0.005 = 0.35",
                        "trade-fee 1 month x 12 = 12.00",
                        "network-fixed 0.71 month x 7.83 = 5.56",
                        "capacity 1 month x 17.18 = 17.18",
                        "renewables 180 kwh x 0.0073 = 1.31");
        assertThat(invoice.panels())
                .isEqualTo(new Invoice.Panels(
                        Scheme.RCEM,
                        allDay(180),
                        allDay(1100),
                        allDay(250),
                        null,
                        null,
                        Money.of(new BigDecimal("61.20"))));
        assertThat(invoice.stated().phases()).isEqualTo(1);
        assertThat(invoice.stated().bandKwh()).isStrictlyBetween(new BigDecimal("1200"), new BigDecimal("2800"));
        assertThat(invoice.printed().yearlyKwh()).isEqualByComparingTo("2450");
        assertThat(requireNonNull(read(text("deposit") + "Energię wyceniono według RCE")
                                .panels())
                        .scheme())
                .isEqualTo(Scheme.RCE);
    }

    @Test
    void anOverstatedLevyIsNotTakenForTheImport() {
        String unbalanced = text("deposit").replaceAll("Suma godzinowych sald dodatnich.*", "");
        String overstated = unbalanced.replace("180 kWh 7,30 zł/MWh 1,31", "400 kWh 7,30 zł/MWh 2,92");

        assertThat(requireNonNull(read(unbalanced).panels()).imported()).isEqualTo(allDay(180));
        assertThat(requireNonNull(read(overstated).panels()).imported()).isEqualTo(allDay(250));
    }

    @Test
    void aForecastsRowsAndAnOfferOfGasOrPanelsAreLeftOut() {
        Invoice invoice = read(text("with-forecast"));

        assertThat(head(invoice)).isEqualTo("eon/ G12 2026-02-01..2026-03-31 2026-04-07");
        assertThat(totals(invoice)).isEqualTo("303.00 69.69 372.69");
        assertThat(rows(invoice))
                .containsExactly(
                        "energy.day 300 kwh x 0.6 = 180.00",
                        "energy.night 100 kwh x 0.4 = 40.00",
                        "extra 2 month x 4.5 = 9.00",
                        "extra 1 item x -10 = -10.00",
                        "network-variable.day 300 kwh x 0.2 = 60.00",
                        "network-fixed 2 month x 12 = 24.00");
        assertThat(invoice.panels()).isNull();
    }

    @Test
    void withNoPeriodStatedTheRowsGiveIt() {
        assertThat(head(read(text("with-forecast").replaceAll(" w okresie od .*", ""))))
                .contains("2026-02-01..2026-03-31");
    }

    @Test
    void aCorrectionIsReadOnItsCorrectedFigures() {
        Invoice invoice = read(text("correction"));

        assertThat(invoice.correction()).isTrue();
        assertThat(head(invoice)).isEqualTo("/pge-dystrybucja G11 2026-01-01..2026-01-31 2026-03-20");
        assertThat(totals(invoice)).isEqualTo("109.00 25.07 134.07");
        assertThat(rows(invoice))
                .containsExactly("energy.all-day 200 kwh x 0.5 = 100.00", "network-fixed 1 month x 9 = 9.00");
    }

    @Test
    void aTableCopiedWithACellOnEachLineIsReadToo() {
        Invoice invoice = read(text("with-forecast").replace("  ", "\n"));

        assertThat(rows(invoice)).isEqualTo(rows(read(text("with-forecast"))));
        assertThat(totals(invoice)).isEqualTo("303.00 69.69 372.69");
    }

    @ParameterizedTest
    @ValueSource(strings = {"label-above", "wrapped-labels", "two-points", "deposit", "with-forecast", "correction"})
    void singleSpacesAndNoAccentsChangeNothing(String name) {
        String bare = Normalizer.normalize(text(name), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replace('ł', 'l')
                .replace("  ", " ");

        assertThat(readAll(bare)).hasToString(readAll(text(name)).toString());
    }

    @Test
    void aFirmsInvoiceHasVatBeforeThePriceAndDotsInItsThousands() {
        Invoice invoice = read(text("firm-in-mwh"));

        assertThat(rows(invoice))
                .containsExactly(
                        "energy.peak 24600 kwh x 0.6 = 14760.00",
                        "energy.off-peak 50400 kwh x 0.4 = 20160.00",
                        "network-fixed 1100 kw-month x 20 = 22000.00",
                        "quality 75000 kwh x 0.03 = 2250.00",
                        "renewables 75000 kwh x 0.007 = 525.00",
                        "capacity-energy 6800 kwh x 0.2 = 1360.00");
        assertThat(invoice.stated().powerKw()).isEqualByComparingTo("1100");
        assertThat(invoice.stated().capacityCoefficient()).isEqualByComparingTo("0.17");
    }

    @Test
    void aPeriodAboveTheFirstPointHoldsForAll() {
        String once = text("two-points")
                .replaceAll("Za okres .*\n", "")
                .replaceFirst("Miejsce poboru", "Za okres od 01/01/2026 do 28/02/2026\nMiejsce poboru");

        assertThat(readAll(once))
                .hasSize(2)
                .allSatisfy(reading -> assertThat(head(reading.invoice())).contains("2026-01-01..2026-02-28"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            od 1 lutego 2026 r. do 31 marca 2026 r. | 2026-02-01..2026-03-31
            od 1 do 31 marca 2026 | 2026-03-01..2026-03-31
            5 grudnia - 4 lutego 2026 | 2025-12-05..2026-02-04
            01 cze 2026 - 30 WRZ 2026 | 2026-06-01..2026-09-30
            od 1 wrze?nia 2026 do 31 padziernika 2026 | 2026-09-01..2026-10-31
            """)
    void aMonthMayHaveItsName(String printed, String period) {
        assertThat(head(read(text("two-halves").replace("od 01.02.2026 do 31.03.2026", printed))))
                .contains(period);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "label-above",
                "wrapped-labels",
                "two-points",
                "deposit",
                "with-forecast",
                "correction",
                "firm-in-mwh",
                "split-readings"
            })
    void lostOrGarbledPolishLettersChangeNothing(String name) {
        String text = text(name).replace('–', '-').replace('−', '-');
        Charset polish = Charset.forName("windows-1250");
        Charset western = Charset.forName("windows-1252");
        Stream<String> lost =
                Stream.of("?", "??", " ", "", "\uFFFD").map(standIn -> text.replaceAll("[^\\p{ASCII}]", standIn));
        Stream<String> garbled = Stream.of(
                new String(text.getBytes(polish), western),
                new String(text.getBytes(StandardCharsets.UTF_8), western),
                new String(text.getBytes(StandardCharsets.UTF_8), polish));

        assertThat(Stream.concat(lost, garbled))
                .allSatisfy(each ->
                        assertThat(readAll(each)).hasToString(readAll(text).toString()));
    }

    private static Map<Zone, BigDecimal> allDay(int kwh) {
        return Map.of(Zone.ALL_DAY, BigDecimal.valueOf(kwh));
    }
}
