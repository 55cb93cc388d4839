package pl.taryfik.io.report;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pl.taryfik.calc.core.Money;
import pl.taryfik.text.Row;

/** Writes grids as a workbook in which numbers and dates are real, and text is never a formula. */
final class Xlsx {
    // Excel calls a workbook damaged when a cell holds more.
    private static final int LONGEST_TEXT = 32_767;

    private Xlsx() {}

    static void write(List<Grid> grids, OutputStream out) throws IOException {
        Workbook book = new Workbook(out, StatementFormat.CREATOR, null);
        for (Grid grid : grids) {
            Worksheet sheet = book.newWorksheet(grid.name());
            for (int column = 0; column < grid.widths().size(); column++) {
                sheet.width(column, grid.widths().get(column));
            }
            for (int row = 0; row < grid.rows().size(); row++) {
                Row<?> content = grid.rows().get(row);
                for (int column = 0; column < content.cells().size(); column++) {
                    put(sheet, row, column, content.cells().get(column));
                    if (content.strong()) {
                        sheet.style(row, column).bold().set();
                    }
                }
            }
        }
        book.finish();
    }

    private static void put(Worksheet sheet, int row, int column, Object value) {
        if (value instanceof Money money) {
            sheet.value(row, column, money.amount());
            sheet.style(row, column).format("#,##0.00").set();
        } else if (value instanceof BigDecimal number) {
            sheet.value(row, column, number);
        } else if (value instanceof LocalDate date) {
            sheet.value(row, column, date);
            sheet.style(row, column).format("yyyy-mm-dd").set();
        } else if (value instanceof String text && !text.isEmpty()) {
            sheet.value(row, column, text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT - 1) + "…" : text);
        }
    }
}
