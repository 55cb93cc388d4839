package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableColumn;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small building blocks of every page. Their looks are in {@code taryfik.css}. */
public final class Widgets {
    private Widgets() {}

    /** A label that shows its text as it is; an underscore is no mnemonic. */
    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    private static Label styled(Label label, String... styles) {
        label.setMnemonicParsing(false);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that wraps and is never cut short. */
    public static Label paragraph(String text, String... styles) {
        return styled(Wrapping.label(text), styles);
    }

    /** A label that keeps its width, for an amount. */
    public static Label figure(String text, String... styles) {
        Label label = label(text, styles);
        label.setMinWidth(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Ikon icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that shows only its icon; {@code name} is its tooltip and what a screen reader says. */
    public static Button iconButton(String name, Ikon icon, Runnable action) {
        Button button = button("", icon, action);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, "tight");
        button.setAccessibleText(name);
        button.setTooltip(tooltip(name));
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = new Hyperlink(text);
        link.setMnemonicParsing(false);
        link.setWrapText(true);
        link.setMinHeight(Region.USE_PREF_SIZE);
        link.setOnAction(event -> action.run());
        return link;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(380);
        tooltip.setShowDelay(Duration.millis(250));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    /** Lets a node take the room that is left in a row or a column. */
    public static <N extends Region> N growing(N node) {
        HBox.setHgrow(node, Priority.ALWAYS);
        VBox.setVgrow(node, Priority.ALWAYS);
        node.setMaxWidth(Double.MAX_VALUE);
        return node;
    }

    public static VBox card(String title, Node... children) {
        VBox card = new VBox(8, children);
        card.getStyleClass().add("panel");
        if (!title.isEmpty()) {
            card.getChildren().add(0, paragraph(title, "panel-title"));
        }
        return card;
    }

    /** A page's column, with the page's margins. */
    public static VBox page(Node... children) {
        VBox page = new VBox(10, children);
        page.getStyleClass().add("page");
        return page;
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** A hidden node takes no room. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    /** Sets a label's text, and hides the label while there is none. */
    public static void say(Labeled label, String text) {
        label.setText(text);
        show(label, !text.isEmpty());
    }

    /** Makes these the pane's children without touching those that stay, so that focus and caret survive. */
    public static void keepOnly(Pane pane, List<? extends Node> wanted) {
        List<Node> children = pane.getChildren();
        children.retainAll(wanted);
        for (int index = 0; index < wanted.size(); index++) {
            Node node = wanted.get(index);
            if (children.indexOf(node) != index) {
                children.remove(node);
                children.add(index, node);
            }
        }
    }

    /** Changes only the items that differ, so that a table keeps its cells and its selection. */
    public static <T> void update(List<T> items, List<T> wanted) {
        for (int index = 0; index < wanted.size(); index++) {
            if (index == items.size()) {
                items.add(wanted.get(index));
            } else if (!items.get(index).equals(wanted.get(index))) {
                items.set(index, wanted.get(index));
            }
        }
        items.subList(wanted.size(), items.size()).clear();
    }

    /** A colour sample beside its name. */
    public static Label swatch(Color colour, String name) {
        Rectangle sample = new Rectangle(11, 11, colour);
        sample.setArcWidth(4);
        sample.setArcHeight(4);
        Label label = figure(name, "legend");
        label.setGraphic(sample);
        return label;
    }

    /** A column of text; a numeric one aligns right. */
    public static <T> TableColumn<T, String> column(
            String title, double width, boolean numeric, Function<T, String> text) {
        TableColumn<T, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setPrefWidth(width);
        column.setSortable(false);
        column.setReorderable(false);
        if (numeric) {
            column.getStyleClass().add("numeric");
        }
        return column;
    }

    public static void copy(String text) {
        Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
    }
}
