package pl.taryfik.ui.invoice;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SheetFields;
import pl.taryfik.ui.common.Widgets;

/** The invoice's rows beside what was read and what is due. A click on a row opens its editor beneath it. */
final class RowsView extends VBox {
    private final Context context;
    private final AuditViewModel viewModel;
    private final VBox table = new VBox();
    private final VBox unread = new VBox(2);
    private final Label fault = Widgets.paragraph("", "fault");
    private final Map<String, Cells> rows = new HashMap<>();
    private final Map<String, Node> editors = new HashMap<>();
    private String edited = "";

    /** The labels of one line. */
    private record Cells(VBox row, Label name, Label words, List<Label> figures, FontIcon mark, Button edit) {}

    RowsView(Context context, AuditViewModel viewModel) {
        super(6);
        this.context = context;
        this.viewModel = viewModel;
        fault.setId("audit-fault");
        unread.setId("audit-unread");
        Cells head = cells("");
        head.name().setText(context.text("drop.column.row"));
        Widgets.show(head.words(), false);
        fill(
                head,
                Stream.of("quantity", "rate", "amount", "due")
                        .map(column -> context.text("drop.column." + column))
                        .toList());
        head.row().getStyleClass().add("head");
        Button add = Widgets.button(context.text("drop.row.add"), Feather.PLUS, () -> toggle(viewModel.addRow()));
        add.setId("add-row");
        Button away = Widgets.button(context.text("drop.put-away"), Feather.X, viewModel::putAway);
        away.setId("put-away");
        away.setTooltip(Widgets.tooltip(context.text("drop.put-away.help")));
        Label help = Widgets.label(context.text("drop.row.help"), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        getChildren().addAll(new VBox(head.row(), table), unread, Widgets.row(add, Widgets.growing(help), away));
    }

    void refresh() {
        CaseModel model = context.model();
        InputException obstacle = viewModel.fault();
        List<TableLine> lines = new TableLines(context.texts(), model.library().catalog(), model.sheet())
                .of(
                        viewModel.rows(),
                        viewModel.reading().map(Reading::rowTexts).orElse(List.of()),
                        viewModel.audit().filter(audit -> obstacle == null && audit.obstacle() == null));
        List<Node> wanted = new ArrayList<>();
        for (TableLine line : lines) {
            wanted.add(show(line));
            if (!edited.isEmpty() && line.id().equals(edited)) {
                wanted.add(editors.computeIfAbsent(edited, any -> newEditor(line)));
            }
        }
        if (obstacle != null && !rowOf(obstacle.field()).equals(edited)) {
            fault.setText(SheetFields.label(context.texts(), model.library().catalog(), obstacle.field()) + " — "
                    + context.texts().of(obstacle.reason()));
            Cells faulty = rows.get(rowOf(obstacle.field()));
            wanted.add(faulty == null ? 0 : wanted.indexOf(faulty.row()) + 1, fault);
        }
        Widgets.keepOnly(table, wanted);
        showUnread(viewModel.reading().map(Reading::unread).orElse(List.of()));
    }

    private static String rowOf(String key) {
        return key.substring(key.indexOf('.') + 1);
    }

    /** The editor that is open, if any. */
    Optional<Node> editor() {
        return Optional.ofNullable(editors.get(edited)).filter(table.getChildren()::contains);
    }

    private void showUnread(List<String> lines) {
        unread.getChildren().setAll(Widgets.paragraph(context.text("drop.unread"), "panel-title"));
        lines.forEach(line -> unread.getChildren().add(Widgets.paragraph(line, Styles.TEXT_SMALL, "unread")));
        Widgets.show(unread, !lines.isEmpty());
    }

    private Node newEditor(TableLine line) {
        Runnable close = () -> toggle(line.id());
        return line.isTotal()
                ? RowEditor.ofTotal(context, line.id(), close)
                : RowEditor.ofRow(context, line.id(), close, () -> {
                    edited = "";
                    viewModel.removeRow(line.id());
                });
    }

    private void toggle(String id) {
        edited = edited.equals(id) ? "" : id;
        refresh();
        Node editor = editors.get(edited);
        Node focus = editor == null ? requireNonNull(rows.get(id)).edit() : editor.lookup(".first");
        focus.requestFocus();
        if (editor != null) {
            Scrolling.reveal(editor);
        }
    }

    private Node show(TableLine line) {
        Cells cells = rows.computeIfAbsent(line.id().isEmpty() ? line.name() : line.id(), any -> cells(line.id()));
        cells.name().setText(line.name());
        Widgets.say(cells.words(), line.words());
        fill(cells, List.of(line.quantity(), line.rate(), line.amount(), line.due()));
        cells.mark().setVisible(line.verdict() == Verdict.AGREES || line.verdict() == Verdict.DIFFERS);
        cells.mark().setIconCode(line.verdict() == Verdict.DIFFERS ? Feather.ALERT_TRIANGLE : Feather.CHECK);
        cells.edit()
                .setAccessibleText(context.text("drop.row.edit") + ": "
                        + String.join(", ", line.name(), line.amount(), line.due()));
        cells.row().pseudoClassStateChanged(Styles.STATE_DANGER, line.verdict() == Verdict.DIFFERS);
        cells.row().pseudoClassStateChanged(PseudoClass.getPseudoClass("total"), line.isTotal());
        return cells.row();
    }

    private static void fill(Cells cells, List<String> figures) {
        for (int column = 0; column < figures.size(); column++) {
            cells.figures().get(column).setText(figures.get(column));
        }
    }

    private Cells cells(String id) {
        Label name = Widgets.paragraph("", "name");
        Label words = Widgets.paragraph("", "words");
        name.setPrefWidth(100);
        List<Label> figures = Stream.of(90, 130, 125, 135)
                .map(width -> {
                    Label figure = Widgets.label("", "figure");
                    figure.setMinWidth(USE_PREF_SIZE);
                    figure.setPrefWidth(width);
                    return figure;
                })
                .toList();
        FontIcon mark = new FontIcon(Feather.CHECK);
        mark.setVisible(false);
        mark.getStyleClass().add("verdict-mark");
        Button edit = Widgets.iconButton(context.text("drop.row.edit"), Feather.EDIT_2, () -> toggle(id));
        edit.setVisible(!id.isEmpty());
        HBox read = Widgets.row(Widgets.growing(name));
        read.getChildren().addAll(figures);
        read.getChildren().addAll(mark, edit);
        VBox row = new VBox(-2, read, words);
        row.getStyleClass().add("read-row");
        if (!id.isEmpty()) {
            row.setId("read-" + id);
            row.getStyleClass().add("clickable");
            row.setOnMouseClicked(event -> toggle(id));
        }
        return new Cells(row, name, words, figures, mark, edit);
    }
}
