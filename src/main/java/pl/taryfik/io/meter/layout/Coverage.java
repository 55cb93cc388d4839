package pl.taryfik.io.meter.layout;

import java.time.LocalDate;
import java.util.Arrays;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.series.Totals;

/** What a value covers, in a table that puts daily and monthly totals under the instant at which they start. */
public enum Coverage {
    INTERVAL,
    DAY,
    MONTH;

    /**
     * A value at midnight with no other until the next day is a total, unless it stands alone among intervals.
     *
     * @param own the times at which one sensor has values, oldest first
     * @param columns all times of the table
     */
    public static Coverage[] of(long[] own, long[] columns) {
        Coverage[] coverage = new Coverage[own.length];
        Arrays.fill(coverage, INTERVAL);
        for (int from = 0; from < own.length; from++) {
            int to = from;
            boolean firstOfItsDay = from == 0 || day(own[from - 1]).isBefore(day(own[from]));
            while (firstOfItsDay && to < own.length && opensEmptyDay(own, to)) {
                to++;
            }
            if (to - from > 1) {
                for (int index = from; index < to; index++) {
                    boolean firsts = index + 1 < to ? isFirst(own[index + 1]) : coverage[index - 1] == MONTH;
                    coverage[index] = firsts && isFirst(own[index]) ? MONTH : DAY;
                }
            } else if (to > from && own.length == 1) {
                coverage[0] = ofOnly(own[0], columns);
            }
            from = to;
        }
        return coverage;
    }

    /** A single value covers as much as the other sensors' times do. */
    private static Coverage ofOnly(long stamp, long[] columns) {
        LocalDate day = day(stamp);
        long last = Arrays.stream(columns).map(Stamp::second).max().orElseThrow() / 60;
        if (last <= Stamp.minute(stamp) + 60L) {
            return INTERVAL;
        }
        return day.getDayOfMonth() == 1 && last > Warsaw.startMinute(day.plusDays(1)) ? MONTH : DAY;
    }

    private static boolean opensEmptyDay(long[] own, int index) {
        LocalDate day = day(own[index]);
        // A logger that was never told its time zone ends its days by UTC.
        return (Stamp.minute(own[index]) == Warsaw.startMinute(day) || Stamp.isMidnight(own[index]))
                && (index + 1 == own.length || day(own[index + 1]).isAfter(day));
    }

    private static boolean isFirst(long stamp) {
        return day(stamp).getDayOfMonth() == 1;
    }

    private static LocalDate day(long stamp) {
        return Warsaw.timeAt(Stamp.minute(stamp)).toLocalDate();
    }

    /** The stamp that a table of such values alone would have. */
    public long label(long stamp) {
        return this == INTERVAL ? stamp : Totals.label(day(stamp), this == MONTH, Stamp.line(stamp));
    }
}
