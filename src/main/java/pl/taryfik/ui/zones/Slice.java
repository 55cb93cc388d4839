package pl.taryfik.ui.zones;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;

/** The consumption of half-open epoch minutes, by zone, in millionths of a kWh. */
final class Slice {

    private final long from;
    private final long to;
    private final long missingMinutes;
    private final Map<Zone, long[]> byZone = new TreeMap<>();
    private long total;
    private long exported;
    private long exportMissingMinutes;
    private boolean hasExport;

    Slice(long from, long to, long missingMinutes) {
        this.from = from;
        this.to = to;
        this.missingMinutes = missingMinutes;
    }

    void add(Zone zone, long millionths) {
        byZone.computeIfAbsent(zone, any -> new long[1])[0] += millionths;
        total += millionths;
    }

    void measureExport(LoadProfile export) {
        exported = export.sumMinutes(from, to);
        exportMissingMinutes = export.missingIn(from, to) * export.stepMinutes();
        hasExport = exportMissingMinutes < to - from;
    }

    /** Whether any export was measured, be it zero. */
    boolean hasExport() {
        return hasExport;
    }

    long exported() {
        return exported;
    }

    long exportMissingMinutes() {
        return exportMissingMinutes;
    }

    long in(Zone zone) {
        long[] sum = byZone.get(zone);
        return sum == null ? 0 : sum[0];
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
        return byZone.keySet();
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
