package pl.taryfik.io.meter.series;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * How a run of values moves, which tells a counter's states from the use of each interval.
 *
 * @param creeps whether high values keep rising by a little, as a counter's do between its bad rows
 */
public record Trend(int rises, int falls, double risen, long first, long highest, boolean creeps) {
    private static final long ONE_KWH = 1_000_000;

    /** Zeros and gaps are left out, since loggers write them in a counter's place when they lose it. */
    public static Trend of(Series series) {
        return of(IntStream.range(0, series.size())
                .mapToLong(series::value)
                .filter(value -> value > 0)
                .toArray());
    }

    public static Trend of(long[] values) {
        int rises = 0;
        int falls = 0;
        int slightRises = 0;
        int slightFalls = 0;
        double risen = 0;
        for (int index = 1; index < values.length; index++) {
            long change = values[index] - values[index - 1];
            rises += change > 0 ? 1 : 0;
            falls += change < 0 ? 1 : 0;
            risen += (double) Math.max(0, change);
            if (values[index] >= 5 * ONE_KWH && Math.abs(change) < values[index] / 20) {
                slightRises += change > 0 ? 1 : 0;
                slightFalls += change < 0 ? 1 : 0;
            }
        }
        return new Trend(
                rises,
                falls,
                risen,
                values.length == 0 ? 0 : values[0],
                Arrays.stream(values).max().orElse(0),
                slightRises >= Math.max(2, falls) && slightRises > 4L * slightFalls);
    }

    /** Whether the values fall too often for any counter. */
    public boolean wanders() {
        return !creeps && falls >= 3 && falls * 4L >= rises;
    }

    /** Empty where the values could be states or gains. */
    public Optional<Timing> timing() {
        // A state dwarfs its own advances; a gain is of their size.
        boolean dwarfs = (double) highest * rises > risen * (falls > 1 ? 200 : 20);
        boolean steady = falls == 0 && (rises >= 4 || (rises > 0 && first >= ONE_KWH));
        if (!wanders() && (highest == 0 || dwarfs || steady || creeps)) {
            return Optional.of(Timing.REGISTER);
        }
        // No counter restarts again and again without ever passing a few kWh.
        return wanders() || (falls >= 2 && highest < 5 * ONE_KWH) ? Optional.of(Timing.INCREMENT) : Optional.empty();
    }
}
