package pl.taryfik.io.meter.series;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.table.Limits;

/** One series placed in equal intervals, while files are still being merged. */
final class Grid {
    private final int start;
    private final int step;
    private final long[] values;
    private final BitSet estimated = new BitSet();
    private final BitSet spread = new BitSet();

    /** Covers half-open epoch minutes, every interval still missing. */
    Grid(long from, long to, int step) {
        Limits.checkDays((to - from) / 1440);
        this.start = (int) (from / step * step);
        this.step = step;
        long size = (to - start + step - 1) / step;
        if (size > Limits.INTERVALS) {
            throw Limits.tooManyValues();
        }
        this.values = new long[(int) Math.max(1, size)];
        Arrays.fill(values, LoadProfile.MISSING);
    }

    static Grid of(LoadProfile profile) {
        Grid grid = new Grid(profile.startMinute(), profile.endMinute(), profile.stepMinutes());
        Arrays.setAll(grid.values, profile::value);
        return grid;
    }

    int step() {
        return step;
    }

    int size() {
        return values.length;
    }

    int indexOf(long minute) {
        return (int) (minute - start) / step;
    }

    long minuteOf(int index) {
        return start + (long) index * step;
    }

    long get(int index) {
        return values[index];
    }

    void set(int index, long value, boolean doubtful) {
        values[index] = value;
        if (doubtful || !estimated.isEmpty()) {
            estimated.set(index, doubtful);
        }
    }

    void add(int index, long value, boolean doubtful) {
        set(index, Math.addExact(Math.max(0, values[index]), value), doubtful || estimated.get(index));
    }

    /** Notes that the interval's value is only a share of a day's or a month's total. */
    void markSpread(int index) {
        spread.set(index);
    }

    boolean spread() {
        return !spread.isEmpty();
    }

    boolean spreadAt(long minute) {
        return minute >= start && spread.get(indexOf(minute));
    }

    /** The intervals whose value is an estimate or incomplete. */
    int estimated() {
        return estimated.cardinality();
    }

    long filled() {
        return Arrays.stream(values)
                .filter(value -> value != LoadProfile.MISSING)
                .count();
    }

    LoadProfile profile() {
        return LoadProfile.of(start, step, values);
    }

    /** Adds series in a step that all of theirs divide. An interval that some of them lack is marked incomplete. */
    static Grid sum(List<Grid> parts) {
        if (parts.size() == 1) {
            return parts.get(0);
        }
        int common = IntStream.rangeClosed(1, 60)
                .filter(step -> parts.stream().allMatch(part -> step % part.step == 0))
                .findFirst()
                .orElseThrow();
        return sum(parts, common);
    }

    /** Adds the parts of one series, such as its phases, any of which may be spread totals. None is marked incomplete. */
    static Grid sumByHour(List<Grid> parts) {
        Grid sum = sum(parts, 60);
        sum.estimated.clear();
        return sum;
    }

    private static Grid sum(List<Grid> parts, int step) {
        Grid sum = new Grid(
                parts.stream().mapToLong(part -> part.start).min().orElseThrow(),
                parts.stream()
                        .mapToLong(part -> part.minuteOf(part.size()))
                        .max()
                        .orElseThrow(),
                step);
        int[] covered = new int[sum.size()];
        for (Grid part : parts) {
            for (int from = 0; from < part.size(); from++) {
                int index = sum.indexOf(part.minuteOf(from));
                if (part.values[from] != LoadProfile.MISSING) {
                    sum.add(index, part.values[from], part.estimated.get(from));
                    covered[index] += part.step;
                    if (part.spread.get(from)) {
                        sum.markSpread(index);
                    }
                }
            }
        }
        int whole = Arrays.stream(covered).max().orElseThrow();
        IntStream.range(0, covered.length)
                .filter(index -> covered[index] > 0 && covered[index] < whole)
                .forEach(sum.estimated::set);
        return sum;
    }

    /** This series with another laid over it, in the longer of their two steps. */
    Grid under(Grid later, Overlaps overlaps) {
        int longer = Math.max(step, later.step);
        Grid merged = new Grid(
                Math.min(start, later.start),
                Math.max(minuteOf(size()), later.minuteOf(later.size())),
                longer % step == 0 && longer % later.step == 0 ? longer : 60);
        merged.lay(this, overlaps);
        merged.lay(later, overlaps);
        return merged;
    }

    private void lay(Grid other, Overlaps overlaps) {
        for (int from = 0; from < other.size(); ) {
            int index = indexOf(other.minuteOf(from));
            boolean shared = other.spread.get(from);
            boolean doubtful = false;
            int lacking = step / other.step;
            long sum = LoadProfile.MISSING;
            for (; from < other.size() && other.minuteOf(from) < minuteOf(index + 1); from++) {
                if (other.values[from] != LoadProfile.MISSING) {
                    sum = Math.addExact(Math.max(0, sum), other.values[from]);
                    doubtful |= other.estimated.get(from);
                    lacking--;
                }
            }
            // Neither a part of an interval nor a share of a total displaces what was measured whole.
            boolean taken = values[index] != LoadProfile.MISSING;
            if (sum == LoadProfile.MISSING || (taken && (lacking > 0 || (shared && !spread.get(index))))) {
                continue;
            }
            if (taken) {
                overlaps.see(minuteOf(index), values[index], sum);
            }
            set(index, sum, doubtful || lacking > 0);
            if (shared || spread()) {
                spread.set(index, shared);
            }
        }
    }
}
