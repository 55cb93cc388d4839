package pl.taryfik.io.meter.series;

import java.util.BitSet;
import java.util.stream.IntStream;
import pl.taryfik.calc.usage.LoadProfile;

/** One counter's states, oldest first. Wherever it falls, tells bad rows before or after the fall from a restart. */
final class Counter {
    private static final long ONE_KWH = 1_000_000;

    /** A fall of up to 10 Wh is rounding, and not worth a word. */
    private static final long ROUNDING = 10_000;

    /** Supla's download of the whole history divides its first row by this. */
    private static final long FIRST_ROW_SCALE = 100_000;

    /** How many rows of nonsense may follow a spike before the true state is back. */
    private static final int BURST_ROWS = 8;

    /** A state that holds for this many rows is no spike. */
    private static final int SUPPORT_ROWS = 200;

    private final long[] seconds;
    private final long[] states;
    private final CounterFaults faults;

    /** The median power of the advances, lone leaps apart, in millionths of a kWh an hour. */
    private final double usual;

    /** For each row, the next one that is at least as high. */
    private final int[] regained;

    /** For each row, how many up to it bring a new state other than zero: the worth of a stretch as evidence. */
    private final int[] changes;

    // The rows believed so far; from `sinceRestart` on, their states never fall.
    private final int[] kept;
    private final BitSet restarted = new BitSet();
    private int size;
    private int sinceRestart;

    Counter(long[] seconds, long[] states, CounterFaults faults) {
        this.seconds = seconds;
        this.states = states;
        this.faults = faults;
        this.kept = new int[states.length];
        this.regained = new int[states.length];
        this.changes = new int[states.length];
        for (int row = states.length - 1; row >= 0; row--) {
            int next = row + 1;
            while (next < states.length && states[next] < states[row]) {
                next = regained[next];
            }
            regained[row] = next;
        }
        for (int row = 1; row < states.length; row++) {
            changes[row] = changes[row - 1] + (states[row] != states[row - 1] && states[row] > 0 ? 1 : 0);
        }
        double[] powers = IntStream.range(1, states.length)
                .filter(row -> rises(row)
                        && (power(row - 1, row) <= Gains.HOUSEHOLD_MOST || (rises(row - 1) && rises(row + 1))))
                .mapToDouble(row -> power(row - 1, row))
                .sorted()
                .toArray();
        this.usual = powers.length == 0 ? 0 : powers[(powers.length - 1) / 2];
    }

    Gains steps() {
        int row = firstTrueRow();
        skip(0, row);
        while (row < states.length) {
            row = size == 0 || states[row] >= states[top()] ? keep(row) : afterFall(row);
        }
        Gains steps = new Gains(size);
        for (int index = 1; index < size; index++) {
            int before = kept[index - 1];
            int after = kept[index];
            long gain = states[after] - states[before];
            if (restarted.get(index)) {
                faults.restart();
                gain = countsFromZero(before, after) ? states[after] : LoadProfile.MISSING;
            }
            steps.add(seconds[before], seconds[after], gain);
        }
        return steps;
    }

    /** Next to nothing before a high state is a logger that had not yet heard from the meter, or a scaled row. */
    private int firstTrueRow() {
        if (states.length > 1 && isScaled(states[0], states[1]) && power(0, 1) > 10 * usual) {
            return 1;
        }
        int row = 0;
        while (row < states.length && states[row] < ONE_KWH / 10) {
            row++;
        }
        boolean lasts = row + 1 < states.length && states[row + 1] >= states[row] && !isLeap(row, row + 1);
        return row > 0 && lasts && isLeap(row - 1, row) && changes[row - 1] <= 2 ? row : 0;
    }

    private static boolean isScaled(long first, long next) {
        return first > 0 && next >= ONE_KWH && Math.abs(next / FIRST_ROW_SCALE - first) <= 10 + first / 10;
    }

    /** Gives the row to go on from. */
    private int afterFall(int row) {
        int top = top();
        long fall = states[top] - states[row];
        if (fall <= Math.min(ONE_KWH, states[top] / 10)) {
            // Jitter, which must not be counted again on the way up.
            if (fall > ROUNDING) {
                faults.badRow(seconds[row]);
            }
            states[row] = states[top];
            regained[row] = regained[top];
            return keep(row);
        }
        int back = regained[top];
        int dip = isDip(top, row, back) ? changes[back - 1] - changes[row - 1] : Integer.MAX_VALUE;
        for (int next = row; next < Math.min(back, row + BURST_ROWS); next++) {
            int base = lastNotAbove(states[next]);
            if (base >= sinceRestart && isSpike(base, next, next > row) && outweighs(base, dip)) {
                dropAbove(base);
                skip(row, next);
                return keep(next);
            }
        }
        if (dip != Integer.MAX_VALUE) {
            skip(row, back);
            return keep(back);
        }
        return restart(row);
    }

    /** Where both a hump and a hole would explain a fall, the smaller goes, unless only the hump explains a leap. */
    private boolean outweighs(int base, int hole) {
        int hump = changes[top()] - changes[kept[base]];
        if (hole != Integer.MAX_VALUE && changes[kept[base]] == 0 && support(top(), regained[top()]) >= BURST_ROWS) {
            // The hump stands on the first row alone, and its level comes back to stay.
            return false;
        }
        return hump <= hole || (hump <= changes[kept[base]] && isLeap(kept[base], kept[base + 1]));
    }

    private int restart(int row) {
        int top = top();
        boolean fresh =
                states[row] < states[top] / 2 && Gains.power(states[row], seconds[row] - seconds[top]) <= 4 * usual;
        if (isLastState(row) && restarted.isEmpty() && (states[row] == 0 || !fresh)) {
            // Nothing follows to show that the counter went on from there.
            skip(row, states.length);
            return states.length;
        } else if (changes[top] == changes[kept[0]] && !fresh) {
            dropAbove(-1);
            restarted.clear();
        } else {
            restarted.set(size);
        }
        sinceRestart = size;
        return keep(row);
    }

    /** Whether the rows from {@code row} until {@code back} are a hole, after which the counter leaps back. */
    private boolean isDip(int top, int row, int back) {
        if (back == states.length) {
            return false;
        }
        int moves = changes[back - 1] - changes[row - 1];
        long fall = states[top] - states[row];
        if (moves == 0) {
            return true;
        } else if (states[back] - states[back - 1] < fall / 2 || (isLeap(top, back) && moves > BURST_ROWS / 2)) {
            return false;
        }
        // A counter that restarts daily can also pass its old state in one busy hour.
        boolean noRestart = !countsFromZero(top, row)
                || (isLeap(back - 1, back) && !isLeap(top, back))
                || (moves <= 3 && states[back] - states[top] < fall / 4);
        return noRestart && moves <= support(top, back);
    }

    /** How many states before a hole and after it bear out the level of {@code top}. */
    private int support(int top, int back) {
        int before = changes[top] - changes[kept[sinceRestart]];
        if (isLeap(top, back)) {
            return before;
        }
        int last = back;
        while (last + 1 < states.length && last - back < SUPPORT_ROWS && states[last + 1] >= states[top]) {
            last++;
        }
        // With nothing before it, the level may itself be the glitch, so a later stretch below it counts against it.
        int against = before > 0 ? 0 : changes[regained[last] - 1] - changes[last];
        return last - back == SUPPORT_ROWS ? Integer.MAX_VALUE : before + 1 + changes[last] - changes[back] - against;
    }

    /** Whether the rows kept after {@code base} are a hump, and {@code row} goes on from the state before it. */
    private boolean isSpike(int base, int row, boolean onlyIfImpossible) {
        int before = kept[base];
        int first = kept[base + 1];
        int top = top();
        int around = changes[before] + changes[states.length - 1] - changes[row];
        if (changes[top] - changes[before] > around + BURST_ROWS / 2) {
            // Most of the file is no glitch between a bad first row and a bad last one.
            return false;
        } else if (isLeap(before, first) || isLeap(before, top)) {
            return !isLeap(before, row) || states[row] - states[before] < (states[top] - states[row]) / 4;
        }
        long fall = states[top] - states[row];
        if (onlyIfImpossible || states[first] - states[before] < fall / 2) {
            return false;
        } else if (countsFromZero(top, row)) {
            return states[row] > 0 && changes[top] - changes[before] <= 3 && power(before, first) > 10 * usual;
        }
        return !isLastState(row) || power(before, first) > 3 * usual;
    }

    /** After a restart, too high a state is another meter's rather than energy used since. */
    private boolean countsFromZero(int before, int row) {
        return states[row] < states[before] - states[before] / 10
                && Gains.power(states[row], seconds[row] - seconds[before]) <= ceiling();
    }

    private boolean rises(int row) {
        return row > 0 && row < states.length && states[row] > states[row - 1];
    }

    private boolean isLastState(int row) {
        return changes[states.length - 1] == changes[row];
    }

    private boolean isLeap(int before, int after) {
        return power(before, after) > ceiling();
    }

    private double ceiling() {
        return Math.max(Gains.HOUSEHOLD_MOST, 20 * usual);
    }

    private double power(int before, int after) {
        return Gains.power(states[after] - states[before], seconds[after] - seconds[before]);
    }

    /** The place of the last kept row since the restart that is no higher; before the restart where there is none. */
    private int lastNotAbove(long state) {
        int low = sinceRestart - 1;
        int high = size;
        while (high - low > 1) {
            int middle = low + (high - low) / 2;
            if (states[kept[middle]] <= state) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private int top() {
        return kept[size - 1];
    }

    private int keep(int row) {
        kept[size++] = row;
        return row + 1;
    }

    private void dropAbove(int base) {
        while (size > base + 1) {
            faults.badRow(seconds[kept[--size]]);
        }
    }

    private void skip(int from, int to) {
        for (int row = from; row < to; row++) {
            faults.badRow(seconds[row]);
        }
    }
}
