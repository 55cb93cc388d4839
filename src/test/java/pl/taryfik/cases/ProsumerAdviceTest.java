package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pl.taryfik.testing.Cases.LIBRARY;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.comparison.Uncertainty;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.desk.DeskRun;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.testing.Cases;

class ProsumerAdviceTest {
    private static final String HOME =
            "sale=pge distribution=pge-dystrybucja phases=3 billing-months=2 annual-kwh=3000 ";
    // At 163.19, 216.97 and 136.30 zł/MWh the export is worth 100.603 zł, and credits 20.07, 53.37 and 50.29.
    private static final String SPRING = HOME
            + "group=G11 from=2025-04-01 to=2025-06-30 own-price sale-price.G11.all-day=0.5 export-kwh.all-day=600 by-month "
            + "month-export.2025-04.all-day=100 month-export.2025-05.all-day=200 ";
    private static final String ZONED = HOME + "group=G12 from=2026-03-01 to=2026-04-30 prosumer=net-metering pv-kw=6 ";
    private static final String FIGURES = "kwh.day=200 kwh.night=400 export-kwh.day=400 export-kwh.night=100 ";
    // March 2025's RCEm was 182.96, and 178.84 from 11 March 2026.
    private static final String MARCH = HOME
            + "group=G11 from=2025-03-01 to=2025-04-30 prosumer=rcem kwh.all-day=1000 export-kwh.all-day=500 by-month month-export.2025-03.all-day=500 ";

    @Test
    void theLastMonthsDepositCountsAndTheOpeningOneDoesNot() {
        Comparison.Entry entry = entry(SPRING + "prosumer=rcem kwh.all-day=900", "G11");
        assertThat(entry.gross().minus(entry.bill().due())).hasToString("73.44");
        assertThat(entry.gross().minus(entry.cost())).hasToString("123.73");
        assertThat(entry(SPRING + "prosumer=rcem kwh.all-day=900 deposit=500", "G11")
                        .cost())
                .isEqualTo(entry.cost());
    }

    @Test
    void aSurplusIsWorthItsRefundWhichIsLargerUnderRce() {
        String pairs = SPRING + "prosumer=rcem kwh.all-day=100";
        Comparison.Entry entry = entry(pairs, "G11");
        // 100 × 0.50 × 1.23, and 20% of 100.603
        assertThat(entry.gross().minus(entry.cost())).hasToString("81.62");
        // 30% is 10.06 more, which an estimate rounds to tens.
        SchemeAdvice advice = SchemeAdvice.of(new Uncertainty(LIBRARY.billing(), 61, 365), entry)
                .orElseThrow();
        assertThat(advice.moves()).extracting(move -> move.saving().amount()).containsExactly(money("10"));
        assertThat(advice.answers()).contains(Message.of("advice.scheme.final"));
    }

    @Test
    void onlyLaterSchemesAreOffered() {
        assertThat(SchemeAdvice.of(
                        new Uncertainty(LIBRARY.billing(), 61, 365),
                        entry(SPRING + "prosumer=rce kwh.all-day=100", "G11")))
                .isEmpty();
        assertThat(SchemeAdvice.of(new Uncertainty(LIBRARY.billing(), 61, 365), entry(ZONED + FIGURES, "G12"))
                        .orElseThrow()
                        .moves())
                .allMatch(move -> move.saving().amount().signum() < 0)
                .extracting(SchemeAdvice.Move::scheme)
                .containsExactly(Scheme.RCEM, Scheme.RCE);
    }

    @ParameterizedTest
    @CsvSource({"net-metering, 1", "net-metering, 4", "rcem, 1", "rcem, 9", "rce, 9"})
    void aYearCostsTheSameFromAnyFirstMonth(String scheme, int roof) {
        List<Comparison.Entry> years = IntStream.rangeClosed(2, 12)
                .mapToObj(first -> entry(year(scheme, roof, YearMonth.of(2025, first)), "G11"))
                .toList();
        assertThat(years)
                .allSatisfy(year -> assertThat(year.cost().amount())
                        .isCloseTo(years.get(0).cost().amount(), within(new BigDecimal("0.05"))));
        if (!scheme.equals("net-metering")) {
            assertThat(years.stream().map(year -> year.bill().due()).distinct()).hasSizeGreaterThan(5);
        }
    }

    private static String year(String scheme, int roof, YearMonth first) {
        int[] drawn = {400, 350, 300, 200, 150, 100, 100, 150, 200, 300, 350, 400};
        int[] fed = {10, 30, 90, 150, 200, 220, 220, 180, 120, 60, 10, 10};
        StringBuilder pairs =
                new StringBuilder(HOME + "group=G11 rates-on=2026-03-01 by-month kwh.all-day=3000 prosumer=" + scheme
                        + " export-kwh.all-day=" + 1300 * roof + " from=" + first.atDay(1) + " to="
                        + first.plusMonths(11).atEndOfMonth());
        for (int step = 0; step < 12; step++) {
            YearMonth month = first.plusMonths(step);
            int index = month.getMonthValue() - 1;
            pairs.append(" month-kwh." + month + ".all-day=" + drawn[index] + " month-export." + month + ".all-day="
                    + fed[index] * roof);
            pairs.append(scheme.equals("net-metering") ? "" : " rcem." + month + "=" + (100 + drawn[index]));
        }
        return pairs.toString();
    }

    @Test
    void exportGoesExactlyToOneZoneAndByTheSunToOthers() {
        Comparison.Entry flat = entry(ZONED + FIGURES + "bank.day=1000", "G11");
        // 0.8 × 500, and nothing from the opening bank.
        assertThat(requireNonNull(flat.bill().ledger()).covered().values())
                .singleElement()
                .satisfies(kwh -> assertThat(kwh).isEqualByComparingTo("400"));
        assertThat(flat.candidate().estimated()).isFalse();

        Comparison.Entry weekend = entry(ZONED + FIGURES, "G12w");
        assertThat(weekend.candidate().estimated()).isTrue();
        assertThat(requireNonNull(weekend.bill().ledger()).total(Ledger.Row::exportKwh))
                .isEqualByComparingTo("500");
    }

    @Test
    void theRawImportAndItsMonthsReachOtherGroups() {
        String pairs =
                "sale=energa distribution=energa-operator group=G12w phases=3 billing-months=2 annual-kwh=6000 from=2026-06-01 to=2026-07-31 "
                        + "prosumer=rcem kwh.peak=164 kwh.off-peak=237 export-kwh.peak=300 raw-kwh.peak=204 raw-kwh.off-peak=266 by-month month-kwh.2026-06.peak=0 month-kwh.2026-06.off-peak=0";
        for (String group : List.of("G11", "G12", "G12w")) {
            Bill bill = entry(pairs, group).bill();
            assertThat(Decimals.sum(bill.lines().stream()
                            .filter(line -> line.charge() == Charge.EXCISE)
                            .map(BillLine::decimalQuantity)
                            .toList()))
                    .isEqualByComparingTo("69");
            assertThat(requireNonNull(bill.ledger()).rows().get(0).payable()).isZero();
        }
    }

    @Test
    void aMetersExportIsDividedByEachGroupsOwnHours() {
        LoadProfile drawn = Cases.profile(
                "2026-04-01", "2026-04-30", 60, time -> time.getHour() == 19 || time.getHour() == 23 ? 5000 : 0);
        LoadProfile fed = Cases.profile("2026-04-01", "2026-04-30", 60, time -> time.getHour() == 10 ? 5000 : 0);
        CaseSheet sheet = Cases.sheet(HOME + "group=G11 prosumer=net-metering")
                .withMeter(new MeterData("roof", drawn, fed, null, null, false, List.of(), List.of(), null));
        Comparison.Entry zoned = Cases.sideBySide(LIBRARY, sheet).entries().stream()
                .filter(entry -> entry.option().group().equals("G12"))
                .findFirst()
                .orElseThrow();
        // 0.8 × 30 × 5
        assertThat(requireNonNull(zoned.bill().ledger()).covered().get(Cases.zone("day")))
                .isEqualByComparingTo("120");
        assertThat(zoned.candidate().estimated()).isFalse();
    }

    @Test
    void theSunFollowsSummerTime() {
        for (String day : List.of("2026-01-15", "2026-06-15")) {
            DateRange range = new DateRange(LocalDate.parse(day), LocalDate.parse(day));
            LoadProfile sun =
                    LIBRARY.typicalDays().sun().shape(range, LIBRARY.calendar()).scaledTo(BigDecimal.TEN);
            // The peak is at 12 in January and at 11 in June, both on winter time.
            assertThat(sun.value(12)).isEqualTo(sun.highest());
        }
    }

    @ParameterizedTest
    @CsvSource({"net-metering", "rcem"})
    void theMonthsSavingsSumToTheWhole(String scheme) {
        Advice advice = new CaseComparison(
                        LIBRARY,
                        Cases.sheet(HOME + "group=G12 from=2026-03-01 to=2026-04-30 " + FIGURES + "prosumer=" + scheme)
                                .read())
                .advise(Rates.LATEST)
                .groups();
        assertThat(Money.sum(advice.months(), Advice.MonthSaving::saving).amount())
                .isCloseTo(
                        advice.comparison()
                                .extraCost(requireNonNull(advice.rival()))
                                .amount(),
                        within(BigDecimal.valueOf(2)));
    }

    @Test
    void theCheckTakesEitherTotalAndFindsTheInvoicesDate() {
        Bill bill = Cases.bill(MARCH);
        CaseSheet march = Cases.sheet(MARCH);
        assertThat(Cases.check(march, Total.GROSS, bill.gross()).verdict()).isEqualTo(Verdict.AGREES);
        // 500 × 0.17884 × 1.23
        assertThat(Cases.check(march, Total.GROSS, bill.gross().minus(money("109.99")))
                        .verdict())
                .isEqualTo(Verdict.AGREES);
        // 500 × 0.18296 × 1.23
        for (Audit typed : List.of(
                Cases.check(march, Total.GROSS, bill.gross().minus(money("112.52"))),
                Cases.check(march, Total.DEPOSIT, money("-112.52")))) {
            assertThat(typed.causes())
                    .extracting(cause -> cause.changes().written())
                    .containsExactly(Map.of("issued", "01.05.2025"));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "kwh.day=200 kwh.night=400 export-kwh.day=400 export-kwh.night=100 pv-kw=12, check.cause.large",
        "kwh.day=400 kwh.night=200 export-kwh.day=100 export-kwh.night=400, invoice.cause.swapped",
        "group=G11 kwh.all-day=600 export-kwh.all-day=500, invoice.cause.group",
        "group=G12w kwh.peak=200 kwh.off-peak=400 export-kwh.peak=400 export-kwh.off-peak=100, invoice.cause.group"
    })
    void causesTakeTheExportAlong(String actual, String cause) {
        assertThat(Cases.check(
                                Cases.sheet(ZONED + FIGURES),
                                Total.GROSS,
                                Cases.bill(ZONED + actual).due())
                        .causes())
                .extracting(found -> found.description().key())
                .contains(cause);
    }

    @Test
    void aChangeNamesTheDepositAndTheCoveredKwh() {
        BillChange deposit = BillChange.between(
                side(SPRING + "prosumer=rcem kwh.all-day=900"),
                side(SPRING + "prosumer=rcem kwh.all-day=900 deposit=50"));
        assertThat(deposit.parts()).containsEntry(BillChange.Cause.DEPOSIT, money("-50"));
        assertThat(deposit.difference()).hasToString("-50.00");

        BillChange bank = BillChange.between(side(ZONED + FIGURES), side(ZONED + FIGURES + "export-kwh.day=100"));
        assertThat(bank.parts())
                .containsEntry(BillChange.Cause.AMOUNT, Money.ZERO)
                .containsEntry(BillChange.Cause.PRICES, Money.ZERO);
        assertThat(Money.sum(bank.parts().values(), part -> part))
                .isEqualTo(bank.difference())
                .isGreaterThan(Money.ZERO);
    }

    @Test
    void theDeskSettlesForecastsAgainstWhatIsDue() {
        Money due = Cases.bill(MARCH).gross().minus(money("109.99"));
        Quote quote =
                (Quote) DeskRun.fill(Cases.sheet(MARCH), "forecast", "paid=100").answer();
        assertThat(quote.gross()).isEqualTo(due.minus(money("100")));
    }

    private static BillChange.Side side(String pairs) {
        return BillChange.Side.of(LIBRARY.billing(), LIBRARY.request(Cases.sheet(pairs)), Cases.bill(pairs));
    }

    private static Comparison.Entry entry(String pairs, String group) {
        CaseSheet sheet = Cases.sheet(pairs);
        return Cases.sideBySide(
                        LIBRARY, sheet.withOptions(List.of(sheet.option().withGroup(group))))
                .cheapest();
    }

    private static Money money(String amount) {
        return Money.of(new BigDecimal(amount));
    }
}
