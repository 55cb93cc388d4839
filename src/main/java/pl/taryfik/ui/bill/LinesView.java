package pl.taryfik.ui.bill;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.animation.PauseTransition;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** The total first, then the picture, then the lines; the selected line is explained beneath them. */
final class LinesView extends StackPane {
    private final Context context;
    private final BillViewModel viewModel;
    private final Label total = Widgets.figure("", "headline");
    private final Label caption = Widgets.figure("", Styles.TEXT_MUTED);
    private final Hyperlink credit = Widgets.link("", this::selectCredit);
    private final Label summary = Widgets.figure("", Styles.TEXT_MUTED);
    private final Label subject = Widgets.paragraph("", Styles.TEXT_MUTED, "subject");
    private final CostBar costs;
    private final NoticeList notices;
    private final Hyperlink powerAdvice = Widgets.link("", () -> {});
    private final PauseTransition typingPause = new PauseTransition(Duration.millis(300));
    private final TableView<BillViewModel.Row> table = new TableView<>();
    private final Label sentence = Widgets.paragraph("", "sentence");
    private final Label working = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final Button remove;

    LinesView(Context context) {
        this.context = context;
        this.viewModel = new BillViewModel(context);
        this.costs = new CostBar(context);
        this.notices = new NoticeList(context.texts(), 1);
        this.remove = Widgets.button(
                context.text("billpage.remove"),
                Feather.TRASH_2,
                () -> selected().ifPresent(row -> viewModel.removeExtra(row.extraIndex())));
        total.setId("total");
        credit.setId("credit");
        credit.setPadding(Insets.EMPTY);
        HBox amount = Widgets.row(total, caption);
        amount.setAlignment(Pos.BASELINE_LEFT);
        VBox result = new VBox(
                6,
                Widgets.row(new VBox(amount, credit, summary), Widgets.spacer(), subject),
                costs,
                notices,
                powerAdvice,
                lines(),
                explanation());
        Label awaited = Widgets.paragraph(context.text("billpage.awaited"), Styles.TEXT_MUTED);
        StaleBanner stale = new StaleBanner(context, result);
        ScrollPane scroll = Widgets.scrolling(Widgets.page(stale, awaited, Widgets.growing(result)));
        scroll.setFitToHeight(true);
        getChildren().add(scroll);
        typingPause.setOnFinished(event -> showPowerAdvice());
        context.watchCase(evaluation -> {
            stale.display(evaluation.fault(), evaluation.result() != null);
            Widgets.show(awaited, evaluation.result() == null);
            if (evaluation.result() != null) {
                display(evaluation.result().bill());
            }
        });
    }

    private TableView<BillViewModel.Row> lines() {
        table.setId("lines");
        table.setAccessibleText(context.text("billpage.lines"));
        table.getStyleClass().addAll(Styles.DENSE, "lines");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.getColumns()
                .setAll(List.of(
                        Widgets.column(context.text("bill.column.item"), 430, false, BillViewModel.Row::label),
                        Widgets.column(context.text("bill.column.quantity"), 125, true, BillViewModel.Row::quantity),
                        Widgets.column(context.text("bill.column.rate"), 150, true, BillViewModel.Row::rate),
                        Widgets.column(context.text("bill.column.net"), 115, true, BillViewModel.Row::amount),
                        Widgets.column(context.text("bill.column.clause"), 70, false, BillViewModel.Row::clause)));
        table.getColumns()
                .forEach(column -> column.setMinWidth(
                        column.getStyleClass().contains("numeric") ? column.getPrefWidth() * 0.8 : 55));
        table.getColumns().get(0).setCellFactory(column -> new WrappingCell<>());
        table.setRowFactory(view -> {
            TableRow<BillViewModel.Row> row = new TableRow<>();

            row.itemProperty()
                    .addListener((property, before, item) -> row.pseudoClassStateChanged(
                            PseudoClass.getPseudoClass("total"), item != null && item.total()));
            return row;
        });
        table.setMinHeight(150);
        table.setPrefHeight(150);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, after) -> explain());
        table.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copyExplanation();
            }
        });
        return Widgets.growing(table);
    }

    private Node explanation() {
        sentence.setId("explanation");
        working.setId("working");
        Button copy = Widgets.button(context.text("window.copy"), Feather.COPY, this::copyExplanation);
        copy.setId("copy-explanation");
        Stream.of(copy, remove).forEach(button -> button.getStyleClass().addAll(Styles.SMALL, Styles.FLAT));
        VBox card = Widgets.card(
                "",
                Widgets.row(Widgets.label(context.text("billpage.why"), "panel-title"), Widgets.spacer(), remove, copy),
                sentence,
                working);
        card.setSpacing(3);
        card.getStyleClass().add("accented");
        return card;
    }

    private void display(Bill bill) {
        total.setText(context.texts().of(bill.due()));
        caption.setText(viewModel.caption(bill));
        Widgets.say(credit, viewModel.credit(bill));
        summary.setText(viewModel.summary(bill));
        subject.setText(viewModel.subject(bill));
        costs.display(bill);
        notices.display(bill.notices());
        Widgets.show(powerAdvice, false);
        typingPause.playFromStart();
        String selectedId = selected().map(BillViewModel.Row::id).orElse("");
        List<BillViewModel.Row> rows = viewModel.rows(bill);
        Widgets.update(table.getItems(), rows);
        table.getSelectionModel()
                .select(IntStream.range(0, rows.size())
                        .filter(index -> rows.get(index).id().equals(selectedId))
                        .findFirst()
                        .orElse(0));
        explain();
    }

    /** The credit's row is among the last, often out of sight. */
    private void selectCredit() {
        table.getItems().stream()
                .filter(row -> LedgerTexts.CREDIT.equals(row.id()))
                .findFirst()
                .ifPresent(row -> {
                    table.getSelectionModel().select(row);
                    // A longer explanation shortens the table, which must happen before it scrolls.
                    layout();
                    table.scrollTo(row);
                    table.requestFocus();
                });
    }

    private void showPowerAdvice() {
        viewModel.powerAdvice().ifPresent(advice -> {
            Widgets.say(powerAdvice, context.text("billpage.power-advice", advice.kw(), advice.saving()));
            powerAdvice.setOnAction(event -> viewModel.follow(advice));
        });
    }

    private Optional<BillViewModel.Row> selected() {
        return Optional.ofNullable(table.getSelectionModel().getSelectedItem());
    }

    private void explain() {
        selected().ifPresent(row -> {
            sentence.setText(row.explanation().sentence());
            working.setText(
                    (row.explanation().working() + " " + row.explanation().basis()).strip());
        });
        Widgets.show(remove, selected().filter(row -> row.extraIndex() >= 0).isPresent());
    }

    private void copyExplanation() {
        selected().ifPresent(row -> Widgets.copy(row.explanation().whole()));
    }
}
