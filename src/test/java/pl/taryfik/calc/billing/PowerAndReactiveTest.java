package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.bill;
import static pl.taryfik.testing.Cases.lines;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.testing.Cases;

class PowerAndReactiveTest {
    private static final String ENEA = "distribution=enea-2007 area=I group=B21 power=100 ";
    private static final String JUNE = "from=2007-06-01 to=2007-06-30 ";

    /** On each of the first twelve days of two months, one quarter-hour draws as many kW too much as its date. */
    private static final MeterData PEAKS = MeterData.of(
            "",
            Cases.profile(
                    "2007-06-01",
                    "2007-07-31",
                    15,
                    time -> time.getDayOfMonth() <= 12 && time.getHour() == 10 && time.getMinute() == 15
                            ? (100 + time.getDayOfMonth()) * 250L
                            : 1000));

    @ParameterizedTest
    @CsvSource({
        "distribution=enwos-2005 group=C21 power=100,       power-excess 156 x 6.88 = 1073.28,    power-excess 30 x 6.88 = 206.40",
        "distribution=enea-2007 area=I group=B21 power=100, power-excess 150 x 13.9241 = 2088.62, power-excess 30 x 13.9241 = 417.72",
        "distribution=spomasz-2018 group=C21 power=100,     power-excess 150 x 5.03 = 754.50,     power-excess 300 x 5.03 = 1509.00"
    })
    void eachDocumentChargesExcessPowerItsOwnWay(String contract, String fromProfile, String fromMaximum) {
        assertThat(lines(billOf(contract, PEAKS))).contains(fromProfile);
        assertThat(lines(bill(contract + " " + JUNE + "kwh.all-day=1 max-power=130")))
                .contains(fromMaximum);
    }

    @Test
    void enea2007ChecksSmallGroupsOnlyOnRequest() {
        String small = "distribution=enea-2007 area=I group=B11 power=100";
        assertThat(billOf(small, PEAKS).excesses()).isEmpty();
        assertThat(billOf(small + " check-power=yes", PEAKS).excesses()).hasSize(20);
    }

    /** PGE 3.2.16. */
    @ParameterizedTest
    @CsvSource({"pge-dystrybucja, 16, 1", "pge-dystrybucja, 15, 0", "energa-operator, 16, 0"})
    void pgeChecksSmallGroupsFrom16Kw(String firm, int kw, int excesses) {
        MeterData peak = MeterData.of(
                "", Cases.profile("2026-06-01", "2026-06-01", 60, time -> time.getHour() == 9 ? 20_000 : 1000));
        assertThat(billOf("distribution=" + firm + " group=C11 billing-months=1 power=" + kw, peak)
                        .excesses())
                .hasSize(excesses);
    }

    @Test
    void anHourlyProfileGivesTheHourlyMean() {
        MeterData hourly = MeterData.of(
                "", Cases.profile("2007-06-01", "2007-06-01", 60, time -> time.getHour() == 9 ? 100_500 : 100_000));
        assertThat(lines(billOf(ENEA, hourly))).contains("power-excess 0.5 x 13.9241 = 6.96");
    }

    @Test
    void hoursOfNetworkFailureMakeRoomForSmallerExcesses() {
        CaseSheet sheet = Cases.sheet(ENEA)
                .with(PowerInputs.EXEMPT, "12.06.2007 10-11, 2007-07-12")
                .withMeter(PEAKS);
        assertThat(lines(Cases.LIBRARY.bill(sheet))).contains("power-excess 130 x 13.9241 = 1810.13");
        assertThat(lines(Cases.LIBRARY.bill(sheet.with(
                        Cases.sheet("distribution=enwos-2005 group=C21").values()))))
                .contains("power-excess 132 x 6.88 = 908.16");
    }

    @Test
    void theSuggestedPowerIsTheCheapestWholeKilowatt() {
        Billing billing = Cases.LIBRARY.billing();
        PowerAdvice advice = PowerAdvice.of(
                        billing, Cases.LIBRARY.request(Cases.sheet(ENEA).withMeter(PEAKS)))
                .orElseThrow();
        // Each kW under the peak of 112 costs twice the fixed rate and saves it once.
        assertThat(advice.kw()).isEqualByComparingTo("112");
        assertThat(advice.saving())
                .isEqualTo(billOf(ENEA, PEAKS)
                        .gross()
                        .minus(billOf(ENEA + "power=112", PEAKS).gross()));
    }

    @Test
    void inductiveEnergyIsChargedAboveTheLimitOnly() {
        assertThat(lines(bill(ENEA + JUNE + "kwh.all-day=80000 kvarh.all-day=48000")))
                .contains("reactive all-day 6622.4467 x 0.0647 = 428.47");
        assertThat(lines(bill(ENEA + JUNE + "kwh.all-day=80000 kvarh.all-day=32000")))
                .noneMatch(line -> line.startsWith("reactive"));
        // √(1.16 / 1.04) − 1 = 0.0561177
        assertThat(lines(bill(ENEA + JUNE + "kwh.all-day=1000 kvarh.all-day=400 tg-phi0=0.2")))
                .contains("reactive all-day 56.1177 x 0.0647 = 3.63");
        assertThatThrownBy(() -> bill(ENEA + JUNE + "kwh.all-day=1 kvarh.all-day=1 tg-phi0=0.19"))
                .hasMessageContaining("input.tg-phi0");
    }

    @ParameterizedTest
    @CsvSource({
        "distribution=enea-2007 area=I group=B21, 0.0647, 32.35, 428.47",
        "distribution=spomasz-2018 group=C21, 0.4911, 245.55, 3252.28"
    })
    void otherReactiveEnergyIsChargedByEachDocumentsPrice(
            String contract, String price, String whole, String byFormula) {
        String pairs = contract + " power=100 " + JUNE;
        assertThat(lines(bill(pairs + "kwh.all-day=0 kvarh.all-day=500")))
                .contains("reactive all-day 500 x " + price + " = " + whole);
        assertThat(lines(bill(pairs + "kwh.all-day=9 kvarh-capacitive.all-day=500")))
                .contains("reactive-capacitive all-day 500 x " + price + " = " + whole);
        assertThat(lines(bill(pairs + "kwh.all-day=80000 kvarh-excess.all-day=16000")))
                .contains("reactive all-day 6622.4467 x " + price + " = " + byFormula);
    }

    @Test
    void aZonedGroupMayBeReckonedPerZoneOrAllDay() {
        String pairs =
                "distribution=spomasz-2018 group=C22a power=60 from=2018-11-01 to=2018-11-30 kwh.peak=4000 kwh.off-peak=4000 ";
        assertThat(lines(bill(pairs + "kvarh.peak=2400 kvarh.off-peak=0")))
                .contains("reactive peak 331.1223 x 0.4911 = 162.61");
        assertThat(lines(bill(pairs + "kvarh.all-day=4800 market-price=194.30")))
                .contains("reactive all-day 662.2447 x 0.5829 = 386.02");
        assertThatThrownBy(() -> bill(pairs + "kvarh.all-day=1 kvarh.peak=1")).hasMessageContaining("reactive-twice");
    }

    @Test
    void aProfilesReactiveEnergyIsReckonedMonthByMonth() {
        LoadProfile active = Cases.profile("2007-06-01", "2007-07-31", 60, time -> 10_000);
        LoadProfile inductive =
                Cases.profile("2007-06-01", "2007-07-31", 60, time -> time.getMonthValue() == 6 ? 6000 : 0);
        MeterData data = new MeterData("", active, null, inductive, null, false, List.of(), List.of(), null);
        assertThat(lines(billOf(ENEA, data))).contains("reactive all-day 596.0202 x 0.0647 = 38.56");
        assertThat(lines(billOf("distribution=spomasz-2018 group=C21 power=100", data)))
                .noneMatch(line -> line.startsWith("reactive"));
        assertThat(lines(billOf("distribution=spomasz-2018 group=C21 power=100 check-reactive=yes", data)))
                .contains("reactive all-day 596.0202 x 0.4911 = 292.71");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "distribution=enwos-2005 group=C21 power=50 kvarh.all-day=5",
                "sale=enea-2007 group=B21 kvarh.all-day=5",
                "sale=enea-2015-abcr group=B21 max-power=5",
                "distribution=enea-2007 area=I group=G11 phases=1 max-power=5",
                "sale=enea-2009-g group=G11 resale-kwh=1",
                "distribution=spomasz-2018 group=C21 power=50 transformer-loss=add"
            })
    void anInputThatTheTariffHasNoRuleForIsRefused(String pairs) {
        assertThatThrownBy(() -> bill(pairs + " " + JUNE + "kwh.all-day=10")).hasMessageContaining("input.no-rule.");
    }

    private static Bill billOf(String pairs, MeterData data) {
        return Cases.LIBRARY.bill(Cases.sheet(pairs).withMeter(data));
    }
}
