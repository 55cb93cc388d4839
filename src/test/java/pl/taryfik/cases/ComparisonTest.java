package pl.taryfik.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.testing.Cases.noticeKeys;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.comparison.BreakEven;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.RandomCases;

class ComparisonTest {
    private static final String READINGS =
            "sale=enea-2009-g group=G12 from=2009-03-01 to=2009-04-30 kwh.day=300 kwh.night=200 ";
    private static final String HOME =
            "sale=enea-2026-g distribution=enea-operator-2026 group=G11 phases=3 billing-months=2 ";

    @Test
    void readingsGoExactlyToTheSameHoursAndToOneZone() {
        Comparison comparison = compare(READINGS, "enea-2009-g::G12 enea-2015-abcr::C12b enea-2009-g::G11");
        // 300 × 0.2968 + 200 × 0.1344; 300 × 0.4524 + 200 × 0.3054 + 2 × 28; 500 × 0.2392
        assertThat(comparison.entries())
                .extracting(entry -> entry.bill().net().toString())
                .containsExactly("115.92", "252.80", "119.60");
        assertThat(comparison.entries()).noneMatch(entry -> entry.candidate().estimated());
        assertThat(comparison.extraPercent(comparison.entries().get(2))).isEqualByComparingTo("3.2");
    }

    @Test
    void otherZonesAreEstimatedAloudUntilAShareIsGiven() {
        Comparison guessed = compare(READINGS, "enea-2009-g::G12w");
        assertThat(noticeKeys(guessed.notices())).contains("compare.share-estimated");
        assertThat(guessed.cheapest().bill().totalKwh()).isEqualByComparingTo("500");

        Comparison told = compare(READINGS + "share.enea-2009-g::G12w.off-peak=60", "enea-2009-g::G12w");
        assertThat(told.cheapest().bill().net()).hasToString("109.19");
        assertThat(noticeKeys(told.notices())).doesNotContain("compare.share-estimated");
    }

    @Test
    void zonesOfOneNameButOtherHoursAreNotTakenForTheSame() {
        assertThat(compare(
                                "sale=enea-2009-g group=G12w from=2009-03-01 to=2009-04-30 kwh.peak=300 kwh.off-peak=200",
                                "enea-2015-abcr::C12a")
                        .cheapest()
                        .candidate()
                        .estimated())
                .isTrue();
    }

    @Test
    void differentScopesAreRankedOnWhatTheyShare() {
        Comparison comparison = compare(READINGS + "area=I phases=1", "enea-2009-g::G12 enea-2007:enea-2007:G12");
        assertThat(comparison.shared()).isEqualTo(Scope.SALE);
        // 300 × 0.1987 + 200 × 0.0831 + 2 × 2.23
        assertThat(comparison.cheapest().bill().net()).hasToString("80.69");
        assertThat(comparison.cheapest().wholeBill().net()).hasToString("156.35");
        assertThatThrownBy(() -> compare(READINGS + "area=I phases=1", "enea-2009-g::G12 :enea-2007:G12"))
                .hasMessageContaining("nothing-shared");
    }

    @ParameterizedTest
    @CsvSource({
        "G11, G11 G12 G12w",
        "G12p, G11p G12p",
        "C12a, C11 C12a C12b",
        "C11o, C11 C11o C12a C12b",
        "C22w, C21 C22a C22b C22w",
        "B12, B11 B12",
        "A21, A21 A23"
    })
    void theOpenGroupsFollowFromTheCustomersOwn(String own, String open) {
        CaseSheet sheet = Cases.sheet("sale=enea-2007 usage=estimate estimate=1000 group=" + own);
        assertThat(new CaseComparison(Cases.LIBRARY, sheet.read()).openGroups())
                .extracting(Option::group)
                .containsExactly(open.split(" "));
    }

    @Test
    void theAdviserPricesAProfileAtTheLatestRatesAndListsGroupsWithoutAPrice() {
        Advice advice = advise(flat(HOME, "2025-01-01", "2025-12-31"));
        // G11: 8760 × (0.503 + 0.2456 + 0.0332 + 0.0073 + 0.003) + 12 × (10.41 + 24.05), with no subscription.
        assertThat(advice.rival().bill().net()).hasToString("7352.32");
        assertThat(advice.winner().option().group()).isEqualTo("G12w");
        assertThat(advice.unpriced())
                .extracting(Option::group)
                .containsExactly("G12as", "G11pewna", "G12sezON", "G13active");
        assertThat(advice.months()).hasSize(12);
        assertThat(noticeKeys(advice.comparison().notices()))
                .contains("advice.change-once-clause")
                .doesNotContain("advice.short-period");
    }

    @Test
    void aTypedPriceBringsAGroupIntoTheRanking() {
        Advice advice = advise(flat(HOME + "sale-price.G11pewna.all-day=0.1", "2026-03-01", "2026-03-31"));
        assertThat(advice.winner().option().group()).isEqualTo("G11pewna");
        assertThat(noticeKeys(advice.comparison().notices())).contains("compare.other-period", "advice.short-period");
    }

    @Test
    void theAdviserSaysWhenTheWinnerHangsOnTheMeter() {
        LoadProfile lunchtimes = Cases.profile(
                "2026-01-01",
                "2026-12-31",
                60,
                time -> time.getMonthValue() / 3 == 2
                                && time.getHour() == 13
                                && time.getDayOfWeek().getValue() < 6
                        ? 9000
                        : 0);
        Advice advice = advise(Cases.sheet(HOME).withMeter(MeterData.of("", lunchtimes)));
        assertThat(advice.winner().option().group()).isEqualTo("G12");
        assertThat(noticeKeys(advice.comparison().notices()))
                .contains("advice.depends-on-clock", "advice.depends-on-hours");
    }

    @Test
    void anEstimateKeepsItsYearlyTotalAndGivesTheRangeOfItsWinner() {
        CaseSheet sheet = Cases.sheet(HOME + "usage=estimate estimate=2500");
        assertThat(((EstimatedUsage) Cases.LIBRARY.request(sheet).usage())
                        .profile()
                        .totalKwh())
                .isEqualByComparingTo("2500");
        assertThat(advise(sheet).estimated()).isTrue();
        assertThat(noticeKeys(advise(sheet).comparison().notices()))
                .containsAnyOf("advice.holds-above", "advice.holds-below");
    }

    @Test
    void anApplianceAddsItsYearlyUseInItsOwnHours() {
        Advice advice = advise(Cases.sheet(
                HOME + "usage=estimate estimate=0 appliance.storage-heater=4000 appliance-hours.storage-heater=23-5"));
        assertThat(advice.winner().option().group()).isEqualTo("G12");
        assertThat(advice.winner().bill().kwh().get(Cases.zone("night"))).isEqualByComparingTo("4000");
        assertThat(advice.months().get(6).saving().signum()).isNegative();
    }

    @Property(seed = "20260101", tries = 30)
    void atTheBreakEvenShareTwoGroupsCostTheSame(@ForAll @IntRange(min = 800, max = 20_000) int kwh) {
        String year = "from=2026-01-01 to=2026-12-31 rates-on=2026-12-31 keep-fractions ";
        Advice advice = advise(Cases.sheet(HOME + year + "kwh.all-day=" + kwh));
        BreakEven even = advice.breakEvens().get(0);
        BigDecimal night = even.share().multiply(BigDecimal.valueOf(kwh)).setScale(3, RoundingMode.HALF_UP);
        Bill zoned = Cases.bill(HOME + year + "group=G12 kwh.night=" + night + " kwh.day="
                + BigDecimal.valueOf(kwh).subtract(night));
        assertThat(zoned.gross()
                        .minus(Cases.bill(HOME + year + "kwh.all-day=" + kwh).gross())
                        .abs()
                        .amount())
                .isLessThanOrEqualTo(new BigDecimal("0.08"));
    }

    @Property(seed = "20260201", tries = 40)
    void shiftingKeepsTheTotal(@ForAll long seed, @ForAll @IntRange(min = 1, max = 100) int percent) {
        CaseSheet sheet =
                RandomCases.withProfile(new Random(seed), 60).with(ConventionInputs.KEEP_FRACTIONS, CaseSheet.YES);
        Comparison.Entry plain = Cases.sideBySide(Cases.LIBRARY, sheet.withOptions(List.of(sheet.option())))
                .cheapest();
        Comparison.Entry shifted = Cases.sideBySide(
                        Cases.LIBRARY,
                        sheet.withOptions(List.of(sheet.option())).with(ComparisonInputs.SHIFT, "" + percent))
                .cheapest();
        assertThat(shifted.bill().totalKwh()).isEqualByComparingTo(plain.bill().totalKwh());
        assertThat(shifted.cheapShare()).isGreaterThanOrEqualTo(plain.cheapShare());
    }

    @Property(seed = "20260301", tries = 40)
    void overWholeMonthsAComparisonsTotalIsTheBills(@ForAll long seed) {
        CaseSheet random = RandomCases.withProfile(new Random(seed), 200);
        DateRange span = random.meter().consumption().span();
        CaseSheet sheet = random.withOptions(List.of(random.option()))
                .with(UsageInputs.PROFILE_FROM, span.from().withDayOfMonth(1).toString())
                .with(
                        UsageInputs.PROFILE_TO,
                        YearMonth.from(span.to()).atEndOfMonth().toString());
        assertThat(Cases.sideBySide(Cases.LIBRARY, sheet).cheapest().gross())
                .isEqualTo(Cases.LIBRARY.bill(sheet).gross());
    }

    @Property(seed = "20260401", tries = 40)
    void theCausesOfAChangeSumToIt(@ForAll long seed) {
        Random random = new Random(seed);
        BillChange change = BillChange.between(
                Cases.LIBRARY.bill(RandomCases.withProfile(random, 60)),
                Cases.LIBRARY.bill(RandomCases.withProfile(random, 60)));
        assertThat(Money.sum(change.parts().values(), part -> part)).isEqualTo(change.difference());
    }

    @Test
    void aChangeIsSplitIntoAmountZonesPricesFixedChargesAndVat() {
        Bill earlier = Cases.bill("sale=enea-2007 group=G12 from=2007-03-01 to=2007-03-31 kwh.day=100 kwh.night=100");
        BillChange change = BillChange.between(earlier, Cases.bill(READINGS));
        // 28.18 × 2.5 = 70.45; the new zones at old prices 76.23; at new prices 115.92.
        assertThat(change.parts().values())
                .extracting(Money::toString)
                .containsExactly("42.27", "5.78", "39.69", "-2.23", "0.00", "18.81");
    }

    private static CaseSheet flat(String pairs, String from, String to) {
        return Cases.sheet(pairs).withMeter(MeterData.of("", Cases.profile(from, to, 60, time -> 1000)));
    }

    private static Advice advise(CaseSheet sheet) {
        return new CaseComparison(Cases.LIBRARY, sheet.read())
                .advise(Rates.LATEST)
                .groups();
    }

    private static Comparison compare(String pairs, String options) {
        return Cases.sideBySide(Cases.LIBRARY, Cases.sheet(pairs).with(ComparisonInputs.OPTION, options));
    }
}
