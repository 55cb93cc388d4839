package pl.taryfik.io.meter.cell;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.table.Limits;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.WrittenDates;

/** Reads one table's times, and its ranges of time by their starts, as {@link Stamp}s. */
public final class Stamps {

    private static final int DAY = TimeParser.DAY;
    private static final long BAD = TimeParser.BAD;
    private static final long EARLIEST =
            LocalDate.of(WrittenDates.FIRST_YEAR, 1, 1).toEpochDay() * DAY - 3600;
    private static final long LATEST =
            LocalDate.of(WrittenDates.LAST_YEAR + 1, 1, 1).toEpochDay() * DAY;
    private static final int LONGEST_RANGE = 90;
    private static final Pattern BETWEEN = Pattern.compile("[\\p{Pd}/~]|\\h(do|to)\\h");
    private static final Pattern AROUND = Pattern.compile("(?i)^(od|from)\\h+|\\h*(\\(CE[ST/C]+\\)|\\(?UTC\\)?)$");
    private static final Pattern CLOCK = Pattern.compile("(?i)\\d\\d?a?([:.]\\d\\d){0,2}(\\h?[ap]m)?");

    private final TimeParser parser;
    private long earliest = Long.MAX_VALUE;
    private long latest;
    private boolean ranges;

    // Of the cell last read.
    private int marks;
    private boolean range;

    public Stamps(LocalDate serialZero, DateOrder.First first) {
        this.parser = new TimeParser(serialZero, first);
    }

    public DateOrder order() {
        return parser.order();
    }

    public DayFractions fractions() {
        return parser.fractions();
    }

    /** Whether the last time was a range, so that its stamp is a start. */
    public boolean wasRange() {
        return range;
    }

    /** Whether the last time was autumn's added hour, written 2A. */
    public boolean wasAddedHour() {
        return !range && parser.lettered();
    }

    /** Whether the rows read hold ranges; they then all do. */
    public boolean areRanges() {
        return ranges;
    }

    /** {@code clock} is the column of the time of day where that stands apart, else -1. */
    public long read(Row row, int column, int clock) {
        long second = seconds(row, column, clock);
        if (second == BAD || (latest > 0 && range != ranges)) {
            return Stamp.NONE;
        } else if (second < EARLIEST || second > LATEST) {
            throw row.fault("meter.year", row.shown(column), "" + WrittenDates.FIRST_YEAR, "" + WrittenDates.LAST_YEAR);
        }
        ranges = range;
        earliest = Math.min(earliest, second);
        latest = Math.max(latest, second);
        if (latest - earliest > (long) Limits.DAYS * DAY) {
            throw row.located(InputException.tooLarge("meter.too-long", Limits.YEARS));
        }
        return Stamp.of(second, marks, row.line());
    }

    /** The stamp of a cell that need not be a time at all. */
    public long probe(Row row, int column) {
        return probe(row, column, -1);
    }

    public long probe(Row row, int column, int clock) {
        long second = seconds(row, column, clock);
        return second < EARLIEST || second > LATEST ? Stamp.NONE : Stamp.of(second, marks, row.line());
    }

    private long seconds(Row row, int column, int clock) {
        long second = parser.seconds(row, column, clock);
        marks = parser.marks();
        range = false;
        if (second == BAD) {
            second = clock < 0 ? startOf(row.text(column), "") : startOf(row.text(clock), row.text(column));
            range = second != BAD;
        }
        return second;
    }

    /** Tries each dash in turn, since dates have dashes too. {@code date} is empty unless it has its own column. */
    private long startOf(String cell, String date) {
        if (cell.length() > LONGEST_RANGE) {
            return BAD;
        }
        String text = AROUND.matcher(cell).replaceAll("");
        for (Matcher between = BETWEEN.matcher(text); between.find(); ) {
            Row halves = Row.of(0, List.of(text.substring(0, between.start()), text.substring(between.end()), date));
            long start = date.isEmpty() ? parser.seconds(halves, 0, -1) : parser.seconds(halves, 2, 0);
            marks = parser.marks();
            if (start != BAD && isEnd(halves, start)) {
                marks |= cell.toUpperCase(Locale.ROOT).contains("UTC") ? Stamp.INSTANT : 0;
                return start;
            }
        }
        return BAD;
    }

    /** A range is a part of a day, a whole day or a whole month. */
    private boolean isEnd(Row halves, long start) {
        if (CLOCK.matcher(halves.text(1)).matches()) {
            return !Stamp.has(marks, Stamp.DATE_ONLY);
        }
        long end = parser.seconds(halves, 1, -1);
        boolean offsetAtEndOnly = Stamp.has(parser.marks() & ~marks, Stamp.INSTANT);
        if (end == BAD || offsetAtEndOnly || Stamp.has(marks, Stamp.MONTH_ONLY)) {
            return false;
        }
        LocalDate first = LocalDate.ofEpochDay(start / DAY);
        long overMonth = end - start - (long) first.lengthOfMonth() * DAY;
        if (start % DAY == 0 && first.getDayOfMonth() == 1 && overMonth <= 0 && overMonth >= -DAY) {
            marks |= Stamp.MONTH_ONLY | Stamp.DATE_ONLY;
            return true;
        }
        // Autumn's clock runs backwards within a range, and its day has 25 hours.
        return end - start >= -3600 && end - start <= DAY + 3600;
    }
}
