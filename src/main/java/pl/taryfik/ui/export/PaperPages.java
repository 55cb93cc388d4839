package pl.taryfik.ui.export;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import javafx.geometry.VPos;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.shape.Rectangle;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import pl.taryfik.io.report.Statement;
import pl.taryfik.io.report.Statement.Style;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Palette;

/** Lays a statement out for a printer, in shapes and plain text so that the window's theme has no say. */
final class PaperPages {
    private static final double FOOTER = 22;
    private static final double PADDING = 3;

    // A longer paragraph is cut at a space, so that no part of it is taller than a page.
    private static final Pattern PORTION = Pattern.compile("(?s).{1,900}(?:\\s|$)|.{1,900}|^$");

    private final double width;
    private final double height;
    private final List<Group> pages = new ArrayList<>(List.of(new Group()));
    private double top;

    private PaperPages(double width, double height) {
        this.width = width;
        this.height = height - FOOTER;
    }

    static List<Node> of(Statement statement, Texts texts, double width, double height) {
        PaperPages paper = new PaperPages(width, height);
        statement.blocks().forEach(paper::add);
        for (int index = 0; index < paper.pages.size(); index++) {
            String page = texts.get("report.page", index + 1, paper.pages.size());
            Text footer = text(statement.footer() + " · " + page, Style.ASIDE, 0, width, false);
            footer.setY(height - FOOTER / 2 - 1);
            paper.pages.get(index).getChildren().add(footer);
        }
        return List.copyOf(paper.pages);
    }

    private void add(Statement.Block block) {
        if (block instanceof Statement.Words words) {
            Style style = words.style();
            top += style.above;
            PORTION.matcher(words.text())
                    .results()
                    .forEach(portion ->
                            place(new Group(text(portion.group(), style, 0, width, false)), style.bold ? 50 : 0));
        } else if (block instanceof Statement.Table table) {
            table(table);
        } else if (block instanceof Statement.Chart chart) {
            chart(chart);
        } else {
            turnPage();
        }
    }

    private void table(Statement.Table table) {
        Row<String> heading = new Row<>(
                true, table.columns().stream().map(Statement.Column::title).toList());
        top += 10;
        boolean headingDue = table.headed();
        for (Row<String> content : table.rows()) {
            Group row = row(table, content);
            if (top + row.getLayoutBounds().getMaxY() > height) {
                turnPage();
                headingDue = table.headed();
            }
            if (headingDue) {
                place(row(table, heading), row.getLayoutBounds().getMaxY());
                headingDue = false;
            }
            place(row, 0);
        }
    }

    private Group row(Statement.Table table, Row<String> content) {
        double unit = width
                / table.columns().stream().mapToDouble(Statement.Column::weight).sum();
        Group row = new Group();
        double left = 0;
        for (int index = 0; index < content.cells().size(); index++) {
            Statement.Column column = table.columns().get(index);
            Text cell = text(
                    content.cells().get(index),
                    content.strong() ? Style.TERM : Style.BODY,
                    left + PADDING,
                    column.weight() * unit - 2 * PADDING,
                    column.numeric());
            cell.setY(PADDING);
            row.getChildren().add(cell);
            left += column.weight() * unit;
        }
        if (table.headed()) {
            row.getChildren().add(box(0, row.getLayoutBounds().getMaxY() + PADDING, width, 0.5, Statement.RULE));
        }
        return row;
    }

    private void chart(Statement.Chart chart) {
        top += 8;
        for (Statement.Bar bar : chart.bars()) {
            double margin = bar.label().isEmpty() ? 0 : width / 6;
            Group row = new Group(
                    text(bar.label(), Style.BODY, 0, margin, false),
                    text(bar.figure(), Style.TERM, width - margin, margin, true));
            double left = margin;
            for (Statement.Part part : bar.parts()) {
                double length = part.share() * (width - 2 * margin);
                row.getChildren().add(box(left, 0, Math.max(length - 1, 0.3), 14, part.colour()));
                left += length;
            }
            place(row, 0);
            top += 4;
        }
        Group legend = new Group();
        for (int index = 0; index < chart.legend().size(); index++) {
            Statement.Key key = chart.legend().get(index);
            Group entry =
                    new Group(box(0, 2, 7, 7, key.colour()), text(key.name(), Style.ASIDE, 10, width / 3 - 12, false));
            entry.setTranslateX(index % 3 * width / 3);
            entry.setTranslateY(Math.floorDiv(index, 3) * 12.0);
            legend.getChildren().add(entry);
        }
        place(legend, 0);
    }

    /** Puts a part next on the page, or on a new one unless {@code spare} points would be left beneath it. */
    private void place(Group part, double spare) {
        double tall = part.getLayoutBounds().getMaxY();
        if (top + tall + spare > height) {
            turnPage();
        }
        part.setTranslateY(top);
        pages.get(pages.size() - 1).getChildren().add(part);
        top += tall;
    }

    private void turnPage() {
        pages.add(new Group());
        top = 0;
    }

    private static Text text(String words, Style style, double left, double room, boolean right) {
        Text text = new Text(left, 0, words);
        text.setFont(Font.font(null, style.bold ? FontWeight.BOLD : FontWeight.NORMAL, style.size * 0.92));
        text.setFill(Palette.rgb(style.colour));
        text.setTextOrigin(VPos.TOP);
        text.setWrappingWidth(room);
        text.setTextAlignment(right ? TextAlignment.RIGHT : TextAlignment.LEFT);
        return text;
    }

    private static Rectangle box(double left, double top, double width, double height, int rgb) {
        Rectangle box = new Rectangle(left, top, width, height);
        box.setFill(Palette.rgb(rgb));
        return box;
    }
}
