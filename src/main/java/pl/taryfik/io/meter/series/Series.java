package pl.taryfik.io.meter.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.table.Limits;
import pl.taryfik.io.meter.table.Row;

/** One series as a table gave it: stamps and values in the order of the rows, not yet placed in time. */
public final class Series {

    private final boolean power;
    private final List<Series> parts = new ArrayList<>();
    private final Map<Long, Map<String, Long>> zoneColumns = new HashMap<>();
    private long[] stamps = new long[1024];
    private long[] values = new long[1024];
    private int size;
    private List<String> zones = List.of();

    public Series(boolean power) {
        this.power = power;
    }

    public void add(long stamp, long value) {
        if (size == stamps.length) {
            int room = size + Math.min(size, 1 << 18);
            stamps = Arrays.copyOf(stamps, room);
            values = Arrays.copyOf(values, room);
        }
        stamps[size] = stamp;
        values[size++] = value;
    }

    /** One of the series that this one is the sum of, and that must be placed one by one, such as a phase's counter. */
    public Series part(int index) {
        while (parts.size() <= index) {
            parts.add(new Series(power));
        }
        return parts.get(index);
    }

    /** The parts that hold any value. */
    List<Series> parts() {
        return parts.stream().filter(Series::hasValues).toList();
    }

    /** Whether the values are mean power rather than energy. */
    boolean power() {
        return power;
    }

    int size() {
        return size;
    }

    long stamp(int index) {
        return stamps[index];
    }

    long value(int index) {
        return values[index];
    }

    public void forgetValues() {
        Arrays.fill(values, 0, size, LoadProfile.MISSING);
    }

    boolean hasValues() {
        return Arrays.stream(values, 0, size).anyMatch(value -> value != LoadProfile.MISSING);
    }

    /** The file's names of the zones that the stamps count from 1. */
    public void nameZones(List<String> names) {
        zones = List.copyOf(names);
    }

    List<String> zones() {
        return zones;
    }

    /** Whether there are so few times yet that they may be days, whose zones are worth keeping. */
    public boolean takesZones() {
        return zoneColumns.size() < Limits.DAYS;
    }

    /** What a zone's own column holds of the value at this time. */
    public void addZone(long stamp, String name, long value) {
        zoneColumns
                .computeIfAbsent(Stamp.second(stamp), time -> new HashMap<>())
                .put(name, Math.max(0, value));
    }

    /** A row's energy by the name of its zone, from the zones' columns or else from its label. */
    Map<String, Long> byZone(int index) {
        int zone = Stamp.zone(stamps[index]);
        return zone > 0
                ? Map.of(zones.get(zone - 1), values[index])
                : zoneColumns.getOrDefault(Stamp.second(stamps[index]), Map.of());
    }

    /** Lets a row stand for all zones. */
    void makeTotal(int index) {
        stamps[index] = Stamp.inZone(stamps[index], 0);
    }

    void forget(int index) {
        values[index] = LoadProfile.MISSING;
    }

    /** Turns a fixed clock's times into moments. */
    void settle(FileClock clock) {
        parts.forEach(part -> part.settle(clock));
        for (int index = 0; clock.fixed() && index < size; index++) {
            if (!Stamp.has(stamps[index], Stamp.INSTANT | Stamp.DATE_ONLY)) {
                stamps[index] = Stamp.later(stamps[index], -60L * clock.offset()) | Stamp.INSTANT;
            }
        }
    }

    InputException fault(int index, String key, Object... arguments) {
        return Row.faultAt(Stamp.line(stamps[index]), key, arguments);
    }

    /** Turns a series whose newest row came first. */
    public void putOldestFirst() {
        parts.forEach(Series::putOldestFirst);
        int rising = 0;
        for (int index = 1; index < size; index++) {
            long earlier = stamps[index - 1];
            long later = stamps[index];
            // A 00:00 among hours may close its own date, so it tells nothing of the direction.
            if (Stamp.isMidnight(earlier) == Stamp.isMidnight(later)) {
                rising += Long.signum(Stamp.second(later) - Stamp.second(earlier));
            }
        }
        for (int low = 0; rising < 0 && low < size / 2; low++) {
            swap(stamps, low, size - 1 - low);
            swap(values, low, size - 1 - low);
        }
    }

    private static void swap(long[] array, int one, int other) {
        long kept = array[one];
        array[one] = array[other];
        array[other] = kept;
    }
}
