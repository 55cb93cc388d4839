package pl.taryfik.io.meter.series;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Stamp;

/** Turns a counter's states or gains, read at uneven times, into intervals. */
final class Registers {
    /** Readings further apart tell how much was used, but not in which hour. */
    private static final int CLOSE_SECONDS = 2 * 3600;

    private static final int ROW_BITS = 24;

    private final Series series;

    /** Epoch seconds with the row's index in the low bits, sorted. */
    private final long[] readings;

    private final CounterFaults faults = new CounterFaults();

    Registers(Series series) {
        if (series.power()) {
            throw InputException.unsupported("meter.power-needs-step");
        }
        this.series = series;
        this.readings = new long[series.size()];
        WallClock clock = new WallClock();
        for (int row = 0; row < readings.length; row++) {
            long stamp = series.stamp(row);
            long second = Stamp.second(stamp);
            long instant = Stamp.has(stamp, Stamp.INSTANT)
                    ? second
                    : clock.place(Stamp.minute(stamp), stamp) * 60L + second % 60;
            readings[row] = (instant << ROW_BITS) | row;
        }
        Arrays.sort(readings);
    }

    List<Message> warnings(Channel channel) {
        return faults.warnings(channel);
    }

    Grid grid(Timing timing) {
        int first = 0;
        while (value(series, first) == LoadProfile.MISSING) {
            first++;
        }
        int last = readings.length - 1;
        while (value(series, last) == LoadProfile.MISSING) {
            last--;
        }
        if (second(first) == second(last)) {
            throw InputException.of("meter.one-reading");
        }
        // The first gain is taken to cover as long as the one after it.
        long from =
                timing == Timing.REGISTER ? second(first) : first > 0 ? second(first - 1) : 2 * second(0) - second(1);
        long spacing = usualSpacing();
        boolean quarters = spacing < 1350 && Arrays.stream(readings).allMatch(each -> (each >>> ROW_BITS) % 900 == 0);
        Grid grid = new Grid(from / 60, (second(last) + 59) / 60, quarters ? 15 : 60);
        List<Gains> counters = new ArrayList<>();
        for (Series counter : series.parts().isEmpty() ? List.of(series) : series.parts()) {
            Gains steps = timing == Timing.REGISTER ? advances(counter, first, last) : gains(counter, first, from);
            steps.judgeLeaps(timing == Timing.REGISTER, faults);
            counters.add(steps);
        }
        place(grid, counters);
        // Daily readings are no better than daily totals.
        for (int index = 0; spacing > 20 * 3600 && index < grid.size(); index++) {
            grid.markSpread(index);
        }
        return grid;
    }

    /** The median time between readings, which one long outage does not move. */
    private long usualSpacing() {
        return IntStream.range(1, readings.length)
                .mapToLong(index -> second(index) - second(index - 1))
                .sorted()
                .skip((readings.length - 2) / 2)
                .findFirst()
                .orElse(0);
    }

    private Gains gains(Series counter, int first, long start) {
        Gains steps = new Gains(readings.length);
        for (int index = first; index < readings.length; index++) {
            long from = index == first ? start : second(index - 1);
            if (value(series, index) != LoadProfile.MISSING && from < second(index)) {
                steps.add(from, second(index), value(counter, index));
            }
        }
        return steps;
    }

    private Gains advances(Series counter, int first, int last) {
        int[] read = IntStream.rangeClosed(first, last)
                .filter(index -> value(counter, index) != LoadProfile.MISSING)
                .toArray();
        return new Counter(
                        Arrays.stream(read).mapToLong(this::second).toArray(),
                        Arrays.stream(read)
                                .mapToLong(index -> value(counter, index))
                                .toArray(),
                        faults)
                .steps();
    }

    /** An interval that only some of the phases cover is billed, and marked as incomplete. */
    private static void place(Grid grid, List<Gains> counters) {
        BitSet partial = new BitSet();
        for (Gains steps : counters) {
            BitSet lacking = new BitSet();
            lacking.set(0, grid.size());
            for (int step = 0; step < steps.size(); step++) {
                if (steps.energy(step) != LoadProfile.MISSING) {
                    share(grid, steps.from(step), steps.to(step), steps.energy(step), lacking);
                }
            }
            partial.or(lacking);
        }
        partial.stream()
                .filter(index -> grid.get(index) != LoadProfile.MISSING)
                .forEach(index -> grid.add(index, 0, true));
    }

    /** Shares energy evenly in time; running totals are rounded, so none is lost. */
    private static void share(Grid grid, long from, long to, long energy, BitSet lacking) {
        boolean far = to - from > CLOSE_SECONDS && energy > 0;
        int last = Math.max(0, grid.indexOf((to - 1) / 60));
        long given = 0;
        for (int index = Math.min(last, grid.indexOf(from / 60)); index <= last; index++) {
            long until = grid.minuteOf(index + 1) * 60;
            long due = index == last
                    ? energy
                    : Math.min(energy, Math.round((double) energy * (double) (until - from) / (double) (to - from)));
            grid.add(index, due - given, far);
            lacking.clear(index);
            given = due;
        }
    }

    private long second(int index) {
        return readings[index] >>> ROW_BITS;
    }

    private long value(Series counter, int index) {
        return counter.value((int) (readings[index] & ((1 << ROW_BITS) - 1)));
    }
}
