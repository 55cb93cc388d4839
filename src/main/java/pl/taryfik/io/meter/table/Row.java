package pl.taryfik.io.meter.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** The cells of one row, trimmed, in a buffer that is reused so that reading makes no garbage. */
public final class Row {
    private static final int MOST_CHARS = 32_000_000;
    private static final Pattern PERSONAL_NUMBER = Pattern.compile("(?<![\\d.,])\\d{8,}");

    private char[] chars = new char[256];
    private int[] bounds = new int[16];
    private int size;
    private int filled;
    private int line;

    public static Row of(int line, List<String> cells) {
        Row row = new Row();
        row.begin(line);
        cells.forEach(row::add);
        return row;
    }

    void begin(long number) {
        renumber(number);
        size = 0;
        filled = 0;
    }

    void renumber(long number) {
        if (number > Limits.ROWS) {
            throw Limits.tooManyValues();
        }
        line = (int) number;
    }

    void add(String cell) {
        add(cell.toCharArray(), 0, cell.length());
    }

    void add(char[] source, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(source[from])) {
            from++;
        }
        while (to > from && isPadding(source[to - 1])) {
            to--;
        }
        int end = bounds[size] + to - from;
        if (end > chars.length || size + 1 == bounds.length || size > Limits.INTERVALS) {
            grow(end);
        }
        System.arraycopy(source, from, chars, bounds[size], to - from);
        bounds[++size] = end;
        filled = to > from ? size : filled;
    }

    void extendLast(String more) {
        String whole = text(size - 1) + more;
        size--;
        add(whole);
    }

    private void grow(int end) {
        if (end > MOST_CHARS || size > Limits.INTERVALS) {
            throw Limits.tooManyValues();
        }
        chars = end > chars.length ? Arrays.copyOf(chars, end + end / 2) : chars;
        bounds = size + 1 == bounds.length ? Arrays.copyOf(bounds, size * 2) : bounds;
    }

    // Besides spaces: the ="…" and the apostrophe with which spreadsheets are told to keep a text.
    private static boolean isPadding(char c) {
        return c <= '\''
                ? c <= ' ' || c == '"' || c == '\''
                : c == '=' || (c >= 0xA0 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    public int line() {
        return line;
    }

    /** The number of cells up to the last one that holds anything. */
    public int width() {
        return filled;
    }

    public char[] chars() {
        return chars;
    }

    /** A column that the row lacks, such as -1, is an empty cell. */
    public int start(int column) {
        return column >= 0 && column < size ? bounds[column] : 0;
    }

    public int end(int column) {
        return column >= 0 && column < size ? bounds[column + 1] : 0;
    }

    public boolean isEmpty(int column) {
        return start(column) == end(column);
    }

    public String text(int column) {
        return new String(chars, start(column), end(column) - start(column));
    }

    public boolean holds(int column, char[] text) {
        return Arrays.equals(chars, start(column), end(column), text, 0, text.length);
    }

    /** The first cells as text, none longer than a column's name can be. */
    public List<String> texts() {
        return IntStream.range(0, Math.min(200, filled))
                .mapToObj(column -> new String(chars, start(column), Math.min(300, end(column) - start(column))))
                .toList();
    }

    /** A cell as a message may show it: short, and without a metering point's or a payer's number. */
    public String shown(int column) {
        return shown(text(column));
    }

    public static String shown(String text) {
        String start = text.length() > 60 ? text.substring(0, 60) + "…" : text;
        return PERSONAL_NUMBER.matcher(start).replaceAll("…").replaceAll("\\p{Cc}", " ");
    }

    public InputException fault(String key, Object... arguments) {
        return faultAt(line, key, arguments);
    }

    /** The same fault, with the number of this row. */
    public InputException located(InputException fault) {
        return fault.retold("meter.at-row", Integer.toString(line), fault.reason());
    }

    public static InputException faultAt(int line, String key, Object... arguments) {
        return InputException.of("meter.at-row", Integer.toString(line), Message.of(key, arguments));
    }
}
