package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import pl.taryfik.text.Row;

/** A small table of text that is as tall as its rows. Its labels are reused, so a keystroke builds none. */
public class LabelGrid extends GridPane {
    private final List<List<Label>> cells = new ArrayList<>();

    public LabelGrid() {
        getStyleClass().add("grid-table");
    }

    /** The first column is aligned left and the others right. {@code best} is the column to set off, or -1. */
    public void display(List<Row<String>> rows, int best) {
        int columns = rows.get(0).cells().size();
        if (cells.size() != rows.size() || cells.get(0).size() != columns) {
            rebuild(rows.size(), columns);
        }
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < columns; column++) {
                Label cell = cells.get(row).get(column);
                cell.setText(rows.get(row).cells().get(column));
                mark(cell, "strong", rows.get(row).strong());
                mark(cell, "best", column == best);
            }
        }
    }

    private static void mark(Label cell, String style, boolean wanted) {
        if (cell.getStyleClass().contains(style) != wanted) {
            Styles.toggleStyleClass(cell, style);
        }
    }

    private void rebuild(int rows, int columns) {
        getChildren().clear();
        cells.clear();
        for (int row = 0; row < rows; row++) {
            List<Label> line = new ArrayList<>();
            for (int column = 0; column < columns; column++) {
                Label cell = column == 0 ? Widgets.paragraph("") : Widgets.figure("");
                cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                cell.setAlignment(column == 0 ? Pos.CENTER_LEFT : Pos.CENTER_RIGHT);
                setHgrow(cell, Priority.ALWAYS);
                add(cell, column, row);
                line.add(cell);
            }
            cells.add(line);
        }
    }
}
