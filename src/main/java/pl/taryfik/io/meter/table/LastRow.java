package pl.taryfik.io.meter.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Signs that a text was cut off in its last row. A missing line end alone is none, since many programs write none.
 *
 * @param soundBytes how much of the file is read
 * @param warning the key of what is to be said
 */
record LastRow(long soundBytes, Optional<String> warning) {
    private static final int TAIL_BYTES = 256 * 1024;
    private static final int ROWS_COMPARED = 50;

    /** A wider row holds days of values, too much to leave out for the sake of one. */
    private static final int WIDE = 24;

    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d*)?");

    private enum Verdict {
        WHOLE,
        DOUBTFUL,
        CUT
    }

    static LastRow of(MeterSource source, long size, Decoding decoding) throws IOException {
        long start = Math.max(0, size - TAIL_BYTES);
        String tail;
        try (InputStream in = source.bytes()) {
            in.skipNBytes(start);
            // Only the shape of the rows matters, which bytes show in every encoding.
            tail = new String(in.readNBytes(TAIL_BYTES), StandardCharsets.ISO_8859_1);
        }
        int lineEnd = Math.max(tail.lastIndexOf('\n'), tail.lastIndexOf('\r')) + 1;
        String last = tail.substring(lineEnd).replace("\0", "");
        Verdict verdict = Verdict.WHOLE;
        if (!last.isBlank()) {
            List<String> lines = tail.substring(0, lineEnd)
                    .replace("\0", "")
                    .lines()
                    .skip(start > 0 ? 1 : 0)
                    .toList();
            verdict = judge(last, lines, decoding.separator());
        }
        int width = decoding.bytesPerLineEnd();
        return switch (verdict) {
            case WHOLE -> new LastRow(size, Optional.empty());
            case DOUBTFUL -> new LastRow(size, Optional.of("container.last-row-doubtful"));
            case CUT ->
                new LastRow((start + lineEnd + width - 1) / width * width, Optional.of("container.last-row-cut"));
        };
    }

    private static Verdict judge(String line, List<String> lines, char separator) {
        List<String> last = cells(line, separator);
        List<List<String>> before = new ArrayList<>();
        for (int index = lines.size() - 1; index >= 0 && before.size() < ROWS_COMPARED; index--) {
            List<String> cells = cells(lines.get(index), separator);
            // Totals, notes and the header begin otherwise than the rows of data.
            if (cells.size() > 1 && beginAlike(cells.get(0), last.get(0))) {
                before.add(cells);
            } else if (!lines.get(index).isBlank()) {
                break;
            }
        }
        if (before.size() < 2) {
            return Verdict.WHOLE;
        }
        int column = last.size() - 1;
        boolean valuesLack = before.stream()
                .allMatch(cells -> cells.stream().skip(last.size()).anyMatch(cell -> !cell.isEmpty()));
        if (valuesLack || line.chars().filter(c -> c == '"').count() % 2 == 1) {
            return last.size() > WIDE ? Verdict.DOUBTFUL : Verdict.CUT;
        } else if (last.size() > WIDE || before.stream().anyMatch(cells -> cells.size() <= column)) {
            return Verdict.WHOLE;
        }
        Verdict ofCell = judge(
                last.get(column),
                before.stream().map(cells -> cells.get(column)).toList());
        // Closing tabs are often trimmed, but a closing semicolon is not.
        boolean unclosed = separator != '\t' && before.stream().allMatch(cells -> cells.size() > last.size());
        return ofCell == Verdict.WHOLE && unclosed ? Verdict.DOUBTFUL : ofCell;
    }

    private static Verdict judge(String cell, List<String> above) {
        boolean numbers = above.stream().allMatch(NUMBER.asMatchPredicate());
        if (!numbers) {
            String shape = shape(cell);
            boolean stump = above.stream()
                    .allMatch(whole ->
                            whole.length() > cell.length() && shape(whole).startsWith(shape));
            boolean timesOrOneWord =
                    above.stream().map(LastRow::shape).distinct().count() == 1;
            return stump && timesOrOneWord ? (cell.isEmpty() ? Verdict.DOUBTFUL : Verdict.CUT) : Verdict.WHOLE;
        } else if (cell.isEmpty()) {
            return Verdict.DOUBTFUL;
        } else if (!NUMBER.matcher(cell).matches()) {
            return Verdict.WHOLE;
        } else if (cell.endsWith(".") || cell.endsWith(",")) {
            return Verdict.CUT;
        }
        // Fewer decimals tell only where the file pads its numbers, or where too many had them all for chance.
        int usual = decimals(above.get(0));
        boolean shorter = decimals(cell) < usual && above.stream().allMatch(number -> decimals(number) == usual);
        boolean fixed = above.stream().anyMatch(number -> number.endsWith("0"))
                || above.stream().distinct().count() >= 20;
        return shorter && fixed ? Verdict.DOUBTFUL : Verdict.WHOLE;
    }

    private static int decimals(String number) {
        int mark = Math.max(number.indexOf('.'), number.indexOf(','));
        return mark < 0 ? 0 : number.length() - mark - 1;
    }

    private static boolean beginAlike(String one, String other) {
        int length = Math.min(2, other.length());
        return length > 0 && shape(one).regionMatches(0, shape(other), 0, length);
    }

    private static String shape(String cell) {
        return cell.replaceAll("[0-9]", "0");
    }

    private static List<String> cells(String line, char separator) {
        List<String> cells = new ArrayList<>();
        boolean quoted = false;
        int from = 0;
        for (int at = 0; at <= line.length(); at++) {
            if (at == line.length() || (!quoted && line.charAt(at) == separator)) {
                cells.add(line.substring(from, at).strip());
                from = at + 1;
            } else {
                quoted ^= line.charAt(at) == '"';
            }
        }
        return cells;
    }
}
