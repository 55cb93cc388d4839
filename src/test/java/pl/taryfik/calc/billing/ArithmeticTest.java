package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.bill;
import static pl.taryfik.testing.Cases.lines;
import static pl.taryfik.testing.Cases.noticeKeys;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.testing.Cases;

class ArithmeticTest {
    private static final String SHOP = "sale=enea-2015-abcr group=C11 ";
    private static final String HOME = "distribution=enea-operator-2026 phases=1 billing-months=1 annual-kwh=2000 ";

    @Test
    void zonesAreRoundedHalfUpUnlessFractionsAreKept() {
        String shop = SHOP + "from=2015-03-01 to=2015-03-31 kwh.all-day=412,5";
        assertThat(lines(bill(shop))).contains("energy all-day 413 x 0.3999 = 165.16");
        assertThat(lines(bill(shop + " keep-fractions"))).contains("energy all-day 412.5 x 0.3999 = 164.96");
    }

    @Test
    void theTwoWintersOfAYearAreTwoLines() {
        Bill bill = bill(
                "sale=enea-2007 group=B23 from=2007-01-01 to=2007-12-31 kwh.morning-peak=3650 kwh.afternoon-peak=0 kwh.rest=0");
        assertThat(lines(bill).stream().filter(line -> line.contains("morning")))
                .containsExactly(
                        "energy morning-peak 900 x 0.18097 = 162.87",
                        "energy morning-peak 1830 x 0.1853 = 339.10",
                        "energy morning-peak 920 x 0.18097 = 166.49");
        assertThat(lines(bill)).contains("subscription 12 x 61 = 732.00");
    }

    @Test
    void aProfileSplitsARateChangeByWhatWasReallyUsed() {
        LoadProfile profile =
                Cases.profile("2026-01-31", "2026-02-01", 60, time -> time.getMonthValue() == 1 ? 1000 : 3000);
        Bill bill = Cases.LIBRARY.bill(Cases.sheet(HOME + "group=G11").withMeter(MeterData.of("", profile)));
        assertThat(lines(bill))
                .contains("quality 24 x 0.0331 = 0.79", "quality 72 x 0.0332 = 2.39", "renewables 96 x 0.0073 = 0.70");
    }

    @Test
    void aChangeOfVatSplitsEveryCharge() {
        Bill bill = bill(SHOP + "from=2021-12-01 to=2022-01-31 kwh.all-day=1000");
        assertThat(lines(bill))
                .containsExactly(
                        "energy all-day 500 x 0.3999 = 199.95",
                        "energy all-day 500 x 0.3999 = 199.95",
                        "trade-fee 1 x 28 = 28.00",
                        "trade-fee 1 x 28 = 28.00");
        assertThat(bill.vatSums())
                .extracting(sum -> sum.percent() + "% " + sum.vat())
                .containsExactly("5% 11.40", "23% 52.43");
    }

    @Test
    void vatIsTakenOnTheSumUnlessAskedPerLine() {
        // 0.50 + 4.20 + 28.00: 23% of the sum is 7.521, of the lines 0.12 + 0.97 + 6.44.
        String pairs = "sale=enea-2015-abcr group=C12a from=2015-03-01 to=2015-03-31 kwh.peak=1 kwh.off-peak=12";
        assertThat(bill(pairs).vat()).hasToString("7.52");
        assertThat(bill(pairs + " vat-per-line").vat()).hasToString("7.53");
        assertThat(bill(pairs + " vat=8").vat()).hasToString("2.62");
    }

    @Test
    void daysOutsideValidityTakeTheNearestRatesButTheirOwnSeasonAndVat() {
        Bill bill = bill(
                "sale=enea-2007 group=A23 from=2012-07-01 to=2012-07-31 kwh.morning-peak=1000 kwh.afternoon-peak=0 kwh.rest=0");
        assertThat(lines(bill)).contains("energy morning-peak 1000 x 0.18691 = 186.91");
        assertThat(bill.vatSums().get(0).percent()).isEqualByComparingTo("23");
        assertThat(noticeKeys(bill.notices())).contains("bill.notice.after-validity", "bill.notice.no-distribution");
    }

    @Test
    void oneDaysRatesCanPriceTheWholePeriod() {
        assertThat(lines(bill(HOME + "group=G11 from=2026-01-01 to=2026-02-28 kwh.all-day=100 rates-on=2026-12-01")))
                .contains("quality 100 x 0.0332 = 3.32")
                .noneMatch(line -> line.startsWith("subscription"));
    }

    @Test
    void aFirmWithBothHalvesChargesItsSubscriptionOnce() {
        String rest = " group=C11 power=10 area=I from=2007-01-01 to=2007-01-31 kwh.all-day=1";
        for (String halves :
                List.of("sale=enea-2007", "distribution=enea-2007", "sale=enea-2007 distribution=enea-2007")) {
            assertThat(lines(bill(halves + rest))).containsOnlyOnce("subscription 1 x 2.23 = 2.23");
        }
        assertThat(lines(bill("sale=enea-2007 distribution=enwos-2005" + rest)))
                .contains("subscription 1 x 2.23 = 2.23", "subscription 1 x 3 = 3.00");
    }

    @ParameterizedTest
    @CsvSource({"499, 4.29", "500, 10.31", "1200, 10.31", "1201, 17.18", "2800, 17.18", "2801, 24.05"})
    void theCapacityBandsHaveTheirEdges(String yearly, String rate) {
        assertThat(lines(bill(HOME + "group=G11 from=2026-03-01 to=2026-03-31 kwh.all-day=1 annual-kwh=" + yearly)))
                .contains("capacity 1 x " + rate + " = " + rate);
    }

    @Test
    void withoutAYearlyUseThePeriodIsScaledAndTheBandIsTold() {
        Bill bill = bill(
                "distribution=pge-dystrybucja-2026 group=G11 phases=1 from=2026-03-01 to=2026-04-30 kwh.all-day=210");
        assertThat(lines(bill)).contains("capacity 2 x 17.18 = 34.36", "subscription 2 x 2.25 = 4.50");
        assertThat(bill.notices())
                .contains(Caveat.ANNUAL_USE_ASSUMED.notice(new BigDecimal("1257"), new BigDecimal("17.18")));
    }

    @Test
    void theAntiSmogRateCoversNightUseAboveTheReferenceYear() {
        String pairs = HOME + "group=G12as from=2026-03-01 to=2026-03-31 kwh.day=200 kwh.night=500";
        assertThat(lines(bill(pairs + " last-year-kwh=300")))
                .contains("network-variable night 400 x 0.0246 = 9.84", "network-variable night 100 x 0.2456 = 24.56");
        assertThat(lines(bill(pairs + " last-year-kwh=0"))).contains("network-variable night 500 x 0.0246 = 12.30");
        assertThat(noticeKeys(bill(pairs).notices())).contains("bill.notice.no-last-year");
    }

    @Test
    void aMonthlyAllowanceIsNotCarriedFromMonthToMonth() {
        LoadProfile profile =
                Cases.profile("2026-04-01", "2026-05-31", 60, time -> time.getMonthValue() == 4 ? 100 : 1000);
        assertThat(lines(Cases.LIBRARY.bill(Cases.sheet(HOME + "group=G11pewna").withMeter(MeterData.of("", profile)))))
                .contains(
                        "network-variable all-day 322 x 0.01 = 3.22", "network-variable all-day 494 x 0.2456 = 121.33");
    }

    @Test
    void registersTakeAMultiplierAndRollOver() {
        String pairs = SHOP
                + "usage=registers from=2015-03-01 to=2015-03-31 opening.all-day=99950,5 closing.all-day=10 multiplier=20";
        assertThat(bill(pairs + " digits=5").totalKwh()).isEqualByComparingTo("1190");
        assertThatThrownBy(() -> bill(pairs)).hasMessageContaining("closing-below-opening");
        assertThatThrownBy(() -> bill(pairs + " digits=4")).hasMessageContaining("too-many-digits");
    }

    @Test
    void anOwnPriceMayBeTypedGross() {
        Bill bill = bill(
                HOME
                        + "group=G11 from=2026-03-01 to=2026-03-31 kwh.all-day=100 own-price prices-gross sale-price.G11.all-day=0,752 sale-fee=19,90");
        assertThat(lines(bill)).contains("energy all-day 100 x 0.6114 = 61.14", "trade-fee 1 x 16.18 = 16.18");
    }

    @Test
    void aSellersFeeCanBeAddedToItsTariff() {
        assertThat(lines(bill(
                        HOME + "sale=enea-2026-g group=G11 from=2026-10-01 to=2026-10-31 kwh.all-day=100 sale-fee=4")))
                .contains("energy all-day 100 x 0.503 = 50.30", "trade-fee 1 x 4 = 4.00");
    }

    @Test
    void aGapAndAnExportAreTold() {
        LoadProfile profile = Cases.profile("2026-03-02", "2026-03-02", 15, time -> time.getHour() < 6 ? -1 : 250);
        MeterData data = new MeterData("", profile, profile, null, null, false, List.of(), List.of(), null);
        Bill bill = Cases.LIBRARY.bill(Cases.sheet(HOME + "group=G11").withMeter(data));
        assertThat(bill.totalKwh()).isEqualByComparingTo("18");
        assertThat(bill.notices())
                .contains(
                        Notice.warning("bill.notice.gap", new BigDecimal("6"), 24L, new BigDecimal("25.0")),
                        Caveat.EXPORT_UNCREDITED.notice());
    }
}
