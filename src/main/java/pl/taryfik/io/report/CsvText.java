package pl.taryfik.io.report;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Money;

/** Streams rows as Polish Excel reads them: a byte-order mark, semicolons and decimal commas, in any language. */
public final class CsvText implements Flushable {
    private static final Pattern FORMULA_START = Pattern.compile("[\\s\\u00a0]*[=+\\-@]");

    private final CsvWriter csv;

    /** Begins the table; the writer must encode UTF-8, and is never closed here. */
    public CsvText(Writer out) throws IOException {
        out.write('\ufeff');
        this.csv = CsvWriter.builder().fieldSeparator(';').build(out);
    }

    public static CsvText to(OutputStream out) throws IOException {
        return new CsvText(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    }

    /** Money, decimals and whole numbers stay numbers and a date stays a date; anything else is text. */
    public void row(List<?> cells) throws IOException {
        try {
            csv.writeRecord(cells.stream().map(value -> cell(value, ',')).toList());
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    @Override
    public void flush() throws IOException {
        csv.flush();
    }

    /** Text that a spreadsheet would take for a formula gets an apostrophe before it. */
    static String cell(Object value, char decimalMark) {
        if (value instanceof Money money) {
            return cell(money.amount(), decimalMark);
        } else if (value instanceof BigDecimal number) {
            return number.toPlainString().replace('.', decimalMark);
        }
        String text = value.toString();
        boolean whole = value instanceof Integer || value instanceof Long;
        return !whole && FORMULA_START.matcher(text).lookingAt() ? "'" + text : text;
    }
}
