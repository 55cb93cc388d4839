package pl.taryfik.io.meter.cell;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.WrittenDates;

/** Parses a date and its time of day, however a portal or a spreadsheet spelt them. */
final class TimeParser {

    static final long BAD = Long.MIN_VALUE;
    static final int DAY = 86_400;

    private final DateOrder order = new DateOrder();
    private final long serialZero;
    private final boolean monthFirst;
    private final DayFractions fractions = new DayFractions();
    private char[] lastDate = new char[0];
    private long lastDay;

    // The cell being read.
    private char[] chars = new char[0];
    private int at;
    private int end;
    private int length;
    private int marks;
    private boolean lettered;

    TimeParser(LocalDate serialZero, DateOrder.First first) {
        this.serialZero = serialZero.toEpochDay();
        this.monthFirst = first == DateOrder.First.MONTH_FIRST;
    }

    DateOrder order() {
        return order;
    }

    DayFractions fractions() {
        return fractions;
    }

    /** The {@link Stamp} marks of the last time. */
    int marks() {
        return marks;
    }

    /** Whether the last time was written like 2A:00. */
    boolean lettered() {
        return lettered;
    }

    /** Seconds as in a {@link Stamp}, or {@link #BAD}; {@code clock} is the column of the time of day, else -1. */
    long seconds(Row row, int column, int clock) {
        point(row, column);
        long second = parse(row, clock);
        return second == BAD ? respelt(row, column, clock) : second;
    }

    /** A serial number or a yyyyMMdd that was saved as 4.5745E+04 or 20250329.0, provided no digit was lost. */
    private long respelt(Row row, int column, int clock) {
        String text = row.text(column).replace(',', '.');
        if (!text.matches("\\d{8}\\.0{1,9}|\\d\\.\\d{4,20}[eE]\\+?0?[479]") || new BigDecimal(text).scale() < 0) {
            return BAD;
        }
        point(
                Row.of(
                        row.line(),
                        List.of(new BigDecimal(text).stripTrailingZeros().toPlainString())),
                0);
        return parse(row, clock);
    }

    private long parse(Row row, int clock) {
        marks = 0;
        lettered = false;
        // Most rows begin with the same date as the row before.
        int shared = lastDate.length;
        if (shared > 0 && end - at > shared && Arrays.equals(chars, at, at + shared, lastDate, 0, shared)) {
            at += shared;
            return timeOn(lastDay, row, clock);
        }
        int start = at;
        long first = number();
        if (length == 5) {
            long serial = fractionOfDay();
            return serial == BAD ? BAD : withClock((serialZero + first) * DAY + serial, row, clock);
        } else if (length == 9 || length == 10 || length == 13) {
            marks = Stamp.INSTANT;
            long second = length == 13 ? first / 1000 : first + Math.round(fraction());
            return at == end ? second : BAD;
        }
        long day = length == 8 ? day(first / 10_000, first / 100 % 100, first % 100) : date(first);
        if (day == BAD) {
            return BAD;
        }
        if (at < end && standsBeforeTime(chars[at]) && marks == 0) {
            lastDate = Arrays.copyOfRange(chars, start, at + 1);
            lastDay = day;
        }
        return timeOn(day, row, clock);
    }

    private long timeOn(long day, Row row, int clock) {
        while (at < end && standsBeforeTime(chars[at])) {
            at++;
        }
        if (at == end) {
            marks |= Stamp.DATE_ONLY;
            return withClock(day * DAY, row, clock);
        }
        long time = time(false);
        return time == BAD ? BAD : time == 0 ? withClock(day * DAY, row, clock) : day * DAY + time;
    }

    private static boolean standsBeforeTime(char c) {
        return c == ' ' || c == 'T' || (!Character.isDigit(c) && ("t,r.".indexOf(c) >= 0 || Character.isSpaceChar(c)));
    }

    private long withClock(long second, Row row, int clock) {
        if (clock < 0) {
            return second;
        }
        long time = fractions.seconds(row, clock);
        if (time < 0) {
            point(row, clock);
            time = time(true);
        } else {
            marks |= time == DAY ? Stamp.DAY_END : 0;
            order.seeHours();
        }
        marks &= ~Stamp.DATE_ONLY;
        return time == BAD ? BAD : second + time;
    }

    private long date(long first) {
        int firstLength = length;
        if (firstLength == 0) {
            long month = monthName();
            long day = number();
            skipSeparators();
            return length == 4 ? month(day, month) : day(year(), month, day);
        }
        char separator = at < end ? chars[at] : ' ';
        if (!skipSeparators() || firstLength == 3 || firstLength > 4) {
            return BAD;
        }
        long second = number();
        if (length == 0) {
            long month = monthName();
            return firstLength == 4 ? BAD : day(year(), month, first);
        } else if (at == end) {
            return firstLength == 4 && length == 2 && separator != '.'
                    ? month(first, second)
                    : length == 4 && firstLength == 2 ? month(second, first) : BAD;
        } else if (chars[at++] != separator) {
            return BAD;
        } else if (firstLength == 4) {
            return day(first, second, number());
        }
        long year = year();
        if (separator == '.') {
            return day(year, second, first);
        }
        boolean swapped = second > 12 || (monthFirst && first <= 12);
        // 25-06-02 may have its year at either end.
        long day =
                length == 2 && separator == '-' ? BAD : day(year, swapped ? first : second, swapped ? second : first);
        if (day != BAD) {
            order.see((int) first, (int) second, (int) year);
        }
        return day;
    }

    private long year() {
        long year = number();
        return length == 4 ? year : length == 2 ? WrittenDates.fullYear((int) year, WrittenDates.FIRST_YEAR) : -1;
    }

    private long month(long year, long month) {
        marks |= Stamp.MONTH_ONLY;
        return day(year, month, 1);
    }

    private long day(long year, long month, long day) {
        LocalDate date = WrittenDates.day(year, month, day);
        return date == null ? BAD : date.toEpochDay();
    }

    private long monthName() {
        int start = at;
        while (at < end && Character.isLetter(chars[at])) {
            at++;
        }
        String name = Spelling.joined(new String(chars, start, at - start));
        skipSeparators();
        return name.length() < 3 ? 0 : WrittenDates.month(name.substring(0, 3));
    }

    /** Seconds from midnight, less the offset from UTC where one is given. */
    private long time(boolean hourSuffices) {
        boolean iso = !hourSuffices && (chars[at - 1] == 'T' || chars[at - 1] == 't');
        long hour = number();
        long minute = 0;
        long second = 0;
        lettered = hour == 2 && (end - at == 1 || (end - at > 1 && chars[at + 1] == ':')) && (take('A') || take('a'));
        marks |= lettered ? Stamp.WINTER : 0;
        if (length == 0 || length > 2) {
            return BAD;
        } else if (take(':') || take('.')) {
            minute = twoDigits();
            if (take(':')) {
                iso |= !hourSuffices;
                second = twoDigits();
            }
        } else if (!hourSuffices) {
            return BAD;
        }
        if (hour > 24 || minute > 59 || second > 59 || (hour == 24 && minute + second > 0)) {
            return BAD;
        }
        marks |= hour == 24 ? Stamp.DAY_END : 0;
        long time = hour * 3600 + minute * 60 + second + Math.round(fraction());
        while (at < end && chars[at] != '+' && Character.isSpaceChar(chars[at])) {
            at++;
        }
        if (hour % 12 != 0 || minute > 0) {
            order.seeHours();
        }
        // Outside ISO 8601, 00:00-01:00 is a range of hours rather than an offset.
        return at == end ? time : chars[at] == '+' || (iso && chars[at] == '-') ? offset(time) : suffix(time);
    }

    private long offset(long time) {
        int sign = chars[at++] == '+' ? 1 : -1;
        long value = number();
        long hours = length == 4 ? value / 100 : length == 0 ? 99 : value;
        long minutes = length == 4 ? value % 100 : take(':') ? twoDigits() : 0;
        marks |= Stamp.INSTANT;
        return at < end || hours > 14 || minutes > 59 ? BAD : time - sign * (hours * 3600 + minutes * 60);
    }

    private long suffix(long time) {
        boolean zulu = end - at == 1 && (chars[at] == 'Z' || chars[at] == 'z');
        String word = zulu ? "utc" : Spelling.joined(new String(chars, at, end - at));
        long result = time;
        if (word.startsWith("am") || word.startsWith("pm")) {
            if (time >= 13 * 3600) {
                return BAD;
            }
            result = time % (DAY / 2) + (word.startsWith("pm") ? DAY / 2 : 0);
            word = word.substring(2);
        }
        marks |= word.equals("utc") ? Stamp.INSTANT : word.equals("czasuzimowego") ? Stamp.WINTER : 0;
        return switch (word) {
            case "", "utc", "czasuzimowego", "czasuletniego" -> result;
            default -> BAD;
        };
    }

    /** The decimals of a serial number; a few of them cannot carry seconds. */
    private long fractionOfDay() {
        double fraction = fraction();
        if (at < end) {
            return BAD;
        } else if (fraction == 0) {
            marks |= Stamp.DATE_ONLY;
        }
        return WrittenDates.seconds(fraction, length < 6);
    }

    private double fraction() {
        if (!take('.') && !take(',')) {
            return 0;
        }
        long digits = number();
        return digits == 0 ? 0 : (double) digits / Math.pow(10, Math.min(length, 15));
    }

    private void point(Row row, int column) {
        chars = row.chars();
        at = row.start(column);
        end = row.end(column);
    }

    /** The value of up to 15 leading digits; {@link #length} counts them all. */
    private long number() {
        int start = at;
        int next = start;
        long value = 0;
        for (; next < end && chars[next] >= '0' && chars[next] <= '9'; next++) {
            value = next - start < 15 ? value * 10 + (chars[next] - '0') : value;
        }
        at = next;
        length = next - start;
        return value;
    }

    private long twoDigits() {
        long value = number();
        return length == 2 ? value : 99;
    }

    private boolean take(char wanted) {
        boolean found = at < end && chars[at] == wanted;
        at += found ? 1 : 0;
        return found;
    }

    private boolean skipSeparators() {
        int start = at;
        while (at < end && (chars[at] == ' ' || (chars[at] >= ',' && chars[at] <= '/'))) {
            at++;
        }
        return at > start;
    }
}
