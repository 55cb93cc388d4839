package pl.taryfik.cases.invoice;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;

/** A case being fitted to an invoice's rows. What the user has given overrules every value tried. */
final class Trial {
    /**
     * How badly a bill fits, the weightiest first.
     *
     * @param perKwh the charges per kWh that differ
     * @param under those of them that the invoice would have counted short, which is the rarer fault
     * @param rates the monthly rows whose rate it lacks
     * @param months the monthly charges that it counts otherwise
     */
    private record Misfit(long perKwh, long under, long rates, long months, long charges, Money amount) {
        static final Misfit WORST = new Misfit(Long.MAX_VALUE, 0, 0, 0, 0, Money.ZERO);
        static final Comparator<Misfit> ORDER = Comparator.comparingLong(Misfit::perKwh)
                .thenComparingLong(Misfit::under)
                .thenComparingLong(Misfit::rates)
                .thenComparingLong(Misfit::months)
                .thenComparingLong(Misfit::charges)
                .thenComparing(Misfit::amount);
    }

    private final Library library;
    private final Case given;
    private Edits inferred = Edits.NONE;
    private PrintedBill printed;
    private Case held;

    Trial(Library library, PrintedBill printed, Case given) {
        this.library = library;
        this.printed = printed;
        this.given = given;
        this.held = given.only();
    }

    Case held() {
        return held.overlaidBy(given);
    }

    PrintedBill printed() {
        return printed;
    }

    void zone(PrintedUse use) {
        printed = use.zoned(printed);
    }

    /** Without what the contract has no use for. */
    Case finished() {
        Case whole = held();
        return (library.form(whole).period() == null
                        ? whole
                        : library.relevant(whole).overlaidBy(given))
                .with(inferred);
    }

    void set(Edits changes) {
        held = held.with(changes);
    }

    <T> void set(Input<T> input, @Nullable T value) {
        held = held.with(input, value);
    }

    void noteInferred(Input<?> input) {
        if (!given.has(input)) {
            inferred = inferred.and(Inferred.mark(held, input));
        }
    }

    /** The bill with these changes; empty where there is none. */
    Optional<Bill> bill(Edits changes) {
        return library.tryBill(held.with(changes).overlaidBy(given));
    }

    boolean isCovered() {
        return bill(Edits.NONE).filter(Evidence::isCovered).isPresent();
    }

    /** Whether the bill with these changes has the rates of the invoice's rows for a charge. */
    boolean hasRates(Charge charge, Edits changes) {
        List<PrintedRow> rows = printed.of(charge).stream()
                .filter(row -> row.amount().signum() != 0)
                .toList();
        return !rows.isEmpty()
                && bill(changes)
                        .filter(bill -> rows.stream().allMatch(row -> prices(bill, row)))
                        .isPresent();
    }

    private static boolean prices(Bill bill, PrintedRow row) {
        return bill.lines().stream().anyMatch(line -> line.charge() == row.charge() && row.hasRate(line.rate()));
    }

    List<Finding> findings() {
        return bill(Edits.NONE).map(bill -> RowCheck.of(printed, bill)).orElse(List.of());
    }

    /** Takes the values that fit best, and notes them as inferred where others fit worse. */
    void infer(Choices choices) {
        if (choose(choices.ways())) {
            choices.inputs().forEach(this::noteInferred);
        }
    }

    /** Takes the first of the ways that fit best, and tells whether any fits worse. */
    boolean choose(List<Edits> ways) {
        List<Misfit> misfits = ways.stream()
                .map(way -> bill(way).map(this::misfit).orElse(Misfit.WORST))
                .toList();
        held = held.with(ways.get(misfits.indexOf(Collections.min(misfits, Misfit.ORDER))));
        return misfits.stream().distinct().count() > 1;
    }

    private boolean isMonthly(Finding finding) {
        return finding.lines().stream().noneMatch(line -> line.unit() == Unit.KWH)
                && finding.rows().stream()
                        .allMatch(row -> printed.rows().get(row).perMonth());
    }

    private Misfit misfit(Bill bill) {
        List<Finding> wrong =
                RowCheck.of(printed, bill).stream().filter(Finding::differs).toList();
        return new Misfit(
                wrong.stream().filter(finding -> !isMonthly(finding)).count(),
                wrong.stream()
                        .filter(finding ->
                                !isMonthly(finding) && finding.difference().signum() < 0)
                        .count(),
                printed.rows().stream()
                        .filter(row -> row.perMonth() && row.amount().signum() != 0)
                        .filter(row -> !prices(bill, row))
                        .count(),
                wrong.stream()
                        .filter(finding -> isMonthly(finding)
                                && !RowCheck.hasQuantity(
                                        finding.rows().stream()
                                                .map(printed.rows()::get)
                                                .toList(),
                                        finding.lines()))
                        .count(),
                wrong.size(),
                // The invoice's length tells the billing period better than the nearest rate does.
                Money.sum(
                        wrong,
                        finding -> finding.charge() == Charge.SUBSCRIPTION
                                ? Money.ZERO
                                : finding.difference().abs()));
    }
}
