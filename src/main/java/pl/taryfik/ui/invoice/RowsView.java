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
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.invoice.InvoiceEdits;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.invoice.anonymous.AnonymousTextWindow;

/** The invoice's amounts beside the calculated ones. Each can be typed over, and a row opens its editor beneath it. */
final class RowsView extends VBox {
    private static final PseudoClass TOTAL = PseudoClass.getPseudoClass("total");
    private static final int[] WIDTHS = {165, 115, 140, 95};

    private final Context context;
    private final AuditViewModel viewModel;
    private final Runnable onFault;
    private final VBox table = new VBox();
    private final VBox unread = new VBox(2);
    private final Button away;
    private final Button anonymise;
    private final Map<TableLine.Subject, Cells> rows = new HashMap<>();
    private @Nullable RowEditor editor;
    private TableLine.@Nullable Subject edited;

    /** The nodes of one line. */
    private record Cells(
            VBox row,
            Label name,
            Label words,
            Label working,
            FigureField amount,
            Label calculated,
            Label difference,
            FontIcon mark,
            Button edit) {}

    /** {@code onFault} runs when a field's text can no longer be read, or can be again. */
    RowsView(Context context, AuditViewModel viewModel, Runnable onFault) {
        super(6);
        this.context = context;
        this.viewModel = viewModel;
        this.onFault = onFault;
        unread.setId("audit-unread");
        Label[] titles = Stream.of("row", "working", "amount", "calculated", "difference")
                .map(column -> Widgets.label(context.text("drop.column." + column), "figure"))
                .toArray(Label[]::new);
        titles[0].getStyleClass().remove("figure");
        // Unseen, these two keep the titles above their columns.
        FontIcon mark = new FontIcon(Feather.CHECK);
        Button edit = editButton(() -> {});
        Stream.<Node>of(mark, edit).forEach(node -> node.setVisible(false));
        VBox head = new VBox(columns(titles[0], List.of(titles).subList(1, titles.length), mark, edit));
        head.getStyleClass().addAll("read-row", "head");
        Button add = Widgets.button(
                context.text("drop.row.add"), Feather.PLUS, () -> toggle(new TableLine.OfRow(viewModel.addRow())));
        add.setId("add-row");
        away = Widgets.button(context.text("drop.put-away"), Feather.X, viewModel::putAway);
        away.setId("put-away");
        anonymise = Widgets.button(
                context.text("anonymous.offer"),
                Feather.FILE_TEXT,
                () -> viewModel
                        .source()
                        .ifPresent(read ->
                                AnonymousTextWindow.show(context, getScene().getWindow(), read.text())));
        anonymise.setId("anonymise");
        away.setTooltip(Widgets.tooltip(context.text("drop.put-away.help")));
        getChildren().addAll(new VBox(head, table), unread, new FlowPane(8, 6, add, away, anonymise));
    }

    void refresh() {
        List<PrintedRow> printed = viewModel.invoice().printed().rows();
        List<TableLine> lines = viewModel.lines();
        List<Node> wanted = new ArrayList<>();
        RowEditor open = editor;
        editor = null;
        for (TableLine line : lines) {
            wanted.add(show(line));
            if (open != null && line.subject().equals(edited)) {
                editor = open;
                if (edited instanceof TableLine.OfRow row) {
                    open.display(printed.get(row.place()));
                }
                wanted.add(open);
            }
        }
        Widgets.keepOnly(table, wanted);
        rows.values().removeIf(cells -> !wanted.contains(cells.row()));
        Widgets.show(anonymise, viewModel.source().isPresent());
        Widgets.show(away, !viewModel.invoice().isBlank());
        List<String> lost = viewModel.reading().map(Reading::unread).orElse(List.of());
        unread.getChildren().setAll(Widgets.paragraph(context.text("drop.unread"), "panel-title"));
        lost.forEach(line -> unread.getChildren().add(Widgets.paragraph(line, Styles.TEXT_SMALL, "unread")));
        Widgets.show(unread, !lost.isEmpty());
    }

    /** Whether the invoice holds what every field shows. */
    boolean isReadable() {
        return (editor == null || editor.isReadable())
                && rows.values().stream().allMatch(cells -> cells.amount().isReadable());
    }

    /** The line or editor that is being typed in. */
    Optional<Node> focused() {
        return table.getChildren().stream().filter(Node::isFocusWithin).findFirst();
    }

    private void toggle(TableLine.Subject subject) {
        boolean wasOpen = editor != null && subject.equals(edited);
        RowEditor opened = wasOpen ? null : editorOf(subject);
        editor = opened;
        edited = subject;
        refresh();
        onFault.run();
        if (opened == null) {
            requireNonNull(rows.get(subject)).amount().requestFocus();
        } else {
            Scrolling.reveal(opened);
            opened.focus();
        }
    }

    /** A row changes as it is typed in. A line of the bill becomes a row only once its quantity and rate are given. */
    private @Nullable RowEditor editorOf(TableLine.Subject subject) {
        if (subject instanceof TableLine.OfRow row) {
            return new RowEditor(
                    context,
                    viewModel.invoice().printed().rows().get(row.place()),
                    changed -> viewModel.changeRow(row.place(), any -> changed),
                    onFault,
                    () -> toggle(subject),
                    () -> {
                        toggle(subject);
                        viewModel.edit(invoice -> InvoiceEdits.without(invoice, row.place()));
                    });
        }
        return subject instanceof TableLine.OfLine line
                ? new RowEditor(context, viewModel.draftOf(line.place()), any -> {}, onFault, () -> itemise(line), null)
                : null;
    }

    private void itemise(TableLine.OfLine line) {
        RowEditor draft = requireNonNull(editor);
        toggle(line);
        if (draft.isReadable()) {
            viewModel.edit(invoice -> InvoiceEdits.itemising(invoice, line.place(), draft.row()));
            requireNonNull(rows.get(new TableLine.OfRow(
                            viewModel.invoice().printed().rows().size() - 1)))
                    .amount()
                    .requestFocus();
        }
    }

    private Node show(TableLine line) {
        Cells cells = rows.computeIfAbsent(line.subject(), this::cells);
        cells.name().setText(line.name());
        Widgets.say(cells.words(), line.words());
        cells.working().setText(line.working());
        cells.amount().display(line.amount() == null ? null : line.amount().amount());
        cells.amount().row().setName(context.text("drop.column.amount") + ": " + line.name());
        cells.calculated().setText(line.calculated());
        cells.difference().setText(line.difference());
        cells.mark().setVisible(line.mark() == TableLine.Mark.SAME || line.mark() == TableLine.Mark.WRONG);
        cells.mark().setIconCode(line.mark() == TableLine.Mark.WRONG ? Feather.ALERT_TRIANGLE : Feather.CHECK);
        cells.edit().setAccessibleText(context.text("drop.row.edit") + ": " + line.name());
        cells.edit().setVisible(viewModel.hasEditor(line.subject()));
        cells.row().pseudoClassStateChanged(Styles.STATE_DANGER, line.mark() == TableLine.Mark.WRONG);
        return cells.row();
    }

    private Cells cells(TableLine.Subject subject) {
        Label name = Widgets.paragraph("", "name");
        Label words = Widgets.paragraph("", "words");
        Label working = Widgets.label("", "figure", "working");
        FigureField amount = new FigureField(
                context.texts(),
                "amount-" + subject.id(),
                Measure.BALANCE,
                figure -> viewModel.setAmount(subject, figure == null ? null : Money.of(figure)),
                onFault);
        if (subject instanceof TableLine.OfRow) {
            amount.required();
        }
        Label calculated = Widgets.label("", "figure", "calculated");
        Label difference = Widgets.label("", "figure", "gap");
        FontIcon mark = new FontIcon(Feather.CHECK);
        Button edit = editButton(() -> toggle(subject));
        // Tab goes from amount to amount, as a paper invoice is read. F2 opens the row.
        edit.setFocusTraversable(false);
        VBox row =
                new VBox(-2, columns(name, List.of(working, amount.row(), calculated, difference), mark, edit), words);
        row.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.F2 && edit.isVisible()) {
                event.consume();
                toggle(subject);
            }
        });
        row.setId("read-" + subject.id());
        row.getStyleClass().add("read-row");
        row.pseudoClassStateChanged(TOTAL, subject instanceof TableLine.OfTotal);
        return new Cells(row, name, words, working, amount, calculated, difference, mark, edit);
    }

    private Button editButton(Runnable action) {
        return Widgets.iconButton(context.text("drop.row.edit"), Feather.EDIT_2, action);
    }

    private static HBox columns(Label name, List<? extends Region> figures, FontIcon mark, Button edit) {
        name.setPrefWidth(100);
        HBox line = Widgets.row(Widgets.growing(name));
        for (int column = 0; column < figures.size(); column++) {
            figures.get(column).setPrefWidth(WIDTHS[column]);
            figures.get(column).setMinWidth(USE_PREF_SIZE);
        }
        mark.getStyleClass().add("verdict-mark");
        line.getChildren().addAll(figures);
        line.getChildren().addAll(mark, edit);
        return line;
    }
}
