package pl.taryfik.io.meter.table;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.stream.IntStream;

/**
 * A text's encoding and separator, as its first bytes show them.
 *
 * @param paddedQuotes whether spaces stand between a separator and an opening quote
 * @param littered whether the text holds a byte-order mark or NULs
 */
public record Decoding(Charset charset, char separator, boolean paddedQuotes, boolean littered) {
    static final char BYTE_ORDER_MARK = 0xFEFF;

    /** Enough to get past thousands of empty rows. */
    static final int HEAD_BYTES = 256 * 1024;

    private static final int CHARS_COUNTED = 16 * 1024;

    static Decoding of(byte[] head) {
        Charset charset = charset(head);
        String text = new String(head, charset);
        int first = IntStream.range(0, text.length())
                .filter(index -> Character.isLetterOrDigit(text.charAt(index)))
                .findFirst()
                .orElse(0);
        // Empty rows above the table may have been written with any separator.
        int from = Math.max(text.lastIndexOf('\n', first), text.lastIndexOf('\r', first)) + 1;
        String rows = text.substring(from, Math.min(text.length(), from + CHARS_COUNTED));
        char separator = separator(rows);
        boolean littered = text.indexOf(0) >= 0 || text.indexOf(BYTE_ORDER_MARK) >= 0;
        return new Decoding(charset, separator, rows.contains(separator + " \""), littered);
    }

    int bytesPerLineEnd() {
        return charset.name().startsWith("UTF-32") ? 4 : charset.name().startsWith("UTF-16") ? 2 : 1;
    }

    public static boolean startsWith(byte[] bytes, int... start) {
        return bytes.length >= start.length
                && IntStream.range(0, start.length).allMatch(index -> bytes[index] == (byte) start[index]);
    }

    public static Charset charset(byte[] head) {
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        } else if (startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF)) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        boolean latin2 = false;
        boolean windows = false;
        for (int index = 0; index < head.length; index++) {
            int code = head[index] & 0xFF;
            if (code == 0) {
                zeros[index % 2]++;
            }
            // ś, ą and their capitals, which are what the two Polish code pages differ in.
            latin2 |= code == 0xB6 || code == 0xB1 || code == 0xA6 || code == 0xA1;
            windows |= code == 0x9C || code == 0xB9 || code == 0x8C || code == 0xA5;
        }
        if (Math.abs(zeros[0] - zeros[1]) > head.length / 4) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        boolean utf8 = !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(head), CharBuffer.allocate(head.length), false)
                .isError();
        return utf8 ? StandardCharsets.UTF_8 : Charset.forName(latin2 && !windows ? "ISO-8859-2" : "windows-1250");
    }

    private static char separator(String text) {
        int[] counts = new int[128];
        boolean quoted = false;
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            quoted = c != '\n' && c != '\r' && quoted != (c == '"');
            if (!quoted && c < counts.length) {
                counts[c]++;
            }
        }
        char best = ';';
        for (char other : new char[] {'\t', '|'}) {
            best = counts[other] > counts[best] ? other : best;
        }
        // Decimal commas can be about as many as the separators, so commas must far outnumber them.
        return counts[','] > counts[best] * 3 ? ',' : best;
    }
}
