package pl.taryfik.cases.invoice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.PartMonths;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Habits;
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
                                way == PartMonths.WHOLE ? "" : way.id()))
                        .toList(),
                flipped(ConventionInputs.WHOLE_MONTHS_AT_CHANGE, settings.wholeMonthsAtChange(), false),
                flipped(ConventionInputs.LEVIES_BY_ZONE, habits.leviesByZone(), usual.leviesByZone()),
                flipped(ConventionInputs.VAT_PER_LINE, habits.vatPerLine(), usual.vatPerLine()),
                flipped(ConventionInputs.KEEP_FRACTIONS, settings.keepFractions(), false));
    }

    private static List<InvoiceCause> flipped(Input<?> flag, boolean set, boolean usual) {
        String answer = (set ? YesOrNo.NO : YesOrNo.YES).id();
        return List.of(cause("invoice.cause.convention." + flag.id() + "." + answer, flag, set == usual ? answer : ""));
    }

    private static InvoiceCause cause(String message, Input<?> input, String value) {
        return new InvoiceCause(Message.of(message), Map.of(input.id(), value));
    }

    private static InvoiceCause joined(List<InvoiceCause> parts) {
        Map<String, String> changes = new HashMap<>();
        parts.forEach(part -> changes.putAll(part.changes()));
        return parts.size() == 1
                ? parts.get(0)
                : new InvoiceCause(
                        Message.of(
                                "bill.text",
                                parts.stream().map(InvoiceCause::description).toList()),
                        changes);
    }
}
