package pl.taryfik.cases.payoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.calc.whatif.Flows;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.Markets;
import pl.taryfik.testing.RandomCases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class PayoffStudyTest {
    private static final String ENEA = "sale=enea distribution=enea-operator phases=3 ";

    private static Payoff payoff(CaseSheet sheet) {
        return PayoffStudy.of(Cases.LIBRARY, sheet.read()).payoff();
    }

    @Test
    void aBatteryOnAMeterFileChangesOnlyImportAndExport() {
        // Each day exports 2 kWh at noon and draws 1 kWh in each hour from 18 to 21: 1.8 kWh come back.
        LoadProfile drawn = Cases.profile(
                "2026-05-01", "2026-05-10", 60, time -> time.getHour() >= 18 && time.getHour() < 21 ? 1000 : 0);
        LoadProfile fed = Cases.profile("2026-05-01", "2026-05-10", 60, time -> time.getHour() == 12 ? 2000 : 0);
        MeterData meter = new MeterData("", drawn, fed, null, null, false, List.of(), List.of(), null);
        Bill bill = Cases.LIBRARY.bill(
                Cases.sheet(ENEA + "group=G11 prosumer=rcem battery-kwh=5").withMeter(meter));
        assertThat(bill.totalKwh()).isEqualByComparingTo("12");
        assertThat(bill.ledger().closing()).isZero();
    }

    @Test
    void aSmallRoofSavesTheWholePriceOfWhatItYields() {
        // An even 1 kW uses all of 1055 kWh, each at 1.23 × (0.5030 + 0.2456 + 0.0332 + 0.0073 + 0.0030).
        MeterData meter = MeterData.of("", Cases.profile("2026-01-01", "2026-12-31", 60, time -> 1000));
        BillRequest plain = Cases.LIBRARY.request(
                Cases.sheet(ENEA + "group=G11 rates-on=2026-12-01").withMeter(meter));
        BillRequest roofed =
                Cases.LIBRARY.request(Cases.sheet(ENEA + "group=G11 rates-on=2026-12-01 roof-kwp=1 roof-tilt=30")
                        .withMeter(meter));
        Billing billing = Cases.LIBRARY.billing();
        assertThat(billing.bill(plain)
                        .gross()
                        .minus(billing.bill(roofed).gross())
                        .amount()
                        .doubleValue())
                .isCloseTo(1055 * 1.23 * 0.7921, within(0.05));
    }

    @Test
    void theWindowsBillTakesThePlanOnlyOnRequest() {
        CaseSheet sheet = Cases.sheet(ENEA + "group=G11 usage=estimate estimate=4000 roof-kwp=5");
        assertThat(Cases.LIBRARY.form(sheet).request().prosumer()).isNull();
        assertThat(Cases.LIBRARY
                        .form(sheet.with(PlanInputs.ON_BILL, "yes"))
                        .request()
                        .prosumer()
                        .scheme())
                .isEqualTo(Scheme.RCE);
    }

    @Test
    void twoMonthsOfAnInvoiceMakeAYearWithItsHabits() {
        Payoff payoff = payoff(Cases.sheet(
                ENEA + "group=G12 from=2026-03-01 to=2026-04-30 kwh.day=200 kwh.night=600 roof-kwp=5 plan-cost=20000"));
        Flows year = payoff.home().home().flows();
        assertThat(year.range().days()).isEqualTo(365);
        assertThat(year.importedKwh().doubleValue()).isBetween(4200.0, 5200.0);
        assertThat(payoff.before().priced().bill().kwh().values().stream()
                        .map(BigDecimal::doubleValue)
                        .max(Double::compare)
                        .orElseThrow())
                .isGreaterThan(3000);
        assertThat(payoff.usedAtHome().orElseThrow().intValue()).isBetween(10, 40);
        assertThat(payoff.payback().orElseThrow().doubleValue())
                .isCloseTo(20000 / payoff.saving().amount().doubleValue(), within(0.05));
        assertThat(Cases.noticeKeys(payoff.assumptions()))
                .contains("whatif.year-filled", "whatif.hours-estimated", "whatif.assumed.roof");
    }

    @Test
    void anOldYearIsMovedUnderTodaysRules() {
        MeterData meter = MeterData.of("", Cases.profile("2022-01-01", "2022-12-31", 60, time -> 400));
        Payoff payoff = payoff(Cases.sheet(ENEA + "group=G11 roof-kwp=4").withMeter(meter));
        assertThat(payoff.home().period().from())
                .isEqualTo(LocalDate.of(2022, 1, 1).plusWeeks(4 * 52));
        assertThat(payoff.saving().signum()).isPositive();
    }

    @Test
    void aSavingThatNeedsTheDynamicOfferSaysSo() {
        MeterData meter = MeterData.of("", Cases.profile("2026-01-01", "2026-12-31", 60, time -> 1000));
        CaseSheet sheet = Cases.sheet("sale=tauron distribution=tauron-dystrybucja phases=3 group=G11 roof-kwp=1")
                .withMeter(meter);

        Payoff cheapMarket = payoff(sheet.withPrices(Markets.of("2026-01-01", "2026-12-31", time -> 5_000)));
        Payoff dearMarket = payoff(sheet.withPrices(Markets.of("2026-01-01", "2026-12-31", time -> 90_000)));

        assertThat(cheapMarket.after().option().sale()).isEqualTo("tauron-dynamic-2026");
        assertThat(Texts.in(Language.EN).of(cheapMarket.after().label())).matches("G1\\w+ \\(dynamic price\\)");
        assertThat(Texts.in(Language.EN).of(dearMarket.after().label())).matches("G1\\w+");
    }

    @Test
    void aRankingWithThePlanTakesTheCapacityBandOfItsImport() {
        CaseSheet sheet = Cases.sheet(ENEA + "group=G11 usage=estimate estimate=3000 roof-kwp=8 plan-on-bill=yes");

        Comparison ranking = Cases.sideBySide(Cases.LIBRARY, sheet);

        // Under 2800 kWh are drawn, so twelve months of 17.18 and not of 24.05.
        assertThat(ranking.entries())
                .hasSize(3)
                .allSatisfy(entry -> assertThat(Money.sum(
                                        entry.bill().lines().stream()
                                                .filter(line -> line.charge() == Charge.CAPACITY)
                                                .toList(),
                                        BillLine::net)
                                .amount())
                        .isEqualByComparingTo("206.16"));
    }

    @Test
    void anOldTariffIsNotTakenForTodays() {
        CaseSheet sheet = Cases.sheet(
                "sale=enea-2007 distribution=enea-2007 area=V group=G11 phases=3 usage=estimate estimate=3000 roof-kwp=5");

        assertThat(Cases.noticeKeys(payoff(sheet).assumptions())).contains("whatif.old-rates");
        assertThatThrownBy(() -> Cases.LIBRARY.bill(sheet)).isInstanceOfSatisfying(InputException.class, fault -> {
            assertThat(fault.field()).isEqualTo("roof-kwp");
            assertThat(fault.reason().key()).isEqualTo("whatif.too-early");
        });
    }

    @Test
    void theSweepHoldsThePlansOwnSaving() {
        PayoffStudy study = PayoffStudy.of(
                Cases.LIBRARY,
                Cases.sheet(ENEA + "group=G11 usage=estimate estimate=4000 roof-kwp=5 battery-kwh=10")
                        .read());
        List<PayoffStudy.Size> sizes = study.sweep();
        assertThat(sizes).hasSize(66);
        assertThat(sizes.get(0).saving()).isEqualTo(Money.ZERO);
        assertThat(sizes.get(4 * 11 + 5).saving()).isEqualTo(study.payoff().saving());
        assertThat(sizes.subList(0, 11)).extracting(PayoffStudy.Size::saving).isSorted();
    }

    @Property(seed = "2026", tries = 12)
    void aYearBalancesAndFollowingPricesNeverCostsMore(@ForAll long seed) {
        Random random = new Random(seed);
        String firms = RandomCases.any(
                random,
                List.of(
                        "enea distribution=enea-operator",
                        "tauron distribution=tauron-dystrybucja",
                        "energa distribution=energa-operator",
                        "pge distribution=pge-dystrybucja"));
        String panels = RandomCases.any(
                random,
                List.of(
                        "",
                        " prosumer=net-metering export-kwh.day=900",
                        " prosumer=rcem export-kwh.day=400",
                        " prosumer=rce export-kwh.day=2000"));
        CaseSheet sheet = Cases.sheet("phases=3 group=G12 from=2026-01-01 to=2026-08-31 sale=" + firms + panels
                + " kwh.day=" + random.nextInt(4000) + " kwh.night=" + random.nextInt(4000) + " roof-kwp="
                + random.nextInt(12) + " battery-kwh=" + (1 + random.nextInt(20)));
        Payoff ownUse = payoff(sheet);
        Payoff steered = payoff(sheet.with(PlanInputs.BATTERY_USE, "prices"));
        assertThat(steered.after().cost()).isLessThanOrEqualTo(ownUse.after().cost());
        for (Payoff payoff : List.of(ownUse, steered)) {
            Equipped home = payoff.home();
            List<Equipped.Hour> hours = home.period()
                    .from()
                    .datesUntil(home.period().to().plusDays(1))
                    .flatMap(day -> home.day(day).stream())
                    .toList();
            BigDecimal given = Decimals.sum(hours.stream()
                    .map(hour -> hour.generated().add(hour.battery()))
                    .toList());
            Flows before = home.home().flows();
            assertThat(home.flows()
                            .importedKwh()
                            .subtract(home.flows().exportedKwh())
                            .add(given))
                    .isEqualByComparingTo(before.importedKwh().subtract(before.exportedKwh()));
            assertThat(payoff.after().priced().bill().totalKwh().doubleValue())
                    .isLessThan(home.flows().importedKwh().doubleValue() + 3)
                    .isGreaterThan(home.flows().importedKwh().doubleValue() - 3);
        }
    }
}
