package pl.taryfik.io.meter.table;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/**
 * Recognises a CSV that a spreadsheet opened with the wrong separator. It cannot be put together again: the sheet may
 * have cut the rows at their decimal commas, and taken the zeros off what followed.
 */
public final class Unsplit {
    private static final int ROWS_SEEN = 200;
    private static final Pattern TIME = Pattern.compile("\\d[-./]\\d{1,2}[-./]\\d|\\d{8}");

    private Unsplit() {}

    /** The better explanation of tables that could not be read, if most of their rows are so. */
    public static Optional<InputException> fault(Tables tables) throws IOException {
        Map<String, Integer> counts = new HashMap<>();
        int seen = 0;
        for (int table = 0; table < tables.count(); table++) {
            try (Tables.Rows rows = tables.rows(table)) {
                for (int left = ROWS_SEEN; left > 0 && rows.next(); left--) {
                    seen++;
                    separator(rows.row()).ifPresent(key -> counts.merge(key, 1, Integer::sum));
                }
            } catch (InputException e) {
                return Optional.empty();
            }
        }
        int all = seen;
        return counts.entrySet().stream()
                .filter(count -> count.getValue() * 2 >= all)
                .findFirst()
                .map(count -> InputException.of("container.unsplit", Message.of(count.getKey())));
    }

    private static Optional<String> separator(Row row) {
        String first = row.text(0);
        if (!TIME.matcher(first).find()) {
            return Optional.empty();
        } else if (first.contains(";")) {
            return Optional.of("container.separator.semicolon");
        } else if (first.contains("\t")) {
            return Optional.of("container.separator.tab");
        } else if (first.contains("|")) {
            return Optional.of("container.separator.bar");
        }
        return row.width() == 1 && first.contains(",") ? Optional.of("container.separator.comma") : Optional.empty();
    }
}
