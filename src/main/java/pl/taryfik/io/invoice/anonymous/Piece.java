package pl.taryfik.io.invoice.anonymous;

import java.util.regex.Pattern;

/** A stretch of a line, and what will stand in its place. */
final class Piece {
    enum Kind {
        /** Spaces and punctuation. */
        GAP,
        WORD,
        DATE,
        /** A number with decimals, or another figure that can only be one, such as a band of yearly use. */
        FIGURE,
        /** A whole number, which may be a quantity or an identifier. */
        WHOLE,
        /** A delivery point's number. */
        POINT,
        /** Any other mixture of digits, letters and marks, or an e-mail or web address. */
        CODE
    }

    private static final Pattern NOT_DIGIT = Pattern.compile("\\D++");

    final Kind kind;
    final String text;
    String shown;

    Piece(Kind kind, String text) {
        this.kind = kind;
        this.text = text;
        this.shown = text;
    }

    boolean isHidden() {
        return !shown.equals(text);
    }

    boolean isSpace() {
        return text.equals(" ");
    }

    boolean partsCells() {
        return kind == Kind.GAP && (text.contains("  ") || text.contains("\t"));
    }

    boolean isCapitalised() {
        return kind == Kind.WORD && Character.isUpperCase(text.charAt(0));
    }

    String digits() {
        return NOT_DIGIT.matcher(text).replaceAll("");
    }
}
