package pl.taryfik.text;

import java.util.List;
import pl.taryfik.calc.core.Money;

/**
 * A row of a table, the same in the window, a statement and a spreadsheet.
 *
 * @param <C> {@code String} once worded; until then a cell may also be a date, money or a decimal
 * @param strong whether it stands out, as a heading, a total or a winner does
 */
public record Row<C>(boolean strong, List<C> cells) {
    public static Row<Object> of(Object... cells) {
        return new Row<>(false, List.of(cells));
    }

    public static Row<Object> strong(Object... cells) {
        return new Row<>(true, List.of(cells));
    }

    /** Without units, which the table's title and headings give. */
    public Row<String> worded(Texts texts) {
        return new Row<>(
                strong,
                cells.stream()
                        .map(cell -> texts.of(cell instanceof Money money ? money.amount() : cell))
                        .toList());
    }
}
