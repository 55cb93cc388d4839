package pl.taryfik.io.meter;

import java.util.function.DoubleConsumer;
import java.util.function.Function;
import pl.taryfik.io.meter.layout.Mapping;

/**
 * How one import is steered.
 *
 * @param mappings the answers for a table, by {@link Question#header()}
 * @param confirm whether an unknown layout without answers is asked about even if all of it could be inferred
 * @param progress hears of the part done, from 0 to 1
 */
public record ReadOptions(Function<String, Mapping> mappings, boolean confirm, DoubleConsumer progress) {
    /** The same answers for every file, and nobody watching. */
    public static ReadOptions of(Mapping mapping) {
        return new ReadOptions(header -> mapping, false, part -> {});
    }
}
