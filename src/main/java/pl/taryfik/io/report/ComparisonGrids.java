package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** A case's comparisons for a spreadsheet, a sheet each. */
final class ComparisonGrids {
    private ComparisonGrids() {}

    /** A comparison that cannot be made says why, and does not hold back the bill. */
    static List<Grid> of(Library library, Case held, Texts texts, Compared compared) {
        CaseComparison comparisons = new CaseComparison(library, held);
        List<Grid> grids = new ArrayList<>();
        if (compared.hasAdvice()) {
            grids.add(grid("report.ranking", texts, () -> {
                YearlyAdvice yearly = comparisons.advise(Basis.ofAdviser(held).rates());
                Advice advice = yearly.groups();
                List<Row<?>> rows = new ArrayList<>(List.of(Row.strong(ComparisonBlocks.answer(advice, texts))));
                rows.addAll(rows(yearly.year(), advice.comparison(), PriceAdvice.of(advice), texts));
                return rows;
            }));
        }
        if (compared.hasSideBySide(held)) {
            grids.add(grid("report.side-by-side", texts, () -> {
                Ranking ranking = comparisons.rank(Basis.sideBySide(held));
                return rows(ranking, ranking.comparison(), PriceAdvice.of(ranking.comparison()), texts);
            }));
        }
        return grids;
    }

    private static Grid grid(String nameKey, Texts texts, Supplier<List<Row<?>>> content) {
        List<Row<?>> rows;
        try {
            rows = content.get();
        } catch (InputException e) {
            rows = List.of(Row.of(texts.of(e.reason())));
        }
        List<Integer> widths = new ArrayList<>(List.of(52));
        widths.addAll(Collections.nCopies(Charge.values().length + 6, 22));
        return new Grid(texts.get(nameKey), widths, rows);
    }

    private static List<Row<?>> rows(
            Ranking ranking, Comparison comparison, Optional<PriceAdvice> offers, Texts texts) {
        List<Charge> charges = Comparison.charges(comparison.rankedWithAlternatives());
        List<String> heading = new ArrayList<>(Stream.of(
                        "compare.column.contract",
                        "bill.total.gross",
                        "compare.column.difference",
                        "report.column.percent",
                        "bill.total.net")
                .map(texts::get)
                .toList());
        if (comparison.hasDeposit()) {
            heading.add(2, texts.get("compare.column.cost"));
        }
        charges.forEach(charge -> heading.add(texts.capitalized(charge)));
        List<Row<?>> rows = new ArrayList<>(
                List.of(Row.of(ComparisonBlocks.basis(ranking, texts)), Row.of(""), new Row<>(true, heading)));
        for (Comparison.Entry entry : comparison.rankedWithAlternatives()) {
            List<Object> cells = new ArrayList<>(List.of(
                    new BillTexts(texts).contract(entry.contract()),
                    entry.gross(),
                    comparison.extraCost(entry),
                    comparison.extraPercent(entry),
                    entry.bill().net()));
            if (comparison.hasDeposit()) {
                cells.add(2, entry.cost());
            }
            charges.forEach(charge ->
                    cells.add(entry.net(charge).map(Object.class::cast).orElse("")));
            rows.add(new Row<>(false, cells));
        }
        offers.ifPresent(prices -> {
            rows.addAll(List.of(Row.of(""), Row.strong(texts.get("dynamic.title"))));
            Stream.concat(prices.answers().stream(), prices.cautions().stream())
                    .forEach(sentence -> rows.add(Row.of(texts.of(sentence))));
        });
        rows.addAll(Grid.notices(comparison.notices(), texts));
        return rows;
    }
}
