package pl.taryfik.cases.payoff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Candidate;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.LastingCost;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.whatif.Battery;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.calc.whatif.Home;
import pl.taryfik.calc.whatif.Plan;
import pl.taryfik.calc.whatif.Priced;
import pl.taryfik.calc.whatif.Roof;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.ProsumerInputs;

/** Prices a case's year with a roof and a battery, under every contract that the adviser ranks. For one thread at a time. */
public final class PayoffStudy {
    private static final int ROOFS = 10;
    private static final List<BigDecimal> BATTERIES =
            Stream.of("0", "2.5", "5", "7.5", "10", "15").map(BigDecimal::new).toList();

    // The chart's sizes are multiplied by one for each such part of the yearly import.
    private static final BigDecimal KWH_PER_STEP = BigDecimal.valueOf(8000);

    // A roof's yield elsewhere in the country lies within this part of the central one.
    private static final BigDecimal YIELD_SPREAD = new BigDecimal("0.07");
    // In the worst of three real homes, the typical shape missed this part of the true import.
    private static final double IMPORT_UNDERSTATED = 0.27;

    /** The cheapest contract for a plan. Its {@code label} is the group, and the kind of price where that changes. */
    public record Best(Option option, Message label, Priced priced) {
        public Money cost() {
            return priced.cost();
        }
    }

    /** A year's saving at one size, under the contract that is then the cheapest. */
    public record Size(BigDecimal kwp, BigDecimal batteryKwh, Message contract, Money saving) {}

    private final Library library;
    private final StudyYear year;
    private final Plan plan;
    private final @Nullable Money cost;
    private final Message basis;
    private final Comparison comparison;
    private final Home home;
    private final Map<Option, Home.Steer> steers = new HashMap<>();
    private final Best before;

    private PayoffStudy(Library library, Case held) {
        Interview in = Interview.strict(held.values());
        this.plan = PlanInputs.ask(in);
        BigDecimal typed = in.number(PlanInputs.COST);
        in.answers().require();
        this.cost = typed == null ? null : Money.of(typed);
        this.library = library;
        this.year = StudyYear.of(library, held);
        Ranking ranking = new CaseComparison(library, year.held()).rank(Basis.ofAdviser(year.held()));
        this.basis = ranking.statement();
        this.comparison = ranking.priced();
        this.home = Home.of(library.billing(), library.typicalDays(), library.request(year.held()), held.prices());
        this.before = best(plan.sized(BigDecimal.ZERO, BigDecimal.ZERO));
    }

    /** Takes the case as typed. Throws {@link InputException} where the case or the plan cannot be read. */
    public static PayoffStudy of(Library library, Case held) {
        return new PayoffStudy(library, held);
    }

    public Plan plan() {
        return plan;
    }

    public boolean hasPanels() {
        return year.held().has(ProsumerInputs.PROSUMER);
    }

    public Payoff payoff() {
        Best after = best(plan);
        Optional<SchemeAdvice> schemes = hasPanels()
                ? SchemeAdvice.of(
                        year.uncertainty(),
                        Comparison.of(
                                        library.billing(),
                                        List.of(new Candidate(
                                                after.option(), after.priced().request(), true)))
                                .cheapest())
                : Optional.empty();
        return new Payoff(
                before,
                after,
                saving(after),
                savingByContract(),
                cost,
                middlingDay(Month.JUNE),
                middlingDay(Month.JANUARY),
                schemes,
                assumptions(after));
    }

    /** No roof and ten sizes, by six batteries, by battery and then roof. Throws {@link CancellationException} once interrupted. */
    public List<Size> sweep() {
        BigDecimal step = home.flows()
                .importedKwh()
                .divide(KWH_PER_STEP, 0, RoundingMode.UP)
                .max(BigDecimal.ONE);
        List<Size> sizes = new ArrayList<>();
        for (BigDecimal kwh : BATTERIES) {
            for (int roof = 0; roof <= ROOFS; roof++) {
                if (Thread.currentThread().isInterrupted()) {
                    throw new CancellationException();
                }
                Plan sized =
                        plan.sized(step.multiply(BigDecimal.valueOf(roof)), Decimals.trimmed(step.multiply(kwh), 1));
                Best best = best(sized);
                sizes.add(new Size(
                        sized.roof().kwp(),
                        sized.battery().kwh(),
                        best.label(),
                        before.cost().minus(best.cost())));
            }
        }
        return sizes;
    }

    /** The adviser's own figure for the move, so that the two pages agree. */
    private Saving savingByContract() {
        Advice advice = new CaseComparison(library, year.plain())
                .advise(Basis.ofAdviser(year.held()).rates())
                .groups();
        Comparison.Entry own = advice.own();
        return advice.comparison().rankedWithAlternatives().stream()
                .filter(entry -> own != null
                        && !entry.option().equals(own.option())
                        && entry.option().equals(before.option()))
                .findFirst()
                .map(entry -> advice.uncertainty().saving(requireNonNull(own), entry))
                .orElse(Saving.measured(Money.ZERO));
    }

    /** Without a year of a meter's hours, the range runs from a worse home and roof to a better roof. */
    private Saving saving(Best after) {
        Money amount = before.cost().minus(after.cost());
        if (year.measured() && !year.uncertainty().completed()) {
            return Saving.measured(amount);
        } else if (!plan.hasRoof() && !plan.hasBattery()) {
            return Saving.around(amount, Money.ZERO);
        }
        Best dull = best(plan.sized(
                plan.roof().kwp().multiply(BigDecimal.ONE.subtract(YIELD_SPREAD)),
                plan.battery().kwh()));
        Best bright = best(plan.sized(
                plan.roof().kwp().multiply(BigDecimal.ONE.add(YIELD_SPREAD)),
                plan.battery().kwh()));
        Money worst = year.measured()
                ? dull.cost()
                : dull.priced()
                        .home()
                        .usingLessAtHome(IMPORT_UNDERSTATED)
                        .priced(library.billing(), dull.priced().request())
                        .cost();
        Money byUse = year.uncertainty().byUse(amount);
        return Saving.between(
                amount,
                before.cost().minus(worst).minus(byUse),
                before.cost().minus(bright.cost()).plus(byUse));
    }

    private Best best(Plan tried) {
        Equipped ownUse = home.equip(tried);
        // An offer whose fee is unknown would win unfairly.
        return Stream.concat(
                        comparison.entries().stream(),
                        comparison.alternatives().stream().filter(entry -> !entry.feeUnknown()))
                .map(entry -> {
                    BillRequest request = entry.candidate().request();
                    return new Best(
                            entry.option(),
                            PriceAdvice.label(comparison, entry),
                            tried.followsPrices()
                                    ? steers.computeIfAbsent(entry.option(), any -> home.steer(request))
                                            .price(request, ownUse)
                                    : ownUse.priced(library.billing(), request));
                })
                .min(Comparator.comparing(Best::cost))
                .orElseThrow();
    }

    /** The working day of a month whose sunshine is the median. */
    private LocalDate middlingDay(Month month) {
        List<LocalDate> days = library.calendar().days(home.flows().range()).stream()
                .filter(day -> day.date().getMonth() == month && day.kind() == DayKind.WORKING)
                .map(PolishCalendar.Day::date)
                .sorted(Comparator.comparingLong(day -> LongStream.of(
                                Roof.USUAL.hours(library.typicalDays().sunlight(), new DateRange(day, day)))
                        .sum()))
                .toList();
        return days.get(days.size() / 2);
    }

    private List<Notice> assumptions(Best after) {
        List<Notice> notices = new ArrayList<>(year.notices());
        LocalDate ratesOn = after.priced().request().settings().ratesOn();
        if (ratesOn != null && ratesOn.isBefore(home.flows().range().from().minusYears(1))) {
            notices.add(0, Notice.warning("whatif.old-rates", ratesOn));
        }
        if (plan.hasRoof()) {
            notices.add(Notice.info(
                    "whatif.assumed.roof", library.typicalDays().sunlight().source()));
        }
        if (plan.hasBattery()) {
            notices.add(Notice.info("whatif.assumed.battery", 100 - Battery.STORED_PERCENT));
        }
        if (plan.followsPrices()) {
            notices.add(Notice.info("whatif.assumed.foresight"));
        }
        notices.add(Notice.info(
                "whatif.assumed.year",
                home.flows().range(),
                home.flows().importedKwh().setScale(0, RoundingMode.HALF_UP)));
        // The year is given to the bill as measured, and the page says itself what is added.
        after.priced().bill().notices().stream()
                .filter(notice -> !notice.tells(Caveat.ROOF_ADDED, Caveat.BATTERY_ADDED))
                .forEach(notices::add);
        Optional.ofNullable(after.priced().bill().ledger())
                .map(LastingCost::method)
                .ifPresent(notices::add);
        notices.add(new Notice(Notice.Level.INFO, basis));
        return notices.stream()
                .distinct()
                .sorted(Comparator.comparing(Notice::level))
                .toList();
    }
}
