package pl.taryfik.io.meter.cell;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.table.Row;

/** What the recurring texts of one column mean, each worked out once. */
public final class Words<T> {
    private static final int REMEMBERED = 64;

    private final int column;
    private final Function<String, T> meaning;
    private final Map<String, T> known = new HashMap<>();
    private char[] lastText = new char[0];
    private T last;

    /** {@code meaning} is given the folded text. */
    public Words(int column, Function<String, T> meaning) {
        this.column = column;
        this.meaning = meaning;
        this.last = meaning.apply("");
    }

    public T in(Row row) {
        if (column >= 0 && !row.holds(column, lastText)) {
            lookUp(row.text(column));
        }
        return last;
    }

    private void lookUp(String text) {
        if (known.size() == REMEMBERED) {
            known.clear();
        }
        last = known.computeIfAbsent(text, each -> meaning.apply(Spelling.joined(each)));
        lastText = text.toCharArray();
    }
}
