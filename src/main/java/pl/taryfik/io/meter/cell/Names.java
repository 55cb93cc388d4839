package pl.taryfik.io.meter.cell;

import java.util.Arrays;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;

/** Recognises names that {@link Spelling#joined} has folded. */
public final class Names {
    private Names() {}

    public static boolean mentions(String folded, String... stems) {
        return Arrays.stream(stems).anyMatch(folded::contains);
    }

    public static boolean isTotal(String folded) {
        return Stream.of("suma", "razem", "lacznie", "ogolem", "total").anyMatch(folded::startsWith);
    }
}
