package pl.taryfik.io.meter.series;

import java.util.Arrays;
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

    private static final long ONE_KWH = 1_000_000;

    /** After a restart, a state above this much an hour is another meter's rather than energy used since. */
    private static final long MOST_AFTER_RESTART = 50 * ONE_KWH;

    private static final int ROW_BITS = 24;

    private final Series series;

    /** Epoch seconds with the row's index in the low bits, sorted. */
    private final long[] readings;

    private int restarts;

    Registers(Series series) {
        if (series.power()) {
            throw InputException.of("meter.power-needs-step");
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
        return restarts == 0 ? List.of() : List.of(Message.of("counter.restarts", channel.label(), restarts));
    }

    Grid grid(Timing timing) {
        int first = nextValue(0);
        int last = readings.length - 1;
        while (value(last) == LoadProfile.MISSING) {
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
        if (timing == Timing.REGISTER) {
            addAdvances(grid, first);
        } else {
            addGains(grid, first, from);
        }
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

    private void addGains(Grid grid, int first, long start) {
        for (int index = first; index < readings.length; index++) {
            long from = index == first ? start : second(index - 1);
            if (value(index) != LoadProfile.MISSING && from < second(index)) {
                share(grid, from, second(index), value(index));
            }
        }
    }

    private void addAdvances(Grid grid, int first) {
        int base = first;
        int counting = nextAbove(first, 0);
        // Zeros before a high state are a logger that had not yet heard from the meter.
        if (counting > first && counting < readings.length && !fromZero(counting - 1, counting)) {
            base = counting;
        }
        long state = value(base);
        for (int index = nextValue(base + 1); index < readings.length; index = nextValue(index + 1)) {
            long value = value(index);
            int next = value < state ? nextAbove(index + 1, 0) : readings.length;
            if (next < readings.length && value(next) >= state) {
                // A dropout: the counter goes on from where it was.
                index = next - 1;
                continue;
            }
            if (value >= state - Math.min(ONE_KWH, state / 10)) {
                // A slight fall is jitter, which must not be counted again on the way up.
                share(grid, second(base), second(index), Math.max(0, value - state));
                state = Math.max(state, value);
            } else {
                restarts++;
                if (value < state - state / 10 && fromZero(base, index)) {
                    share(grid, second(base), second(index), value);
                }
                state = value;
            }
            base = index;
        }
    }

    private boolean fromZero(int before, int index) {
        return value(index) <= MOST_AFTER_RESTART * (1 + (second(index) - second(before)) / 3600);
    }

    /** Shares energy evenly in time; running totals are rounded, so none is lost. */
    private static void share(Grid grid, long from, long to, long energy) {
        boolean far = to - from > CLOSE_SECONDS && energy > 0;
        int last = Math.max(0, grid.indexOf((to - 1) / 60));
        long given = 0;
        for (int index = Math.min(last, grid.indexOf(from / 60)); index <= last; index++) {
            long until = grid.minuteOf(index + 1) * 60;
            long due = index == last
                    ? energy
                    : Math.min(energy, Math.round((double) energy * (double) (until - from) / (double) (to - from)));
            grid.add(index, due - given, far);
            given = due;
        }
    }

    private int nextValue(int from) {
        return nextAbove(from, LoadProfile.MISSING);
    }

    private int nextAbove(int from, long floor) {
        int index = from;
        while (index < readings.length && value(index) <= floor) {
            index++;
        }
        return index;
    }

    private long second(int index) {
        return readings[index] >>> ROW_BITS;
    }

    private long value(int index) {
        return series.value((int) (readings[index] & ((1 << ROW_BITS) - 1)));
    }
}
