package pl.taryfik.calc.comparison;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Term;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Supply;

/** Turns a ranking of the open groups into advice. */
public final class Adviser {
    private static final int MONTHS_SHOWN = 12;

    private final Billing billing;
    private final Uncertainty uncertainty;
    private final Comparison comparison;
    private final Comparison.Entry winner;

    private Adviser(Uncertainty uncertainty, Comparison comparison) {
        this.billing = uncertainty.billing();
        this.uncertainty = uncertainty;
        this.comparison = comparison;
        this.winner = comparison.cheapest();
    }

    /** {@code year} prices a year of use. */
    public static Advice advise(Uncertainty uncertainty, Comparison year, String ownGroup, List<Option> unpriced) {
        return new Adviser(uncertainty, year).advise(ownGroup, unpriced);
    }

    private Advice advise(String ownGroup, List<Option> unpriced) {
        List<Comparison.Entry> others =
                comparison.ranked().subList(1, comparison.entries().size());
        Comparison.Entry own = comparison.entries().stream()
                .filter(entry -> entry.option().group().equals(ownGroup))
                .findFirst()
                .orElse(null);
        if (others.isEmpty()) {
            return new Advice(comparison, own, null, List.of(), List.of(), unpriced, false, uncertainty, null);
        }
        Comparison.Entry runnerUp = others.get(0);
        Comparison.Entry rival = own == null || own.option().equals(winner.option()) ? runnerUp : own;
        Optional<Comparison.Entry> flat =
                comparison.ranked().stream().filter(entry -> !entry.zoned()).findFirst();
        List<BreakEven> breakEvens = comparison.entries().stream()
                .filter(Comparison.Entry::zoned)
                .map(entry -> BreakEven.of(billing, entry, flat.orElse(entry.equals(winner) ? runnerUp : winner)))
                .toList();
        List<Notice> notices = new ArrayList<>();
        if (uncertainty.completed()) {
            notices.add(Notice.warning("advice.short-period", uncertainty.knownDays()));
        }
        List<Notice> dependence = meterDependence();
        notices.addAll(dependence);
        notices.addAll(range(others));
        notices.add(winner.contract()
                .rule(Rules::groupChange)
                .map(clause -> Notice.info("advice.change-once-clause", clause))
                .orElse(Notice.info("advice.change-once")));
        return new Advice(
                comparison.plus(notices),
                own,
                rival,
                breakEvens,
                months(rival),
                unpriced,
                !dependence.isEmpty(),
                uncertainty,
                uncertainty.saving(rival, winner));
    }

    /** How far an estimated share may be off before another group wins. */
    private List<Notice> range(List<Comparison.Entry> others) {
        String group = winner.option().group();
        Predicate<Comparison.Entry> uncertain =
                entry -> entry.zoned() && entry.candidate().estimated();
        List<Notice> notices = new ArrayList<>();
        if (uncertain.test(winner)) {
            BreakEven.of(billing, winner, others.get(0))
                    .percent()
                    .ifPresent(percent -> notices.add(Notice.warning(
                            "advice.holds-above",
                            group,
                            percent,
                            winner.cheapShare(),
                            others.get(0).option().group())));
        }
        List<Message> limits = others.stream()
                .filter(uncertain)
                .flatMap(entry -> BreakEven.of(billing, entry, winner)
                        .percent()
                        .map(percent ->
                                Message.of("advice.limit", entry.option().group(), percent, entry.cheapShare()))
                        .stream())
                .toList();
        if (!limits.isEmpty()) {
            notices.add(Notice.warning("advice.holds-below", group, limits));
        }
        if (notices.isEmpty() && comparison.entries().stream().anyMatch(uncertain)) {
            notices.add(Notice.info("advice.holds-always", group));
        }
        return notices;
    }

    private List<Notice> meterDependence() {
        List<Notice> notices = new ArrayList<>();
        for (MeterClock clock : MeterClock.values()) {
            otherWinner(
                            contract -> requireNonNullElse(
                                            contract.meter().clock(),
                                            contract.zoneTable().defaultClock())
                                    != clock,
                            meter -> new MeterSetup(clock, meter.cheapHours(), meter.weekdaysOnly()))
                    .ifPresent(group -> notices.add(Notice.warning("advice.depends-on-clock", clock, group)));
        }
        comparison.entries().stream()
                .map(entry -> entry.contract().zoneTable().choice())
                .filter(Objects::nonNull)
                .limit(1)
                .flatMap(choice -> choice.placings().stream())
                .flatMap(hours -> otherWinner(
                        contract -> contract.zoneTable().choice() != null
                                && requireNonNull(contract.zoneTable().choice())
                                        .placings()
                                        .contains(hours),
                        meter -> new MeterSetup(meter.clock(), hours, meter.weekdaysOnly()))
                        .map(group -> Notice.warning("advice.depends-on-hours", hours, group))
                        .stream())
                .findFirst()
                .ifPresent(notices::add);
        return notices;
    }

    /** The group that wins when the affected contracts' meters are set otherwise, where that is another group. */
    private Optional<String> otherWinner(Predicate<Contract> affected, UnaryOperator<MeterSetup> change) {
        Comparison.Entry best = winner;
        Money lowest = null;
        for (Comparison.Entry entry : comparison.ranked()) {
            Contract contract = entry.contract();
            Money cost = entry.zoned() && affected.test(contract)
                    ? LastingCost.of(billing.bill(
                            entry.candidate().request().with(contract.withMeter(change.apply(contract.meter())))))
                    : entry.cost();
            if (lowest == null || cost.compareTo(lowest) < 0) {
                best = entry;
                lowest = cost;
            }
        }
        return best.option().equals(winner.option())
                ? Optional.empty()
                : Optional.of(best.option().group());
    }

    private List<Advice.MonthSaving> months(Comparison.Entry rival) {
        List<DateRange> all = winner.bill().period().byMonth();
        Function<DateRange, Money> won = costByMonth(winner);
        Function<DateRange, Money> lost = costByMonth(rival);
        return all.subList(Math.max(0, all.size() - MONTHS_SHOWN), all.size()).stream()
                .map(month -> new Advice.MonthSaving(month, lost.apply(month).minus(won.apply(month))))
                .toList();
    }

    /** A prosumer's credit is shared among the months as what it can pay for is. */
    private Function<DateRange, Money> costByMonth(Comparison.Entry entry) {
        Function<DateRange, Money> gross = grossByMonth(entry);
        Ledger ledger = entry.bill().ledger();
        if (ledger == null) {
            return gross;
        }
        Money credit = billing.bill(
                        entry.candidate().request().with(entry.usage()).crediting(null))
                .gross()
                .minus(entry.cost());
        BigDecimal whole = ledger.total(Ledger.Row::payable);
        return month -> {
            BigDecimal part = ledger.total(row -> row.days().equals(month) ? row.payable() : BigDecimal.ZERO);
            return gross.apply(month)
                    .minus(Money.of(Decimals.ratio(credit.amount().multiply(part), whole)));
        };
    }

    private Function<DateRange, Money> grossByMonth(Comparison.Entry entry) {
        BillRequest whole = entry.candidate().request();
        Supply supply = entry.contract().supply();
        return month -> {
            BigDecimal lastYear = supply.lastYearKwh() == null
                    ? null
                    : Decimals.share(
                            supply.lastYearKwh(), month.days(), whole.period().days());
            return billing.bill(new BillRequest(
                            entry.contract().withSupply(supply.withLastYear(lastYear)),
                            entry.usage().during(month),
                            Term.RUNNING,
                            whole.settings().withFractions(),
                            Adjustments.NONE))
                    .gross();
        };
    }
}
