package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.text.CostColours;
import pl.taryfik.text.Texts;

/** Bills as bars that are split by where the money goes. */
final class CostChart {

    private CostChart() {}

    /** One bill, with each part's amount in the legend. */
    static Statement.Chart of(Bill bill, Texts texts) {
        List<Statement.Key> legend = new ArrayList<>();
        Map<Statement.Key, Money> parts = parts(bill.netByCategory(), bill.gross(), texts);
        parts.forEach(
                (key, amount) -> legend.add(new Statement.Key(key.colour(), key.name() + "\u00a0" + texts.of(amount))));
        return new Statement.Chart(List.of(new Statement.Bar("", shares(parts, length(parts)), "")), legend);
    }

    /** Several bills on the scale of the dearest. */
    static Statement.Chart of(List<Comparison.Entry> entries, Function<Comparison.Entry, String> label, Texts texts) {
        Function<Comparison.Entry, Map<Statement.Key, Money>> parts =
                entry -> parts(entry.costByCategory(), entry.cost(), texts);
        Money longest = Collections.max(
                entries.stream().map(entry -> length(parts.apply(entry))).toList());
        return new Statement.Chart(
                entries.stream()
                        .map(entry -> new Statement.Bar(
                                label.apply(entry), shares(parts.apply(entry), longest), texts.of(entry.cost())))
                        .toList(),
                entries.stream()
                        .flatMap(entry -> parts.apply(entry).keySet().stream())
                        .distinct()
                        .toList());
    }

    /** A credit has no length, so it is named in the legend and left out of the bar. */
    private static Money length(Map<Statement.Key, Money> parts) {
        return Money.sum(parts.values(), amount -> amount.signum() > 0 ? amount : Money.ZERO);
    }

    private static List<Statement.Part> shares(Map<Statement.Key, Money> parts, Money whole) {
        return parts.entrySet().stream()
                .filter(part -> part.getValue().signum() > 0)
                .map(part -> new Statement.Part(
                        part.getKey().colour(),
                        Decimals.ratio(part.getValue().amount(), whole.amount()).floatValue()))
                .toList();
    }

    private static Map<Statement.Key, Money> parts(Map<Charge.Category, Money> nets, Money gross, Texts texts) {
        Map<Statement.Key, Money> parts = new LinkedHashMap<>();
        nets.forEach(
                (category, net) -> parts.put(new Statement.Key(CostColours.of(category), texts.of(category)), net));
        parts.put(
                new Statement.Key(CostColours.VAT, texts.get("report.vat")),
                gross.minus(Money.sum(nets.values(), net -> net)));
        return parts;
    }
}
