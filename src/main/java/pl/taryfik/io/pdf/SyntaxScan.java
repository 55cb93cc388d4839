package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Counts the values in PDF syntax and how deep they nest, before PDFBox builds an object of each. It builds nothing,
 * and leaves what is malformed to PDFBox, except for a zeroed stretch.
 */
final class SyntaxScan {
    private static final String SPACES = " \t\r\n\f\0";
    private static final String DELIMITERS = SPACES + "[]()<>/%";
    private static final Pattern PICTURE_END = Pattern.compile("EI\\s");

    private final String text;
    private int at;
    private int depth;
    private int values;
    private int operands;
    private int mostOperands;
    private boolean zeroed;

    private SyntaxScan(byte[] bytes) {
        text = new String(bytes, ISO_8859_1);
        while (at < text.length()) {
            next();
        }
    }

    /** Checks a file, apart from the data of its streams. */
    static void checkFile(byte[] bytes, Budget budget) {
        SyntaxScan scan = new SyntaxScan(bytes);
        budget.spend(Limit.OBJECTS, scan.values);
        if (scan.zeroed) {
            // PDFBox takes zeros in a dictionary for spaces, so the entries that they overwrote would vanish unnoticed.
            throw Pdf.damaged();
        }
    }

    /** Checks the data of a stream of objects. */
    static void checkObjects(byte[] bytes, Budget budget) {
        budget.spend(Limit.OBJECTS, new SyntaxScan(bytes).values);
    }

    /** Checks the drawing commands of a page or a form. */
    static void checkDrawing(byte[] bytes) {
        Limit.OPERANDS.check(new SyntaxScan(bytes).mostOperands);
    }

    private void next() {
        char c = text.charAt(at++);
        if (c == '[' || (c == '<' && take('<'))) {
            countValue();
            Limit.NESTING.check(++depth);
        } else if (c == ']' || (c == '>' && take('>'))) {
            depth = Math.max(0, depth - 1);
        } else if (c == '(') {
            countValue();
            skipString();
        } else if (c == '<') {
            countValue();
            skipPast(">");
        } else if (c == '%') {
            skipUntil("\r\n");
        } else if (c == '/') {
            countValue();
            skipUntil(DELIMITERS);
        } else if (isOfNumber(c)) {
            countValue();
            while (at < text.length() && isOfNumber(text.charAt(at))) {
                at++;
            }
        } else if (c == 0 && depth > 0) {
            zeroed = true;
        } else if (c > ' ') {
            int start = at - 1;
            while (at < text.length() && text.charAt(at) >= 'A' && Character.isLetter(text.charAt(at))) {
                at++;
            }
            keyword(text.substring(start, at));
        }
    }

    private void keyword(String word) {
        switch (word) {
            case "true", "false", "null" -> countValue();
            // The two numbers of a reference are one value.
            case "R" -> values--;
            case "stream" -> skipPast("endstream");
            case "ID" -> {
                Matcher end = PICTURE_END.matcher(text);
                at = end.find(at) ? end.start() : text.length();
            }
            default -> {
                // A command or the end of an object closes what was left open, so that stray brackets do not add up.
                operands = 0;
                depth = 0;
            }
        }
    }

    private void countValue() {
        values++;
        mostOperands = Math.max(mostOperands, ++operands);
    }

    private static boolean isOfNumber(char c) {
        return (c >= '0' && c <= '9') || c == '.' || c == '-' || c == '+';
    }

    private boolean take(char expected) {
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void skipString() {
        int open = 1;
        while (open > 0 && at < text.length()) {
            switch (text.charAt(at++)) {
                case '\\' -> at++;
                case '(' -> open++;
                case ')' -> open--;
                default -> {}
            }
        }
    }

    private void skipUntil(String ends) {
        while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
            at++;
        }
    }

    private void skipPast(String end) {
        int found = text.indexOf(end, at);
        at = found < 0 ? text.length() : found + end.length();
    }
}
