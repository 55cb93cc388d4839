package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.PrintedInputs;

/** A case being fitted to an invoice's rows. What the user has given overrules every value tried. */
final class Trial {
    /** How badly a bill fits the invoice. */
    private record Misfit(long charges, Money amount) {
        static final Misfit WORST = new Misfit(Long.MAX_VALUE, Money.ZERO);
        static final Comparator<Misfit> ORDER =
                Comparator.comparingLong(Misfit::charges).thenComparing(Misfit::amount);
    }

    private final Library library;
    private final CaseSheet given;
    private final Map<String, String> inferred = new HashMap<>();
    private PrintedBill printed;
    private CaseSheet sheet;

    Trial(Library library, PrintedBill printed, CaseSheet given) {
        this.library = library;
        this.printed = printed;
        this.given = given;
        this.sheet = given.retaining(key -> false);
    }

    CaseSheet sheet() {
        return sheet.with(given.values());
    }

    PrintedBill printed() {
        return printed;
    }

    void zone(PrintedUse use) {
        printed = use.zoned(printed);
    }

    /** With the rows, and without what the contract has no use for. */
    CaseSheet finished() {
        BillForm form = library.form(sheet());
        return sheet().retaining(key -> form.period() == null
                        || form.asks(key)
                        || given.values().containsKey(key))
                .with(inferred)
                .with(PrintedInputs.values(printed));
    }

    void set(Map<String, String> changes) {
        sheet = sheet.with(changes);
    }

    void set(Input input, @Nullable Object value) {
        sheet = sheet.with(
                input, value instanceof BigDecimal figure ? Query.typed(figure) : Objects.toString(value, ""));
    }

    void noteInferred(Input input) {
        if (!given.has(input)) {
            inferred.put(PrintedInputs.INFERRED.key(input.id()), sheet.get(input));
        }
    }

    /** The bill with these changes; empty where there is none. */
    Optional<Bill> bill(Map<String, String> changes) {
        return Audit.billOf(library, sheet.with(changes).with(given.values()));
    }

    boolean isCovered() {
        return bill(Map.of()).filter(Audit::isCovered).isPresent();
    }

    /** By how much the invoice's charge is too high with these changes; empty where there is no bill. */
    Optional<Money> difference(Charge charge, Map<String, String> changes) {
        return bill(changes)
                .map(bill -> Money.sum(
                        RowCheck.of(printed, bill).stream()
                                .filter(finding -> finding.charge() == charge)
                                .toList(),
                        Finding::difference));
    }

    List<Finding> findings() {
        return bill(Map.of()).map(bill -> RowCheck.of(printed, bill)).orElse(List.of());
    }

    /** Every combination, the first choices first. */
    static List<Map<String, String>> ways(Map<Input, List<String>> choices) {
        List<Map<String, String>> ways = List.of(Map.of());
        for (Map.Entry<Input, List<String>> choice : choices.entrySet()) {
            ways = ways.stream()
                    .flatMap(way -> choice.getValue().stream().map(value -> {
                        Map<String, String> longer = new HashMap<>(way);
                        longer.put(choice.getKey().id(), value);
                        return longer;
                    }))
                    .toList();
        }
        return ways;
    }

    void infer(Map<Input, List<String>> choices) {
        if (choose(ways(choices))) {
            choices.keySet().forEach(this::noteInferred);
        }
    }

    /** Takes the first of the ways that fit best, and tells whether any fits worse. */
    boolean choose(List<Map<String, String>> ways) {
        List<Misfit> misfits = ways.stream().map(way -> misfit(way)).toList();
        sheet = sheet.with(ways.get(misfits.indexOf(Collections.min(misfits, Misfit.ORDER))));
        return misfits.stream().distinct().count() > 1;
    }

    private Misfit misfit(Map<String, String> changes) {
        return bill(changes)
                .map(bill -> RowCheck.of(printed, bill).stream()
                        .filter(Finding::differs)
                        .toList())
                .map(wrong -> new Misfit(
                        wrong.size(),
                        Money.sum(wrong, finding -> finding.difference().abs())))
                .orElse(Misfit.WORST);
    }
}
