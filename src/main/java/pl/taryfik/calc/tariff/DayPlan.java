package pl.taryfik.calc.tariff;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The zone of each of a day's 24 hours, as a position in the table's list of zones. */
final class DayPlan {
    private final int[] zoneOfHour;
    private final int[] runEnds;

    private DayPlan(int[] zoneOfHour) {
        this.zoneOfHour = zoneOfHour;
        int[] ends = new int[24];
        int runs = 0;
        for (int hour = 1; hour <= 24; hour++) {
            if (hour == 24 || zoneOfHour[hour] != zoneOfHour[hour - 1]) {
                ends[runs++] = hour;
            }
        }
        this.runEnds = Arrays.copyOf(ends, runs);
    }

    /** Puts the given hours in their zones, and all others in the zone at position {@code otherwise}. */
    static DayPlan of(List<Zone> zones, Map<Zone, List<HourRange>> hours, int otherwise) {
        int[] zoneOfHour = new int[24];
        Arrays.fill(zoneOfHour, otherwise);
        hours.forEach((zone, ranges) -> {
            int position = zones.indexOf(zone);
            for (HourRange range : ranges) {
                for (int offset = 0; offset < range.length(); offset++) {
                    zoneOfHour[(range.from() + offset) % 24] = position;
                }
            }
        });
        return new DayPlan(zoneOfHour);
    }

    int zoneAt(int hour) {
        return zoneOfHour[hour];
    }

    /** Reports the hours before {@code endHour} as runs, with hour 0 at the epoch hour {@code origin}. */
    void visit(long origin, int endHour, int day, ZoneSchedule.RunVisitor visitor) {
        int from = 0;
        for (int end : runEnds) {
            visitor.visit(day, origin + from, origin + Math.min(end, endHour), zoneOfHour[from]);
            if (end >= endHour) {
                return;
            }
            from = end;
        }
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DayPlan plan && Arrays.equals(zoneOfHour, plan.zoneOfHour);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(zoneOfHour);
    }
}
