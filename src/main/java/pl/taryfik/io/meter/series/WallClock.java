package pl.taryfik.io.meter.series;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.io.meter.cell.Stamp;

/** Places one series' clock times in Europe/Warsaw, telling autumn's two like hours apart by their order. */
final class WallClock {
    private static final ZoneRules RULES = Warsaw.ZONE.getRules();

    private final Set<Long> passedOnce = new HashSet<>();

    // The last stretch of clock minutes found to have one offset, so that the zone's rules are seldom asked.
    private int steadyFrom;
    private int steadyTo;
    private int offset;
    private int previous;
    private boolean turnedBack;

    static int minuteOf(LocalDateTime time) {
        return (int) (time.toEpochSecond(ZoneOffset.UTC) / 60);
    }

    /** Whether spring leaves this clock minute out. */
    boolean skips(int clockMinute) {
        ZoneOffsetTransition change = changeAt(clockMinute);
        return change != null && change.isGap();
    }

    /** Refuses a counter read in the hour that spring left out. A 2:00 in place of 3:00 is the change itself. */
    void checkReadings(Series series) {
        for (int row = 0; row + 1 < series.size(); row++) {
            long stamp = series.stamp(row);
            int minute = Stamp.minute(stamp);
            if (!Stamp.has(stamp, Stamp.INSTANT)
                    && series.value(row) > 0
                    && skips(minute)
                    && (minute % 60 != 0 || Stamp.minute(series.stamp(row + 1)) == minute + 60)) {
                throw new SkippedHour(series, row);
            }
        }
    }

    boolean repeats(int clockMinute) {
        ZoneOffsetTransition change = changeAt(clockMinute);
        return change != null && change.isOverlap();
    }

    /** The epoch minute of the next row. A time that spring leaves out lands in the hour before the change. */
    int place(int clockMinute, long stamp) {
        ZoneOffsetTransition change = changeAt(clockMinute);
        int before = previous;
        previous = clockMinute;
        if (change == null) {
            turnedBack = false;
            return clockMinute - offset;
        }
        boolean later = change.isGap() || Stamp.has(stamp, Stamp.WINTER);
        if (!later) {
            turnedBack |= clockMinute < before && before < minuteOf(change.getDateTimeBefore());
            long key = (long) clockMinute * (Stamp.MOST_ZONES + 1) + Stamp.zone(stamp);
            later = passedOnce.remove(key) || turnedBack;
            if (!later) {
                passedOnce.add(key);
            }
        }
        return clockMinute - (later ? change.getOffsetAfter() : change.getOffsetBefore()).getTotalSeconds() / 60;
    }

    private @Nullable ZoneOffsetTransition changeAt(int clockMinute) {
        return clockMinute >= steadyFrom && clockMinute < steadyTo ? null : lookUp(clockMinute);
    }

    private @Nullable ZoneOffsetTransition lookUp(int clockMinute) {
        LocalDateTime time = LocalDateTime.ofEpochSecond(clockMinute * 60L, 0, ZoneOffset.UTC);
        ZoneOffsetTransition change = RULES.getTransition(time);
        if (change == null) {
            ZoneOffset steady = RULES.getOffset(time);
            Instant instant = time.toInstant(steady);
            ZoneOffsetTransition last = RULES.previousTransition(instant.plusSeconds(1));
            ZoneOffsetTransition next = RULES.nextTransition(instant);
            offset = steady.getTotalSeconds() / 60;
            steadyFrom = Math.max(minuteOf(last.getDateTimeBefore()), minuteOf(last.getDateTimeAfter()));
            steadyTo = next == null
                    ? Integer.MAX_VALUE
                    : Math.min(minuteOf(next.getDateTimeBefore()), minuteOf(next.getDateTimeAfter()));
        }
        return change;
    }
}
