package pl.taryfik.io.meter.cell;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Stream;

/** Compares names regardless of case, spacing, punctuation and accents. */
public final class Names {
    private Names() {}

    /** Only the letters a to z and digits remain. */
    public static String fold(String text) {
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT).replace('ł', 'l'), Normalizer.Form.NFD);
        StringBuilder folded = new StringBuilder();
        for (int index = 0; index < plain.length(); index++) {
            char c = plain.charAt(index);
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                folded.append(c);
            }
        }
        return folded.toString();
    }

    public static boolean mentions(String folded, String... stems) {
        return Arrays.stream(stems).anyMatch(folded::contains);
    }

    public static boolean isTotal(String folded) {
        return Stream.of("suma", "razem", "lacznie", "ogolem", "total").anyMatch(folded::startsWith);
    }
}
