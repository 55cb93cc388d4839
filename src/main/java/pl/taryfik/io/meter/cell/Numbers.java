package pl.taryfik.io.meter.cell;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.WrittenNumbers;

/** Reads one table's numbers exactly, with either decimal mark, in millionths. */
public final class Numbers {
    /** An empty cell, or a word for no data. */
    public static final long BLANK = Long.MIN_VALUE;

    private static final long INVALID = Long.MIN_VALUE + 1;
    /** A fall of up to 10 Wh is a logger's rounding. */
    static final long SLIGHT = 10_000;

    private static final long LARGEST = 100_000_000_000_000_000L;
    private static final Set<String> NO_DATA =
            Set.of("brak", "brakdanych", "bd", "na", "nd", "nan", "null", "none", "unknown", "unavailable");
    private static final Pattern DASHES = Pattern.compile("\\p{Pd}+");
    private static final Pattern LIKE_SPACE = Pattern.compile("['\\h]");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([.,'\\h])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d{1,20})?");

    // By decimal mark, the point first: whether a number proved it, and one in which it could part thousands.
    private final boolean[] proven = new boolean[2];
    private final @Nullable InputException[] doubts = new InputException[2];
    private final Signs signs = new Signs();
    private final BitSet slightlyNegative = new BitSet();

    /** A value that cannot be negative, or {@link LoadProfile#MISSING}. */
    public long energy(Row row, int column, ValueUnit unit) {
        return notNegative(signed(row, column, unit), row, column);
    }

    /** The same for a series that the table may write with a minus throughout. */
    public long energy(Row row, int column, ValueUnit unit, Channel channel) {
        return notNegative(signs.unsigned(channel, signed(row, column, unit), row, column), row, column);
    }

    public Signs signs() {
        return signs;
    }

    private long notNegative(long value, Row row, int column) {
        if (value < 0 && value >= -SLIGHT) {
            slightlyNegative.set(row.line());
            return 0;
        } else if (value < 0 && value != BLANK) {
            throw row.fault("meter.negative", row.shown(column));
        }
        return value == BLANK ? LoadProfile.MISSING : value;
    }

    /** A value or {@link #BLANK}. */
    public long signed(Row row, int column, ValueUnit unit) {
        long value = parse(row, column, unit);
        if (value == INVALID) {
            throw row.fault("meter.not-a-number", row.shown(column));
        }
        return value;
    }

    /** Every decimal of a cell, for a sum that is rounded only afterwards. */
    public Optional<BigDecimal> exact(Row row, int column, ValueUnit unit, Channel channel) {
        long value = energy(row, column, unit, channel);
        if (value == LoadProfile.MISSING) {
            return Optional.empty();
        }
        BigDecimal written = WrittenNumbers.value(plain(row.text(column))).movePointRight(unit.exponent());
        return Optional.of(value > 0 ? written.abs() : BigDecimal.ZERO);
    }

    /** The first row in which a slightly negative value was read as zero. */
    public OptionalInt firstZeroed() {
        return slightlyNegative.stream().findFirst();
    }

    /** A number with or without a percent sign; negative where there is none. */
    public long percent(Row row, int column) {
        long value = parse(row, column, ValueUnit.KWH);
        return value != INVALID
                ? value
                : parse(Row.of(row.line(), List.of(row.text(column).replace("%", ""))), 0, ValueUnit.KWH);
    }

    public boolean isNumber(Row row, int column) {
        return parse(row, column, ValueUnit.KWH) > INVALID;
    }

    /** Refuses a table in which "1,234" stands among numbers with a decimal point, or the other way round. */
    public void checkMarks() {
        for (int mark = 0; mark < 2; mark++) {
            InputException doubt = doubts[mark];
            if (doubt != null && !proven[mark] && (proven[1 - mark] || doubts[1 - mark] != null)) {
                throw doubt;
            }
        }
    }

    private long parse(Row row, int column, ValueUnit unit) {
        if (row.isEmpty(column)) {
            return BLANK;
        }
        long value = digits(row, column, LoadProfile.SCALE + unit.exponent());
        return value == INVALID ? unusual(row, column, unit) : value;
    }

    private long unusual(Row row, int column, ValueUnit unit) {
        String text = row.text(column);
        if (NO_DATA.contains(Spelling.joined(text)) || DASHES.matcher(text).matches()) {
            return BLANK;
        }
        return digits(Row.of(row.line(), List.of(plain(text))), 0, LoadProfile.SCALE + unit.exponent());
    }

    /** Without a typographic minus and marks between thousands. */
    private static String plain(String text) {
        String signed = text.replace('−', '-');
        return GROUPED.matcher(signed).matches()
                ? WrittenNumbers.ungrouped(
                        LIKE_SPACE.matcher(signed).replaceAll(" "), WrittenNumbers.decimalMark(signed))
                : signed;
    }

    /** Reads the row's characters in place, since nearly every cell of a large file ends here. */
    private long digits(Row row, int column, int scale) {
        char[] chars = row.chars();
        int at = row.start(column);
        int end = row.end(column);
        if (at == end || end - at > 60) {
            return INVALID;
        }
        boolean negative = chars[at] == '-';
        at += negative || chars[at] == '+' ? 1 : 0;
        int first = at;
        int mark = -1;
        int shift = scale;
        long value = 0;
        for (; at < end; at++) {
            char c = chars[at];
            if (c >= '0' && c <= '9') {
                boolean room = value < LARGEST;
                value = room ? value * 10 + (c - '0') : value;
                shift += (room ? 0 : 1) - (mark < 0 ? 0 : 1);
            } else if ((c == '.' || c == ',') && mark < 0) {
                mark = at;
            } else {
                break;
            }
        }
        if (at - first == (mark < 0 ? 0 : 1)) {
            return INVALID;
        }
        if (at < end) {
            String rest = new String(chars, at, end - at);
            if (!rest.matches("[eE][-+]?[0-9]{1,3}")) {
                return INVALID;
            }
            shift += Integer.parseInt(rest.substring(1));
        }
        if (mark >= 0) {
            note(row, column, chars[mark], end - mark == 4 && mark > first && mark - first <= 3 && chars[first] != '0');
        }
        value = shifted(value, shift);
        return negative && value != INVALID ? -value : value;
    }

    private void note(Row row, int column, char mark, boolean mayPartThousands) {
        int index = mark == '.' ? 0 : 1;
        if (!mayPartThousands) {
            proven[index] = true;
        } else if (!proven[index] && doubts[index] == null) {
            doubts[index] = row.fault("meter.mixed-marks", row.shown(column));
        }
    }

    private static long shifted(long digits, int shift) {
        long value = digits;
        for (int step = 0; step < shift && value < LARGEST; step++) {
            value *= 10;
        }
        for (int step = -1; step >= shift; step--) {
            value = (value + (step == shift ? 5 : 0)) / 10;
        }
        return value < LARGEST ? value : INVALID;
    }
}
