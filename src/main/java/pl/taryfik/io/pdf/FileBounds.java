package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;

/** Finds a PDF within a download. Servers put bytes before it and whole web pages after it. */
final class FileBounds {
    private static final int HEADER_WITHIN = 1024;
    private static final String END_MARK = "%%EOF";
    private static final Pattern LAST_ENTRY = Pattern.compile("startxref\\s++\\d++");

    /** What follows an end mark when it is not the file's last: an update, or the rest of an attachment's stream. */
    private static final Pattern MORE_OF_THE_FILE =
            Pattern.compile("(?:[\\s\\x00]++|%[^\\r\\n]*+)*+(?:\\d++\\s++\\d++\\s++obj|xref\\s|endstream)");

    private FileBounds() {}

    /** Where the PDF starts, or -1. */
    static int start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, HEADER_WITHIN), ISO_8859_1).indexOf("%PDF-");
    }

    /** The bytes from the header to the end. A file that is cut off is refused, where PDFBox would read what is left. */
    static byte[] trimmed(byte[] bytes) {
        String text = new String(bytes, ISO_8859_1);
        int start = Math.max(0, start(bytes));
        int mark = text.lastIndexOf(END_MARK);
        int end = mark < 0 ? -1 : mark + END_MARK.length();
        Matcher entry = LAST_ENTRY.matcher(text).region(Math.max(0, text.lastIndexOf("startxref")), text.length());
        if (entry.lookingAt()) {
            // A file that lacks only its end mark has lost nothing.
            end = Math.max(end, entry.end());
        }
        if (end < start
                || MORE_OF_THE_FILE.matcher(text).region(end, text.length()).lookingAt()) {
            throw InputException.damaged("pages.cut-off");
        }
        return Arrays.copyOfRange(bytes, start, end);
    }
}
