package pl.taryfik.io.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** Gives each letter, space and dash one spelling. */
public final class Letters {
    /** Stands for a character that cannot be told, such as a shape whose font does not say which letter it is. */
    public static final String UNKNOWN = "\uFFFD";

    private static final Pattern ACCENT_PILE = Pattern.compile("\\p{M}{8,}+");

    private Letters() {}

    /** With one kind of space and of minus, ligatures spelt out, and nothing unseen. */
    public static String plain(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            int type = Character.getType(c);
            if (c == '\t') {
                plain.append(c);
            } else if (Character.isSpaceChar(c) || Character.isWhitespace(c)) {
                plain.append(' ');
            } else if (c == '\u2212' || type == Character.DASH_PUNCTUATION) {
                plain.append('-');
            } else if (c >= '\uFB00' && c <= '\uFB06') {
                plain.append(Normalizer.normalize(String.valueOf(c), Normalizer.Form.NFKC));
            } else if (type == Character.CONTROL || type == Character.PRIVATE_USE) {
                plain.append(UNKNOWN);
            } else if (type != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** With each accent and its letter as one character. */
    public static String composed(String text) {
        // Sorting a long pile of accents would take time that grows with its square.
        return Normalizer.normalize(ACCENT_PILE.matcher(text).replaceAll(UNKNOWN), Normalizer.Form.NFC);
    }
}
