package pl.taryfik.io.invoice.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pl.taryfik.io.pdf.Block;
import pl.taryfik.io.pdf.Cell;
import pl.taryfik.io.pdf.Limit;
import pl.taryfik.io.pdf.Row;
import pl.taryfik.io.pdf.Rules;

/** Makes one line of a table's row whose label takes several, beside a single line of figures. */
final class WrappedRows {
    private static final Pattern FIGURE = Pattern.compile("-?\\d[\\d .,]*+(?:%|\\p{L}[\\p{L}/-]{0,7}+\\.?)?");
    private static final int FEWEST_FIGURES = 3;
    private static final int MOST_LINES = 4;

    /** Baselines nearer than this many sizes overlap, so they are not two lines of one column. */
    private static final float STAGGERED = 0.85f;

    /** The text of one or more cells that lie over each other. */
    private record Column(String text, float left, float right) {}

    private WrappedRows() {}

    static List<Line> lines(Block block) {
        List<Row> rows = block.rows();
        Rules rules = block.rules();
        List<Line> joined = new ArrayList<>();
        int next = 0;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (index < next || figures(row).size() < FEWEST_FIGURES) {
                continue;
            }
            Limit.stopIfInterrupted();
            int above = reach(rows, index, -1, rules);
            int below = reach(rows, index, 1, rules);
            if (above < 0 || below < 0 || !isRuled(rows.subList(index - above, index + below + 1), row, rules)) {
                above = isCentred(rows, index) ? 1 : 0;
                below = above;
            }
            if (index - above >= next) {
                rows.subList(next, index - above).forEach(plain -> joined.add(line(plain)));
                next = index + below + 1;
                joined.add(above + below == 0 ? line(row) : byColumn(rows.subList(index - above, next)));
            }
        }
        rows.subList(next, rows.size()).forEach(plain -> joined.add(line(plain)));
        return joined;
    }

    /** How many lines lie between a line of figures and the rule above or below them; -1 where there is no such rule. */
    private static int reach(List<Row> rows, int index, int step, Rules rules) {
        Row row = rows.get(index);
        float x = figures(row).get(figures(row).size() - 1).left();
        for (int count = 0; count < MOST_LINES; count++) {
            int beyond = index + (count + 1) * step;
            boolean last = beyond < 0 || beyond >= rows.size();
            float y = last ? step * Float.MAX_VALUE : middle(rows.get(beyond));
            if (rules.across(x, Math.min(y, middle(row)), Math.max(y, middle(row)))) {
                return count;
            } else if (last || !onlyWraps(rows.get(beyond), row)) {
                break;
            }
        }
        return -1;
    }

    /** Whether the lines share a row of a grid: one rule runs down beside them all, and none parts their labels. */
    private static boolean isRuled(List<Row> lines, Row figures, Rules rules) {
        float top = middle(lines.get(0));
        float bottom = middle(lines.get(lines.size() - 1));
        float left = lines.stream()
                .map(line -> line.cells().get(0).left())
                .min(Float::compare)
                .orElseThrow();
        Float rule = rules.down(top, bottom).higher(left);
        return rule != null
                && rule < figures.cells().get(figures.cells().size() - 1).left()
                && !rules.across(left, top, bottom);
    }

    private static boolean isCentred(List<Row> rows, int index) {
        Row row = rows.get(index);
        return index > 0
                && index + 1 < rows.size()
                && Stream.of(rows.get(index - 1), rows.get(index + 1))
                        .allMatch(other ->
                                Math.abs(other.y() - row.y()) < STAGGERED * row.size() && onlyWraps(other, row));
    }

    /** Whether a line has no figures of its own, and nothing over or under the row's. */
    private static boolean onlyWraps(Row line, Row row) {
        List<Cell> figures = figures(row);
        List<Cell> last = figures.subList(figures.size() - FEWEST_FIGURES + 1, figures.size());
        return figures(line).size() < FEWEST_FIGURES
                && line.cells().stream()
                        .noneMatch(cell -> last.stream()
                                .anyMatch(figure -> cell.left() < figure.right() && figure.left() < cell.right()));
    }

    private static List<Cell> figures(Row row) {
        return row.cells().stream()
                .filter(cell -> FIGURE.matcher(cell.text()).matches())
                .toList();
    }

    private static float middle(Row row) {
        return row.y() - row.size() / 3;
    }

    private static Line line(Row row) {
        return new Line(row.cells().stream().map(Cell::text).toList());
    }

    private static Line byColumn(List<Row> lines) {
        NavigableMap<Float, Column> columns = new TreeMap<>();
        for (Row line : lines) {
            for (Cell cell : line.cells()) {
                Map.Entry<Float, Column> before = columns.lowerEntry(cell.right());
                Column whole = new Column(cell.text(), cell.left(), cell.right());
                if (before != null && before.getValue().right() > cell.left()) {
                    Column upper = before.getValue();
                    columns.remove(upper.left());
                    whole = new Column(
                            upper.text() + " " + cell.text(),
                            Math.min(upper.left(), cell.left()),
                            Math.max(upper.right(), cell.right()));
                }
                columns.merge(
                        whole.left(),
                        whole,
                        (one, other) -> new Column(one.text() + " " + other.text(), other.left(), other.right()));
            }
        }
        return new Line(columns.values().stream().map(Column::text).toList());
    }
}
