package pl.taryfik.io.invoice.page;

import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;

/** Pasted text, or a text file's, as lines. A tab or a run of spaces parts cells. */
public final class PlainText {
    private static final Pattern LINE_END = Pattern.compile("\\R");
    private static final Pattern WORD_BREAK = Pattern.compile("(?<=[\\p{L}\\p{M}])\\u00AD\\R?(?=\\p{L})");
    private static final Pattern CELL_GAP = Pattern.compile("[\\t ]{2,}+|\\t");

    private static final Pattern ACCENT_PILE = Pattern.compile("\\p{M}{8,}+");

    private PlainText() {}

    public static List<Line> lines(String text) {
        Limit.TEXT_LETTERS.check(text.length());
        // Outside a word, a soft hyphen is a minus or a dash that some PDF reader copied wrongly.
        return LINE_END.splitAsStream(WORD_BREAK.matcher(text).replaceAll("").replace('\u00AD', '-'))
                .map(line -> new Line(CELL_GAP.splitAsStream(composed(plain(line)))
                        .map(String::strip)
                        .filter(cell -> !cell.isEmpty())
                        .toList()))
                .filter(line -> !line.cells().isEmpty())
                .toList();
    }

    /** With one kind of space and of minus, ligatures spelt out, and nothing unseen. */
    static String plain(String text) {
        Limit.stopIfInterrupted();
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
                plain.append(Glyph.UNKNOWN);
            } else if (type != Character.FORMAT) {
                plain.append(c);
            }
        }
        return plain.toString();
    }

    /** With each accent and its letter as one character. */
    static String composed(String text) {
        // Sorting a long pile of accents would take time that grows with its square.
        return Normalizer.normalize(ACCENT_PILE.matcher(text).replaceAll(Glyph.UNKNOWN), Normalizer.Form.NFC);
    }
}
