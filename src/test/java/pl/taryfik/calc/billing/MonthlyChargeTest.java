package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.bill;
import static pl.taryfik.testing.Cases.lines;
import static pl.taryfik.testing.Cases.noticeKeys;

import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.testing.Cases;

class MonthlyChargeTest {
    private static final String ENEA = "distribution=enea-2007 area=I group=C11 power=10 kwh.all-day=0 ";
    private static final String SPOMASZ = "distribution=spomasz-2018 group=C11 power=10 kwh.all-day=0 ";
    private static final String ENWOS = "distribution=enwos-2005 group=C11 power=10 kwh.all-day=0 ";

    @ParameterizedTest
    @CsvSource({
        "from=2007-02-04 to=2007-04-05,                             20,      2",
        "from=2007-03-10 to=2007-04-30 contract-start,              17.3333, 2",
        "from=2007-03-10 to=2007-03-20 contract-start,              7.3333,  1",
        "from=2007-02-01 to=2007-02-28 contract-start contract-end, 10,      1",
        "from=2007-03-01 to=2007-03-10 contract-end,                3.3333,  1",
        "from=2007-03-05 to=2007-03-10 contract-end,                -6.6667, 0",
        "from=2007-03-05 to=2007-03-05 contract-start contract-end, 0.3333,  1",
        "from=2007-03-05 to=2007-03-31 contract-end,                0,       0",
        "from=2007-02-15 to=2007-03-31 part-months=days,            15,      1.5"
    })
    void enea2007CountsPartMonthsInThirtieths(String period, String kwMonths, String subscriptions) {
        Bill bill = bill(ENEA + period);
        assertThat(quantity(bill, Charge.NETWORK_FIXED)).isEqualByComparingTo(kwMonths);
        assertThat(quantity(bill, Charge.SUBSCRIPTION)).isEqualByComparingTo(subscriptions);
    }

    @Test
    void theOtherDocumentsUseTheMonthsOwnLength() {
        assertThat(lines(bill(SPOMASZ + "from=2019-03-10 to=2019-03-31 contract-start")))
                .contains(
                        "network-fixed 7.0968 x 5.06 = 35.91",
                        "transitional 7.0968 x 1.65 = 11.71",
                        "subscription 1 x 2.01 = 2.01");
        assertThat(lines(bill(ENWOS + "from=2006-02-01 to=2006-02-07 contract-end")))
                .contains("network-fixed 2.5 x 0.7 = 1.75", "subscription 1 x 3 = 3.00");
        assertThat(
                        lines(
                                bill(
                                        "sale=enea-2015-abcr group=C11 kwh.all-day=0 from=2015-03-30 to=2015-04-02 contract-start contract-end")))
                .contains("trade-fee 2 x 28 = 56.00");
    }

    @Test
    void aBillWithNoFirstDaySaysWhyItHasNoMonthlyCharge() {
        assertThat(noticeKeys(bill(ENEA + "from=2007-03-05 to=2007-03-20").notices()))
                .contains("bill.notice.no-first-day");
    }

    @Test
    void aChargeThatEndsIsNotChargedTwiceForItsLastMonth() {
        String home = "distribution=tauron-dystrybucja-2026 group=G11 phases=1 billing-months=2 kwh.all-day=0 ";
        assertThat(quantity(bill(home + "from=2026-07-15 to=2026-09-14"), Charge.SUBSCRIPTION))
                .isEqualByComparingTo("2");
        assertThat(quantity(bill(home + "from=2026-09-15 to=2026-11-14"), Charge.SUBSCRIPTION))
                .isZero();
    }

    @Test
    void aChangeOfVatDoesNotChargeAMonthTwice() {
        assertThat(quantity(
                        bill("sale=enea-2015-abcr group=C11 kwh.all-day=0 from=2022-12-20 to=2023-01-31"),
                        Charge.TRADE_FEE))
                .isEqualByComparingTo("1");
        assertThat(lines(bill(ENEA + "from=2010-12-03 to=2011-01-31 contract-start")))
                .contains("network-fixed 9.6667 x 0.49 = 4.74", "network-fixed 10 x 0.49 = 4.90");
    }

    @Test
    void aBillingPeriodWithoutARateIsRefusedOnlyWhileTheSubscriptionRuns() {
        String home =
                "distribution=stoen-operator-2026 group=G11 phases=1 billing-months=2 kwh.all-day=0 to=2026-11-30 from=";
        assertThatThrownBy(() -> bill(home + "2026-09-30")).hasMessageContaining("billing-months");
        assertThat(quantity(bill(home + "2026-10-01"), Charge.NETWORK_FIXED)).isEqualByComparingTo("2");
    }

    @Test
    void aChangeOfPowerSplitsOnlyWhatIsChargedPerKilowatt() {
        assertThat(lines(bill(
                        SPOMASZ + "from=2018-11-01 to=2018-11-30 kwh.all-day=100 change-on=2018-11-16 new-power=20")))
                .containsExactly(
                        "network-variable all-day 100 x 0.1314 = 13.14",
                        "quality 100 x 0.0125 = 1.25",
                        "network-fixed 5 x 5.06 = 25.30",
                        "network-fixed 10 x 5.06 = 50.60",
                        "transitional 5 x 1.65 = 8.25",
                        "transitional 10 x 1.65 = 16.50",
                        "subscription 1 x 2.01 = 2.01");
    }

    @Test
    void loweringThePowerAddsEachDocumentsSurcharge() {
        assertThat(lines(bill(ENEA + "from=2007-06-01 to=2007-06-30 change-on=2007-06-16 new-power=8")))
                .contains("power-reduction 4 x 0.098 = 0.39");
        assertThat(lines(bill(ENWOS + "from=2005-06-01 to=2005-06-30 power-lowered")))
                .contains("power-reduction 10 x 0.14 = 1.40");
        assertThat(lines(bill(SPOMASZ + "from=2019-06-01 to=2019-06-30 power-lowered")))
                .contains("power-reduction 10 x 0.506 = 5.06");
    }

    @Test
    void aChangeOfGroupBillsEachPartInItsGroupWithOneSubscription() {
        assertThat(lines(bill(
                        "sale=enea-2007 distribution=enea-2007 area=I group=G11 phases=1 from=2007-06-01 to=2007-06-30 kwh.all-day=100 "
                                + "change-on=2007-06-11 new-group=G12 new-kwh.day=100 new-kwh.night=100")))
                .contains(
                        "energy all-day 100 x 0.1548 = 15.48",
                        "energy day 100 x 0.1987 = 19.87",
                        "network-fixed 0.3333 x 2.45 = 0.82",
                        "network-fixed 0.6667 x 3.29 = 2.19")
                .containsOnlyOnce("subscription 1 x 2.23 = 2.23");
    }

    @Test
    void aProfileIsCutAtAChangeOfGroup() {
        CaseSheet sheet = Cases.sheet("sale=enea-2009-g group=G11 change-on=2009-02-03 new-group=G12")
                .withMeter(MeterData.of("", Cases.profile("2009-02-02", "2009-02-03", 60, time -> 1000)));
        assertThat(lines(Cases.LIBRARY.bill(sheet)))
                .containsExactly(
                        "energy all-day 24 x 0.2392 = 5.74",
                        "energy day 14 x 0.2968 = 4.16",
                        "energy night 10 x 0.1344 = 1.34");
    }

    @Test
    void eachMeterPaysItsSubscription() {
        assertThat(lines(bill(ENEA + "from=2007-06-01 to=2007-06-30 meters=3")))
                .contains("subscription 3 x 2.23 = 6.69", "network-fixed 10 x 0.49 = 4.90");
        assertThat(lines(bill(SPOMASZ + "from=2019-06-01 to=2019-06-30 meters=2")))
                .contains("subscription 2 x 2.01 = 4.02");
        assertThat(lines(bill(ENWOS + "from=2005-06-01 to=2005-06-30 meters=2")))
                .contains("subscription 2 x 3 = 6.00");
        assertThat(lines(bill("sale=enea-2015-abcr group=C11 kwh.all-day=0 from=2015-03-01 to=2015-03-31 meters=2")))
                .contains("trade-fee 2 x 28 = 56.00");
    }

    private static BigDecimal quantity(Bill bill, Charge charge) {
        return Decimals.sum(bill.lines().stream()
                .filter(line -> line.charge() == charge)
                .map(line -> line.quantity().rounded(4))
                .toList());
    }
}
