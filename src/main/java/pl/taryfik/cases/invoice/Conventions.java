package pl.taryfik.cases.invoice;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ConventionInputs;

/** The other ways in which a seller may have counted months and rounded. */
final class Conventions {
    private Conventions() {}

    /** Every combination that differs from the case's own, by how many conventions it changes. */
    static SortedMap<Integer, List<InvoiceCause>> of(BillRequest request) {
        List<List<InvoiceCause>> combinations = List.of(List.of());
        for (List<InvoiceCause> alternatives : alternatives(request)) {
            List<List<InvoiceCause>> longer = new ArrayList<>(combinations);
            for (List<InvoiceCause> earlier : combinations) {
                alternatives.forEach(next -> longer.add(
                        Stream.concat(earlier.stream(), Stream.of(next)).toList()));
            }
            combinations = longer;
        }
        return combinations.stream()
                .filter(parts -> !parts.isEmpty())
                .collect(Collectors.groupingBy(
                        List::size, TreeMap::new, Collectors.mapping(Conventions::joined, Collectors.toList())));
    }

    private static List<List<InvoiceCause>> alternatives(BillRequest request) {
        Settings settings = request.settings();
        Habits habits = settings.habits(request.contract());
        Habits usual = Settings.DEFAULT.habits(request.contract());
        return List.of(
                Stream.of(PartMonths.values())
                        .filter(way -> way != settings.partMonths())
                        .map(way -> cause(
                                "invoice.cause.months." + way.id(),
                                ConventionInputs.PART_MONTHS,
                                way == PartMonths.WHOLE ? null : way))
                        .toList(),
                flipped(ConventionInputs.WHOLE_MONTHS_AT_CHANGE, settings.wholeMonthsAtChange(), false),
                flipped(ConventionInputs.LEVIES_BY_ZONE, habits.leviesByZone(), usual.leviesByZone()),
                flipped(ConventionInputs.VAT_PER_LINE, habits.vatPerLine(), usual.vatPerLine()),
                flipped(ConventionInputs.KEEP_FRACTIONS, settings.keepFractions(), false));
    }

    private static List<InvoiceCause> flipped(Input<YesOrNo> flag, boolean set, boolean usual) {
        YesOrNo answer = set ? YesOrNo.NO : YesOrNo.YES;
        return List.of(
                cause("invoice.cause.convention." + flag.id() + "." + answer.id(), flag, set == usual ? answer : null));
    }

    private static <T> InvoiceCause cause(String message, Input<T> input, @Nullable T value) {
        return new InvoiceCause(Message.of(message), Edits.of(input, value));
    }

    private static InvoiceCause joined(List<InvoiceCause> parts) {
        Edits changes = parts.stream().map(InvoiceCause::changes).reduce(Edits.NONE, Edits::and);
        return parts.size() == 1
                ? parts.get(0)
                : new InvoiceCause(
                        Message.of(
                                "bill.text",
                                parts.stream().map(InvoiceCause::description).toList()),
                        changes);
    }
}
