package pl.taryfik.calc.core;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Brings the ways in which people type or paste one text to one form. */
public final class Spelling {
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}]+");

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
        // No pattern, since a meter file may have a word to fold in each of a million rows.
        String plain = Normalizer.normalize(text.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
                .replace('ł', 'l');
        StringBuilder folded = new StringBuilder();
        boolean apart = false;
        for (int index = 0; index < plain.length(); index++) {
            char c = plain.charAt(index);
            if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
                folded.append(apart ? " " : "").append(c);
                apart = false;
            } else if (Character.getType(c) != Character.NON_SPACING_MARK && Character.getType(c) != Character.FORMAT) {
                apart = !folded.isEmpty();
            }
        }
        return folded.toString();
    }

    /** Folded, and without spaces: only the letters a to z and digits remain. */
    public static String joined(String text) {
        return fold(text).replace(" ", "");
    }
}
