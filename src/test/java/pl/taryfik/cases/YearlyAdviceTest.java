package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.payoff.PayoffStudy;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.RandomCases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class YearlyAdviceTest {
    private static final String HOME = "sale=enea distribution=enea-operator group=G11 phases=1 ";

    @Test
    void ofALongFileOnlyTheLastTwelveMonthsCountOnEveryPage() {
        // 300 Wh an hour, after years of ten times as much in the evenings.
        CaseSheet all = Cases.sheet(HOME)
                .withMeter(MeterData.of(
                        "",
                        Cases.profile(
                                "2024-07-01",
                                "2025-12-31",
                                60,
                                time -> time.getYear() < 2025 && time.getHour() > 17 ? 3000 : 300)));
        CaseSheet last = Cases.sheet(HOME)
                .withMeter(MeterData.of("", Cases.profile("2025-01-01", "2025-12-31", 60, time -> 300)));

        Advice advice = advise(all);

        assertThat(advice.winner().bill().totalKwh()).isCloseTo(new BigDecimal("2628"), within(BigDecimal.ONE));
        Saving saving = advice.saving().orElseThrow();
        assertThat(saving).isEqualTo(advise(last).saving().orElseThrow()).isEqualTo(Saving.measured(saving.amount()));
        assertThat(saving.amount().signum()).isPositive();
        assertThat(PayoffStudy.of(Cases.LIBRARY, all.read())
                        .payoff()
                        .savingByContract()
                        .amount())
                .isGreaterThanOrEqualTo(saving.amount());
    }

    @Test
    void aWinterAndASummerOfOneHouseholdMakeTheSameYear() {
        for (String days : new String[] {"from=2026-01-01 to=2026-02-28", "from=2026-07-01 to=2026-08-31"}) {
            String share = days.replace("from", "estimate-from").replace("to=", "estimate-to=");
            BigDecimal kwh =
                    Cases.bill(HOME + "usage=estimate estimate=3000 " + share).totalKwh();

            Advice advice = advise(Cases.sheet(HOME + days + " kwh.all-day=" + kwh));

            assertThat(advice.winner().bill().totalKwh())
                    .isCloseTo(new BigDecimal("3000"), within(new BigDecimal("30")));
            assertThat(advice.sure()).isFalse();
        }
    }

    @Test
    void aSummerOfPanelsIsNotTakenForTheWholeYear() {
        Advice advice = advise(Cases.sheet(
                HOME + "from=2026-06-01 to=2026-07-31 kwh.all-day=200 prosumer=rcem export-kwh.all-day=1000"));

        // By days it would be 1197 kWh drawn and 5984 kWh fed.
        Prosumer year = advice.winner().candidate().request().prosumer();
        assertThat(advice.winner().bill().totalKwh()).isGreaterThan(new BigDecimal("1500"));
        assertThat(year.export().wholeKwh(year.period())).isLessThan(new BigDecimal("4500"));
    }

    @Test
    void everyCaseThatCanBeRankedGetsAYearAndARangeAroundItsSaving() {
        Random random = new Random(20);
        int advised = 0;
        for (int run = 0; run < 60; run++) {
            CaseSheet sheet =
                    run % 2 == 0 ? RandomCases.withProfile(random, 500) : typed(RandomCases.withProfile(random, 500));
            CaseComparison source;
            try {
                source = new CaseComparison(Cases.LIBRARY, sheet.read());
                source.rank(Basis.sideBySide(sheet.read()));
            } catch (InputException e) {
                continue;
            }
            YearlyAdvice advice = source.advise(Rates.PERIOD);
            assertThat(advice.year().period().days()).isBetween(365, 366);
            advice.groups()
                    .saving()
                    .ifPresent(saving -> assertThat(saving.amount()).isBetween(saving.low(), saving.high()));
            advised++;
        }
        assertThat(advised).isGreaterThan(30);
    }

    @Test
    void anEstimateIsRoundedToTensAndItsRangeOutwards() {
        assertThat(Saving.around(money("344.99"), money("101")))
                .isEqualTo(new Saving(money("340"), money("240"), money("450"), true));
    }

    @Test
    void nobodyIsToldToStayWhereNothingWasCompared() {
        Advice advice = advise(
                Cases.sheet(
                        "distribution=enea-operator group=G11 phases=1 own-price sale-price.G11.all-day=0.6 from=2026-01-01 to=2026-12-31 kwh.all-day=2000"));

        assertThat(Texts.in(Language.EN).of(advice.verdict())).startsWith("Nothing was compared");
        assertThat(advice.saving()).isEmpty();
        assertThat(advice.sure()).isFalse();
    }

    @Test
    void ratesOfDifferentYearsAreNeverSure() {
        String use = "sale=enea-2026-g group=G11 from=2026-01-01 to=2026-12-31 kwh.all-day=2000";
        CaseSheet sheet = Cases.sheet(use);

        assertThat(Cases.sideBySide(Cases.LIBRARY, sheet.with(ComparisonInputs.OPTION, "enea::G11 tauron::G11"))
                        .sure())
                .isTrue();
        assertThat(Cases.sideBySide(Cases.LIBRARY, sheet.with(ComparisonInputs.OPTION, "enea::G11 enea-2009-g::G11"))
                        .sure())
                .isFalse();
    }

    @Test
    void panelsWithoutAMeterFileAreMoreLikelyToSaveLessThanMore() {
        Saving typed = PayoffStudy.of(
                        Cases.LIBRARY,
                        Cases.sheet(HOME + "usage=estimate estimate=4000 roof-kwp=4")
                                .read())
                .payoff()
                .promised();
        Saving metered = PayoffStudy.of(
                        Cases.LIBRARY,
                        Cases.sheet(HOME + "roof-kwp=4")
                                .withMeter(MeterData.of(
                                        "",
                                        Cases.profile(
                                                "2026-01-01",
                                                "2026-12-31",
                                                60,
                                                time -> time.getHour() >= 17 ? 1100 : 190)))
                                .read())
                .payoff()
                .promised();

        assertThat(typed.amount().minus(typed.low())).isGreaterThan(typed.high().minus(typed.amount()));
        assertThat(typed.amount().amount().remainder(BigDecimal.TEN)).isZero();
        // The same 4000 kWh, used mostly in the evenings.
        assertThat(metered.estimated()).isFalse();
        assertThat(metered.amount()).isBetween(typed.low(), typed.high());
    }

    /** With the zones' totals typed in place of the meter's hours. */
    private static CaseSheet typed(CaseSheet metered) {
        return Cases.LIBRARY
                .tryBill(metered.read())
                .map(bill -> {
                    Map<String, String> values = new HashMap<>(Map.of(
                            "usage",
                            "kwh",
                            "from",
                            bill.period().from().toString(),
                            "to",
                            bill.period().to().toString()));
                    bill.kwh().forEach((zone, kwh) -> values.put("kwh." + zone.id(), kwh.toPlainString()));
                    return metered.with(values);
                })
                .orElse(metered);
    }

    @Test
    void aFigureThatTheContractHasNoUseForDoesNotTakeTheOthersWithIt() {
        String firm =
                "distribution=pge-dystrybucja-2026 group=C11 phases=3 power=12 from=2026-05-01 to=2026-05-31 kwh.all-day=500";
        Money plain =
                Cases.sideBySide(Cases.LIBRARY, Cases.sheet(firm)).cheapest().gross();
        Money exceeded = Cases.sideBySide(Cases.LIBRARY, Cases.sheet(firm + " max-power=20"))
                .cheapest()
                .gross();

        Comparison both = Cases.sideBySide(Cases.LIBRARY, Cases.sheet(firm + " max-power=20 capacity-kwh=100"));

        assertThat(both.cheapest().gross()).isEqualTo(exceeded).isGreaterThan(plain);
        assertThat(Cases.noticeKeys(both.notices())).contains("compare.without-unused");
    }

    private static Money money(String amount) {
        return Money.of(new BigDecimal(amount));
    }

    private static Advice advise(CaseSheet sheet) {
        return new CaseComparison(Cases.LIBRARY, sheet.read())
                .advise(Rates.LATEST)
                .groups();
    }
}
