package pl.taryfik.io.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.text.Language;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** Writes a case's statement in each format. The case must hold only the values that count. */
public final class Statements {
    private Statements() {}

    /** The bill with its explanations and, on request, the comparison. */
    public static void writePdf(Path target, Library library, Case held, Texts texts, Handout handout) {
        Statement statement = Statement.of(library, held, texts, handout);
        StatementFormat.PDF.at(target).write(out -> out.write(PdfStatement.bytes(statement, texts)));
    }

    /** A workbook of the bill, a prosumer's ledger and the comparisons. */
    public static void writeXlsx(Path target, Library library, Case held, Texts texts, Compared compared) {
        List<Grid> grids = new ArrayList<>(List.of(BillGrid.of(library, held, texts)));
        LedgerTexts.of(library.bill(held), texts).map(LedgerParts::grid).ifPresent(grids::add);
        grids.addAll(ComparisonGrids.of(library, held, texts, compared));
        StatementFormat.XLSX.at(target).write(out -> Xlsx.write(grids, out));
    }

    /** The bill as one table. */
    public static void writeCsv(Path target, Library library, Case held, Texts texts) {
        Grid grid = BillGrid.of(library, held, texts);
        StatementFormat.CSV.at(target).write(out -> {
            CsvText csv = CsvText.to(out);
            for (Row<?> row : grid.rows()) {
                csv.row(row.cells());
            }
            csv.flush();
        });
    }

    /** The bill with tabs between its cells, to paste into a spreadsheet or a letter. */
    public static String tabbed(Library library, Case held, Texts texts) {
        char decimalMark = texts.language() == Language.PL ? ',' : '.';
        return BillGrid.of(library, held, texts).rows().stream()
                .map(row -> row.cells().stream()
                        .map(cell -> pasted(CsvText.cell(cell, decimalMark)))
                        .collect(Collectors.joining("\t")))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    // A spreadsheet would start a new cell at a tab or a line's end, and unwrap a cell that begins with a quote.
    private static String pasted(String cell) {
        String line = cell.replaceAll("\\t|\\R", " ");
        return line.startsWith("\"") ? "\"" + line.replace("\"", "\"\"") + "\"" : line;
    }
}
