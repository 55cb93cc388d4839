package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Set;

/** Bounds the work that a TrueType or OpenType program gives PDFBox, which parses all its tables at once. */
final class TrueTypeTables {
    private static final Set<String> SIGNATURES = Set.of("\0\1\0\0", "true", "OTTO");
    private static final Set<String> NEEDED =
            Set.of("head", "hhea", "maxp", "hmtx", "cmap", "loca", "glyf", "post", "name", "OS/2", "CFF ", "CFF2");
    private static final int DIRECTORY = 12;
    private static final int ENTRY = 16;
    private static final int SIXTEEN_BIT_CODES = 65_536;

    private TrueTypeTables() {}

    /** Renames the tables that give neither letters nor widths. PDFBox passes over a table whose name it does not know. */
    static void hideUnneeded(byte[] program) {
        for (int entry = DIRECTORY; entry < directoryEnd(program); entry += ENTRY) {
            if (!NEEDED.contains(tag(program, entry))) {
                program[entry] = '_';
            }
        }
    }

    /** PDFBox spells out each range of a table of characters, and a few bytes can name millions of codes. */
    static void countCodes(byte[] program, Budget budget) {
        ByteBuffer data = ByteBuffer.wrap(program);
        try {
            for (int entry = DIRECTORY; entry < directoryEnd(program); entry += ENTRY) {
                if (tag(program, entry).equals("cmap")) {
                    int table = data.getInt(entry + 8);
                    for (int index = 0; index < data.getChar(table + 2); index++) {
                        budget.spend(Limit.FONT_CODES, codes(data, table + data.getInt(table + 8 + 8 * index)));
                    }
                }
            }
        } catch (IndexOutOfBoundsException e) {
            // The table points outside the program. PDFBox gives up on the font at the same place.
        }
    }

    /** The offsets are those of the OpenType specification's subtable formats. */
    private static long codes(ByteBuffer data, int subtable) {
        int format = data.getChar(subtable);
        long codes = 0;
        if (format == 4) {
            int arrayBytes = data.getChar(subtable + 6);
            for (int at = subtable + 14; at < subtable + 14 + arrayBytes; at += 2) {
                codes += 1 + Math.max(0, data.getChar(at) - data.getChar(at + 2 + arrayBytes));
            }
        } else if (format == 8 || format == 12 || format == 13) {
            int count = subtable + 12 + (format == 8 ? SIXTEEN_BIT_CODES / Byte.SIZE : 0);
            long end = Math.min(data.limit() - 8, count + 4 + 12 * Integer.toUnsignedLong(data.getInt(count)));
            for (int at = count + 4; at < end; at += 12) {
                codes += 1 + Integer.toUnsignedLong(data.getInt(at + 4) - data.getInt(at));
            }
        } else {
            codes = format == 0 ? 256 : format == 6 ? data.getChar(subtable + 8) : SIXTEEN_BIT_CODES;
        }
        return codes;
    }

    /** Zero for a program of another kind. */
    private static int directoryEnd(byte[] program) {
        return program.length < DIRECTORY || !SIGNATURES.contains(tag(program, 0))
                ? 0
                : Math.min(
                        program.length - ENTRY,
                        DIRECTORY + ENTRY * ByteBuffer.wrap(program).getChar(4));
    }

    private static String tag(byte[] program, int at) {
        return new String(program, at, 4, ISO_8859_1);
    }
}
