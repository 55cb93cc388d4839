package pl.taryfik.io.meter.series;

import java.time.LocalDate;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Stamp;

/** A series' time labels in whole minutes, with what they show of its step and of the meaning of 00:00. */
public final class Labels {
    public static final int DAY = 1440;

    private final Series series;
    private final int[] minutes;
    private final boolean lastMinutes;
    private final Timing timing;
    private final FileClock clock;

    Labels(Series series, Timing timing, FileClock clock) {
        this.clock = clock;
        this.series = series;
        this.timing = timing;
        this.minutes = new int[series.size()];
        // By most rows, so that one damaged label is reported rather than turning ends into starts.
        int last = 0;
        for (int index = 0; timing != Timing.START && index < minutes.length; index++) {
            last += Stamp.minute(series.stamp(index)) % 5 == 4 ? 1 : 0;
        }
        this.lastMinutes = last > minutes.length * 0.9;
        for (int index = 0; index < minutes.length; index++) {
            minutes[index] = (int) ((Stamp.second(series.stamp(index)) + (lastMinutes ? 60 : 30)) / 60);
        }
    }

    int minute(int index) {
        return minutes[index];
    }

    FileClock clock() {
        return clock;
    }

    boolean areEnds() {
        return lastMinutes || timing == Timing.END || timing == Timing.END_SAME_DATE;
    }

    /** Whether the rows are totals of days or months: every label is a midnight in Poland. */
    boolean areDays() {
        return (minutes.length > 1 || Stamp.has(series.stamp(0), Stamp.DATE_ONLY))
                && IntStream.range(0, minutes.length).allMatch(index -> onClock(index) % DAY == 0);
    }

    /** The day that a total belongs to. */
    LocalDate day(int index) {
        long stamp = series.stamp(index);
        boolean ownDate = timing == Timing.END_SAME_DATE && !lastMinutes && !Stamp.has(stamp, Stamp.DAY_END);
        boolean closes = areEnds() && !ownDate && !Stamp.has(stamp, Stamp.DATE_ONLY);
        return LocalDate.ofEpochDay(onClock(index) / DAY - (closes ? 1L : 0L));
    }

    private int onClock(int index) {
        if (clock.fixed() && minutes[index] % DAY != 0 && !Stamp.has(series.stamp(index), Stamp.INSTANT)) {
            return WallClock.minuteOf(
                    Warsaw.timeAt((long) minutes[index] - clock.offset()).toLocalDateTime());
        }
        return Stamp.has(series.stamp(index), Stamp.INSTANT) && !Stamp.has(series.stamp(index), Stamp.DATE_ONLY)
                ? WallClock.minuteOf(Warsaw.timeAt(minutes[index]).toLocalDateTime())
                : minutes[index];
    }

    Steps steps() {
        return new Steps(series, minutes, areEnds());
    }

    /** Moves each 00:00 that closes its own date to the next date; tells whether the rows' order was overruled. */
    boolean settleMidnights(int step) {
        if (!areEnds() || lastMinutes) {
            return false;
        }
        int own = 0;
        for (int index = 0; index < minutes.length; index++) {
            if (!isMidnight(index)) {
                continue;
            }
            int before = index == 0 ? DAY : minutes[index - 1] - minutes[index];
            int after = index + 1 == minutes.length ? 0 : minutes[index + 1] - minutes[index];
            if (before != 0 && Math.abs(before) < DAY) {
                own += Integer.signum(before);
            } else if (after > 0 && after < 2 * DAY) {
                own += after > DAY ? 1 : -1;
            }
        }
        // Sorting by time puts each 00:00 at the head of the date that it closes.
        boolean sorted = timing == Timing.END_SAME_DATE
                && own < 0
                && isMidnight(0)
                && (minutes[minutes.length - 1] + step) % DAY == 0;
        if (own > 0 || sorted || (own == 0 && timing == Timing.END_SAME_DATE)) {
            for (int index = 0; index < minutes.length; index++) {
                minutes[index] += isMidnight(index) ? DAY : 0;
            }
        }
        return sorted;
    }

    private boolean isMidnight(int index) {
        return minutes[index] % DAY == 0 && !Stamp.has(series.stamp(index), Stamp.DAY_END | Stamp.INSTANT);
    }
}
