package pl.taryfik.calc.billing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.bill;
import static pl.taryfik.testing.Cases.lines;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;
import pl.taryfik.testing.Cases;

class SpecialCustomersTest {
    private static final String ENEA = "sale=enea-2007 distribution=enea-2007 area=I from=2007-06-01 to=2007-06-30 ";
    private static final String SPOMASZ =
            "distribution=spomasz-2018 group=C21 power=50 from=2018-11-01 to=2018-11-30 kwh.all-day=1000 ";

    @Test
    void anUnmeteredCustomerPaysForPowerTimesAgreedHours() {
        String use = "group=R priced-as=C11 unmetered=appliances power=2 agreed-hours=100";
        assertThat(lines(bill(ENEA + use)))
                .containsExactly(
                        "energy all-day 200 x 0.1505 = 30.10",
                        "network-variable 200 x 0.1536 = 30.72",
                        "network-fixed 2 x 0.49 = 0.98",
                        "subscription 1 x 2.23 = 2.23");
        assertThat(lines(bill("sale=enea-2015-abcr from=2015-06-01 to=2015-06-30 " + use + " priced-as=C21")))
                .containsExactly("energy all-day 200 x 0.3807 = 76.14", "trade-fee 1 x 28 = 28.00");
        assertThatThrownBy(() -> bill(ENEA + use + " priced-as=G12")).hasMessageContaining("priced-as");
        assertThatThrownBy(() -> bill(ENEA + use + " agreed-hours=721")).hasMessageContaining("too-many-hours");
    }

    @Test
    void sirensUseOneKilowattHourAMonthAndPayNoFixedCharge() {
        assertThat(lines(bill(ENEA + "to=2007-07-31 group=R priced-as=C11 unmetered=sirens sirens=3")))
                .containsExactly(
                        "energy all-day 6 x 0.1505 = 0.90",
                        "network-variable 6 x 0.1536 = 0.92",
                        "subscription 2 x 2.23 = 4.46");
    }

    @Test
    void aCathodicStationsFactorIsAtLeastAHalf() {
        String station = ENEA + "group=R priced-as=C11 unmetered=cathodic power=2 cathodic-factor=";
        assertThat(bill(station + "0.5").totalKwh()).isEqualByComparingTo("720");
        assertThatThrownBy(() -> bill(station + "0.49")).hasMessageContaining("input.cathodic-factor");
    }

    @Test
    void aConnectionShorterThanADayPaysOneDayUnlessItIsAHouseholds() {
        String fair = ENEA
                + "from=2007-06-09 to=2007-06-09 contract-start contract-end group=R unmetered=appliances power=30 agreed-hours=5 ";
        assertThat(lines(bill(fair + "priced-as=C11"))).contains("network-fixed 1 x 0.49 = 0.49");
        assertThat(lines(bill(fair + "priced-as=G11 phases=1"))).contains("network-fixed 1 x 2.45 = 2.45");
    }

    @Test
    void prepaidSymbolsOf2015TakeTheOrdinaryPrices() {
        assertThat(lines(bill(
                        "sale=enea-2015-abcr group=C12bp from=2015-06-01 to=2015-06-30 kwh.day=100 kwh.night=100")))
                .containsExactly(
                        "energy day 100 x 0.4524 = 45.24",
                        "energy night 100 x 0.3054 = 30.54",
                        "trade-fee 1 x 28 = 28.00");
    }

    @Test
    void resoldEnergyIsSharedAmongZonesWithoutLosingAKilowattHour() {
        String pairs =
                ENEA + "group=B23 power=50 kwh.morning-peak=1000 kwh.afternoon-peak=1000 kwh.rest=1000 resale-kwh=";
        assertThat(lines(bill(pairs + "1000")))
                .contains(
                        "resale-energy morning-peak 333 x 0.1721 = 57.31",
                        "resale-energy afternoon-peak 334 x 0.2344 = 78.29",
                        "resale-energy rest 333 x 0.09404 = 31.32",
                        "energy afternoon-peak 666 x 0.2476 = 164.90",
                        "network-variable 3000 x 0.0672 = 201.60");
        assertThatThrownBy(() -> bill(pairs + "3001")).hasMessageContaining("resale-too-large");
        assertThat(lines(bill(
                        "sale=enea-2015-abcr group=B21 kwh.all-day=500 resale-kwh=200 from=2015-06-01 to=2015-06-30")))
                .contains("energy all-day 300 x 0.3598 = 107.94", "resale-energy all-day 200 x 0.3148 = 62.96");
    }

    @ParameterizedTest
    @CsvSource({
        "distribution=enea-2007 area=I group=B21 transformer-loss=add,                                  1030",
        "distribution=enea-2007 area=I group=B21 transformer-loss=deduct,                               970",
        "distribution=enea-2007 area=I group=B21 transformer-loss=add line-loss=add line-loss-kwh=15,   1045",
        "distribution=enwos-2005 group=C21 transformer-loss=deduct,                                     970",
        "distribution=enwos-2005 group=C21 line-loss=deduct line-loss-percent=1.5,                      985",
        "sale=enea-2009-g group=G11 transformer-loss=add transformer-loss-kwh=21,                       1021",
        "sale=enea-2009-g group=G11 line-loss=add line-loss-percent=2,                                  1020"
    })
    void lossesCorrectTheReadings(String pairs, String kwh) {
        assertThat(bill(pairs + " power=50 from=2007-06-01 to=2007-06-30 kwh.all-day=1000")
                        .totalKwh())
                .isEqualByComparingTo(kwh);
    }

    @Test
    void transformerLossesAlsoRaisePowerAndReactiveEnergy() {
        assertThat(
                        lines(
                                bill(
                                        ENEA
                                                + "group=B21 power=100 kwh.all-day=1000 transformer-loss=add max-power=100 kvarh-capacitive.all-day=100")))
                .contains("power-excess 3 x 13.9241 = 41.77", "reactive-capacitive all-day 110 x 0.0647 = 7.12");
        assertThat(
                        lines(
                                bill(
                                        ENEA
                                                + "group=B21 power=100 kwh.all-day=1000 transformer-loss=add max-power=100 kvarh-capacitive.all-day=100 transformer-loss-power=2 transformer-loss-reactive=5")))
                .contains("power-excess 2 x 13.9241 = 27.85", "reactive-capacitive all-day 105 x 0.0647 = 6.79");
    }

    @ParameterizedTest
    @CsvSource({
        "distribution=enea-2007 area=I group=C22a, peak, off-peak",
        "sale=enea-2009-g group=G12, day, night",
        "distribution=spomasz-2018 group=C22a, peak, off-peak"
    })
    void aFailedMetersTotalIsSplitLikeAComparablePeriod(String contract, String dear, String cheap) {
        Bill bill = bill(contract
                + " power=50 from=2007-06-01 to=2007-06-30 meter-fault=proportions total-kwh=1001 comparable-kwh."
                + dear + "=1 comparable-kwh." + cheap + "=1");
        assertThat(bill.kwh().values()).extracting(BigDecimal::intValueExact).containsExactly(501, 500);
    }

    @Test
    void aLongFailureFallsBackOnASingleZoneGroup() {
        assertThat(lines(bill(ENEA + "group=C22a power=50 meter-fault=fallback fallback-group=C21 total-kwh=1000")))
                .contains("energy all-day 1000 x 0.15068 = 150.68");
    }

    @Test
    void generatedEnergyBearsTheQualityChargeAlone() {
        assertThat(lines(bill(SPOMASZ + "quality-extra-kwh=600")))
                .contains("quality 1600 x 0.0125 = 20.00", "network-variable all-day 1000 x 0.1101 = 110.10");
    }

    @ParameterizedTest
    @CsvSource({"3, 800", "20, 800", "20.1, 600", "40, 600", "40.1, 150"})
    void anIndustrialCustomersRenewablesBaseIsReduced(String intensity, String base) {
        assertThat(lines(bill(SPOMASZ + "intensity=" + intensity))).contains("renewables " + base + " x 0 = 0.00");
    }

    @Test
    void anExtraLineIsTaxedOnlyWhereItSaysSo() {
        Localized name = Localized.of("x");
        Bill bill = Cases.LIBRARY.bill(Cases.sheet(
                        "sale=enea-2009-g group=G11 from=2009-06-01 to=2009-06-30 kwh.all-day=0")
                .withExtras(List.of(
                        new ExtraLine(name, name, Money.of(new BigDecimal("100")), true, "", "", "", null, ""),
                        new ExtraLine(name, name, Money.of(new BigDecimal("-10")), false, "", "", "", null, ""))));
        assertThat(bill.gross()).hasToString("112.00");
    }
}
