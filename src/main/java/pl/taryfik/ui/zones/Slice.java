package pl.taryfik.ui.zones;

import java.util.EnumSet;
import java.util.Set;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;

/** The consumption of half-open epoch minutes, by zone, in millionths of a kWh. */
final class Slice {
    private static final int ZONES = Zone.values().length;

    private final long from;
    private final long to;
    private final long missingMinutes;
    private final long[] byZone = new long[ZONES];
    private final Set<Zone> zones = EnumSet.noneOf(Zone.class);
    private long total;

    Slice(long from, long to, long missingMinutes) {
        this.from = from;
        this.to = to;
        this.missingMinutes = missingMinutes;
    }

    @SuppressWarnings("EnumOrdinal") // An array, since a frame of the timeline adds thousands of runs.
    void add(Zone zone, long millionths) {
        zones.add(zone);
        byZone[zone.ordinal()] += millionths;
        total += millionths;
    }

    @SuppressWarnings("EnumOrdinal")
    long in(Zone zone) {
        return byZone[zone.ordinal()];
    }

    long from() {
        return from;
    }

    long to() {
        return to;
    }

    long total() {
        return total;
    }

    /** The zones that any of its minutes fall in. */
    Set<Zone> zones() {
        return zones;
    }

    long missingMinutes() {
        return missingMinutes;
    }

    /** Whether it has no data at all, which is not the same as no use. */
    boolean isGap() {
        return missingMinutes == to - from;
    }

    DateRange days() {
        return daysOf(from, to);
    }

    /** The days that half-open epoch minutes touch. */
    static DateRange daysOf(long from, long to) {
        return new DateRange(
                Warsaw.timeAt(from).toLocalDate(), Warsaw.timeAt(to - 1).toLocalDate());
    }
}
