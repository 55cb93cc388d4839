package pl.taryfik.io.meter.series;

import java.util.Arrays;
import java.util.stream.IntStream;
import pl.taryfik.calc.usage.LoadProfile;

/** The energy that one counter gained between its readings, and which of these gains no meter could have made. */
final class Gains {
    /** In millionths of a kWh an hour: more than a household's connection carries. */
    static final double HOUSEHOLD_MOST = 50e6;

    /** Counters move in bursts, so a shorter time says little about power. */
    private static final int SHORTEST_SECONDS = 900;

    /** How many advances may lie between a leap and the end of the file for those rows to be the bad ones. */
    private static final int EDGE_ADVANCES = 5;

    private final long[] from;
    private final long[] to;
    private final long[] energy;
    private int size;

    Gains(int room) {
        from = new long[room];
        to = new long[room];
        energy = new long[room];
    }

    static double power(long energy, long seconds) {
        return (double) energy * 3600 / (double) Math.max(SHORTEST_SECONDS, seconds);
    }

    /** Epoch seconds; {@code gain} is {@link LoadProfile#MISSING} where it is unknown. */
    void add(long start, long end, long gain) {
        from[size] = start;
        to[size] = end;
        energy[size++] = gain;
    }

    int size() {
        return size;
    }

    long from(int step) {
        return from[step];
    }

    long to(int step) {
        return to[step];
    }

    long energy(int step) {
        return energy[step];
    }

    /**
     * Forgets the leaps that never come back and cannot be use, and tells of those that only seem too high.
     *
     * @param states whether the steps come from states, so that all rows beyond a leap at either end are bad
     */
    void judgeLeaps(boolean states, CounterFaults faults) {
        int[] advances =
                IntStream.range(0, size).filter(step -> energy[step] > 0).toArray();
        double[] powers = Arrays.stream(advances)
                .mapToDouble(step -> power(energy[step], to[step] - from[step]))
                .toArray();
        double ceiling = ceiling(powers);
        int edge = states ? EDGE_ADVANCES : 0;
        for (int index = 0; index < advances.length; index++) {
            if (powers[index] <= ceiling) {
                continue;
            }
            int step = advances[index];
            int after = advances.length - 1 - index;
            boolean lone = !isLike(powers, index, index - 1) && !isLike(powers, index, index + 1);
            boolean opens = index <= edge && (states ? index < after : step == 0);
            // A logger that was stuck catches up at once with all that was used since it last moved.
            long sinceMoved = to[step] - (index == 0 ? from[0] : to[advances[index - 1]]);
            if (lone && opens) {
                forget(0, step, faults);
            } else if (lone && states && after <= edge && after < index) {
                forget(step, size - 1, faults);
            } else if (power(energy[step], sinceMoved) > ceiling * (lone ? 10 : 100)) {
                faults.leap(to[step], energy[step]);
                energy[step] = LoadProfile.MISSING;
            } else {
                faults.doubt(to[step], energy[step]);
            }
        }
    }

    /** Far above what this counter does in its busy hours, leaving aside the few highest, which are on trial. */
    private static double ceiling(double[] powers) {
        if (powers.length < 2) {
            return HOUSEHOLD_MOST * 10;
        }
        double[] sorted = powers.clone();
        Arrays.sort(sorted);
        int busy = Math.max(0, Math.min(sorted.length - 4, sorted.length * 9 / 10));
        return Math.max(HOUSEHOLD_MOST, 10 * sorted[busy]);
    }

    /** Real load lasts, while a bad row stands alone. */
    private static boolean isLike(double[] powers, int index, int other) {
        return other >= 0
                && other < powers.length
                && powers[other] * 3 > powers[index]
                && powers[other] < powers[index] * 3;
    }

    private void forget(int first, int last, CounterFaults faults) {
        for (int step = first; step <= last; step++) {
            if (energy[step] != LoadProfile.MISSING) {
                faults.badRow(first == 0 ? from[step] : to[step]);
                energy[step] = LoadProfile.MISSING;
            }
        }
    }
}
