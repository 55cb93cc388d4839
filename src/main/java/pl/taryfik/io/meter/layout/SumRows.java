package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;

/** Lets a row without a time pass as a total, where it equals the sum of the rows before or after it. */
final class SumRows {

    /** The sums of the rows of each series, and in the last place those of all. */
    private static final class Sums {
        private final double[] values = new double[Channel.values().length + 1];
        private final int[] rows = new int[values.length];

        @SuppressWarnings("EnumOrdinal") // Only a place in the arrays; a map would box every value of a file.
        void add(Channel channel, long value) {
            values[channel.ordinal()] += (double) value;
            rows[channel.ordinal()]++;
            values[values.length - 1] += (double) value;
            rows[values.length - 1]++;
        }

        /** The total may have been rounded, or taken before the rows were. */
        boolean include(long[] totals) {
            return Arrays.stream(totals)
                    .anyMatch(total -> IntStream.range(0, values.length)
                            .anyMatch(place -> rows[place] > 1
                                    && Math.abs(values[place] - (double) total) <= 5000 + values[place] / 1000));
        }
    }

    private final Sums whole = new Sums();
    private Sums section = new Sums();
    private long[] unproven = new long[0];
    private @Nullable InputException fault;

    void add(Channel channel, long value) {
        if (value != LoadProfile.MISSING) {
            whole.add(channel, value);
            section.add(channel, value);
        }
    }

    /** {@code totals} are the row's numbers above zero; {@code otherwise} is thrown, now or later, if it is no total. */
    void see(long[] totals, InputException otherwise) {
        if (fault != null && section.include(unproven)) {
            fault = null;
        }
        if (!section.include(totals) && !whole.include(totals)) {
            if (fault != null) {
                throw fault;
            }
            unproven = totals;
            fault = otherwise;
        }
        section = new Sums();
    }

    void finish() {
        if (fault != null && !section.include(unproven) && !whole.include(unproven)) {
            throw fault;
        }
    }
}
