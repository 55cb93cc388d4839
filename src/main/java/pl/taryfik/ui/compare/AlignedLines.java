package pl.taryfik.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.LabelGrid;

/** The compared bills charge by charge, with their totals and differences. */
final class AlignedLines extends LabelGrid {
    private final Texts texts;

    AlignedLines(Texts texts) {
        this.texts = texts;
        setId("aligned-lines");
    }

    void display(Comparison comparison) {
        List<Comparison.Entry> entries = comparison.entries();
        List<Row<String>> rows = new ArrayList<>();
        rows.add(row(
                true,
                texts.get("bill.column.item"),
                IntStream.range(0, entries.size())
                        .mapToObj(index -> SideBySideViewModel.shortName(comparison, index))));
        for (Comparison.Row charge : comparison.rows()) {
            rows.add(row(
                    false,
                    texts.capitalized(charge.charge()),
                    charge.amounts().stream()
                            .map(amount -> amount.map(texts::of).orElse("–"))));
        }
        rows.add(row(
                true,
                texts.get("bill.total.net"),
                entries.stream().map(entry -> texts.of(entry.bill().net()))));
        rows.add(row(
                false,
                "VAT",
                entries.stream().map(entry -> texts.of(entry.bill().vat()))));
        rows.add(row(true, texts.get("bill.total.gross"), entries.stream().map(entry -> texts.of(entry.gross()))));
        if (comparison.hasDeposit()) {
            rows.add(row(
                    false,
                    texts.get("compare.column.credit"),
                    entries.stream().map(entry -> texts.signed(entry.cost().minus(entry.gross())))));
            rows.add(
                    row(true, texts.get("compare.column.cost"), entries.stream().map(entry -> texts.of(entry.cost()))));
        }
        rows.add(row(
                false,
                texts.get("compare.column.difference"),
                entries.stream().map(entry -> texts.signed(comparison.extraCost(entry)))));
        rows.add(row(
                false,
                texts.get("compare.column.difference") + ", %",
                entries.stream().map(entry -> texts.of(comparison.extraPercent(entry)) + "%")));
        if (comparison.shared() != null) {
            rows.add(row(
                    false,
                    texts.get("compare.whole"),
                    entries.stream().map(entry -> texts.of(entry.wholeBill().gross()))));
        }
        display(rows, entries.indexOf(comparison.cheapest()) + 1);
    }

    private static Row<String> row(boolean strong, String name, Stream<String> values) {
        return new Row<>(strong, Stream.concat(Stream.of(name), values).toList());
    }
}
