package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.List;
import pl.taryfik.text.LedgerTable;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** A prosumer's ledger in a statement and in a workbook. */
final class LedgerParts {
    private LedgerParts() {}

    static List<Statement.Block> blocks(LedgerTexts words) {
        List<Statement.Block> blocks = new ArrayList<>();
        for (LedgerTable table : LedgerTable.of(words)) {
            List<Statement.Column> columns = new ArrayList<>();
            for (String title : table.columns()) {
                columns.add(new Statement.Column(title, columns.isEmpty() ? 1.6f : 1, !columns.isEmpty()));
            }
            blocks.add(new Statement.Words(Statement.Style.HEADING, table.title()));
            blocks.add(new Statement.Table(
                    columns,
                    table.lines().stream()
                            .map(line -> line.worded(words.texts()))
                            .toList()));
            blocks.add(new Statement.Words(Statement.Style.ASIDE, String.join(" ", table.notes())));
        }
        return blocks;
    }

    static Grid grid(LedgerTexts words) {
        List<Row<?>> rows = new ArrayList<>();
        for (LedgerTable table : LedgerTable.of(words)) {
            rows.add(Row.strong(table.title()));
            rows.add(new Row<>(true, table.columns()));
            table.lines().forEach(line -> rows.add(row(line, words.texts())));
            table.notes().forEach(note -> rows.add(Row.of(note)));
            rows.add(Row.of(""));
        }
        return new Grid(words.worded("name"), List.of(32, 15, 16, 14, 14, 14, 14, 14, 14, 60), rows);
    }

    /** A price stays a number, so its source and the mark of an estimate follow the row. */
    private static Row<?> row(Row<Object> line, Texts texts) {
        List<Object> cells = new ArrayList<>(line.cells());
        for (int column = 0; column < line.cells().size(); column++) {
            if (cells.get(column) instanceof LedgerTable.Price price) {
                cells.set(column, price.perMwh());
                cells.add(texts.get("ledger.basis." + price.basis().id()));
            }
        }
        return new Row<>(line.strong(), cells);
    }
}
