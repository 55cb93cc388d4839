package pl.taryfik.calc.core;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the ways in which people type or paste one text to one form. */
public final class Spelling {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern SEPARATORS = Pattern.compile("[^a-z0-9]+");

    private Spelling() {}

    /** Without invisible characters, and with single ordinary spaces between the words. */
    public static String tidy(String text) {
        for (int index = 0; index < text.length(); index++) {
            if (text.charAt(index) <= ' ' || text.charAt(index) > '~') {
                return SPACES.matcher(INVISIBLE.matcher(text).replaceAll(""))
                        .replaceAll(" ")
                        .strip();
            }
        }
        return text;
    }

    /** In small letters, without accents and punctuation. */
    public static String fold(String text) {
        String plain = MARKS.matcher(Normalizer.normalize(tidy(text).toLowerCase(Locale.ROOT), Normalizer.Form.NFD))
                .replaceAll("");
        return SEPARATORS.matcher(plain.replace('ł', 'l')).replaceAll(" ").strip();
    }
}
