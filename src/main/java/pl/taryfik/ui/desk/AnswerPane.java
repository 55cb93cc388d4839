package pl.taryfik.ui.desk;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Widgets;

/** What the open form gives: an amount with its working, a decision with its reasons, or what is still needed. */
final class AnswerPane extends VBox {
    private final DeskViewModel viewModel;
    private final Texts texts;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label waiting = Widgets.paragraph("", "sentence");
    private final Label headline = Widgets.figure("", "headline");
    private final Label net = Widgets.figure("", Styles.TEXT_MUTED);
    private final Label totals = Widgets.paragraph("", Styles.TEXT_MUTED);
    private final Label basis = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label billNote = Widgets.paragraph("", "doubt");
    private final CheckBox vat;
    private final Button add;
    private final Hyperlink toBill;
    private final VBox amount;
    private final VBox rows = new VBox();
    private final NoticeList notices;
    private Map<List<Object>, Node> entries = Map.of();

    AnswerPane(DeskViewModel viewModel, Context context) {
        super(8);
        this.viewModel = viewModel;
        this.texts = context.texts();
        this.notices = new NoticeList(texts, 5);
        this.vat = new CheckBox(texts.of(Quote.VAT.label()));
        this.add = Widgets.button("", Feather.PLUS, () -> withQuote(viewModel::toggleOnBill));
        this.toBill = Widgets.link(
                texts.get("desk.see-bill"), () -> context.workspace().page().set(Page.BILL));
        vat.setOnAction(event -> withQuote(quote -> viewModel.setTaxed(quote, vat.isSelected())));
        Button copy = Widgets.button(
                texts.get("window.copy"),
                Feather.COPY,
                () -> withQuote(quote -> Widgets.copy(quote.explanation(texts))));
        HBox figure = Widgets.row(headline, net);
        figure.setAlignment(Pos.BASELINE_LEFT);
        FlowPane actions = new FlowPane(10, 6, add, copy, vat, toBill);
        VBox.setMargin(actions, new Insets(6, 0, 2, 0));
        amount = new VBox(2, figure, totals, actions, billNote);
        billNote.setId("desk-bill-note");
        Map.of(
                        "verdict",
                        verdict,
                        "waiting",
                        waiting,
                        "headline",
                        headline,
                        "totals",
                        totals,
                        "basis",
                        basis,
                        "vat",
                        vat,
                        "add",
                        add)
                .forEach((id, node) -> node.setId("desk-" + id));
        getStyleClass().add("panel");
        getChildren().addAll(verdict, waiting, amount, notices, rows, basis);
    }

    void display(Answer answer) {
        Quote quote = answer instanceof Quote priced ? priced : null;
        Widgets.show(amount, quote != null);
        Widgets.say(basis, quote == null ? "" : quote.basis(texts));
        Widgets.say(waiting, answer instanceof Answer.Waiting reason ? texts.of(reason.reason()) : "");
        waiting.pseudoClassStateChanged(Styles.STATE_DANGER, answer instanceof Answer.Waiting reason && reason.fault());
        if (quote != null) {
            showQuote(quote);
        } else if (answer instanceof Answer.Listed listed) {
            Widgets.say(verdict, texts.of(listed.verdict()));
            notices.display(listed.notices());
            showEntries(listed.entries());
        } else {
            Widgets.say(verdict, "");
            notices.display(List.of());
            rows.getChildren().clear();
        }
        Widgets.show(rows, !rows.getChildren().isEmpty());
    }

    private void showQuote(Quote quote) {
        Fee fee = quote.fee();
        ExtraLine held = viewModel.onBill(quote).orElse(null);
        boolean onBill = quote.line().equals(held);
        boolean addable = !quote.origin().isEmpty();
        Widgets.show(add, addable);
        Widgets.say(
                billNote,
                !addable
                        ? texts.get("desk.forecast.note")
                        : held == null || onBill
                                ? ""
                                : texts.get(
                                        held.net().equals(fee.net()) ? "desk.held-same" : "desk.held",
                                        held.label(),
                                        held.net()));
        Widgets.say(verdict, texts.of(fee.title()));
        headline.setText(texts.of(fee.net()));
        net.setText(
                texts.get(quote.taxed() ? "desk.net" : fee.net().signum() < 0 ? "desk.to-customer" : "desk.to-pay"));
        totals.setText(quote.totals(texts));
        vat.setSelected(quote.taxed());
        add.setText(texts.get(onBill ? "desk.remove" : held == null ? "desk.add" : "desk.replace"));
        add.setGraphic(new FontIcon(onBill ? Feather.MINUS : Feather.PLUS));
        add.getStyleClass().remove(Styles.ACCENT);
        if (!onBill) {
            add.getStyleClass().add(Styles.ACCENT);
        }
        Widgets.show(toBill, held != null);
        notices.display(fee.notices());
        rows.getChildren()
                .setAll(fee.items().stream()
                        .map(item -> row(
                                texts.capitalized(item.label()),
                                Quote.working(texts, item),
                                Widgets.figure(texts.of(item.net()), "desk-amount")))
                        .toList());
    }

    private void showEntries(List<Answer.Entry> wanted) {
        Map<List<Object>, Node> shown = new LinkedHashMap<>();
        for (Answer.Entry entry : wanted) {
            List<Object> look = List.of(texts.of(entry.title()), texts.of(entry.detail()), entry.change());
            Node row = Objects.requireNonNullElseGet(entries.get(look), () -> entryRow(entry));
            if (row.lookup(".desk-take") instanceof Button take) {
                boolean taken = viewModel.taken(entry.change());
                take.setText(texts.get(taken ? "desk.taken" : "desk.take"));
                take.setGraphic(new FontIcon(taken ? Feather.CHECK : Feather.ARROW_LEFT));
                take.setAccessibleText(take.getText() + ": " + texts.of(entry.title()));
                row.pseudoClassStateChanged(Styles.STATE_SUCCESS, taken);
            }
            shown.put(look, row);
        }
        entries = shown;
        Widgets.keepOnly(rows, List.copyOf(shown.values()));
    }

    private Node entryRow(Answer.Entry entry) {
        if (entry.change().isEmpty()) {
            HBox row = row(
                    texts.of(entry.title()),
                    texts.of(entry.detail()),
                    new FontIcon(
                            switch (entry.standing()) {
                                case OPEN -> Feather.CHECK;
                                case UNDECIDED -> Feather.HELP_CIRCLE;
                                case CLOSED -> Feather.X;
                            }));
            row.getStyleClass().add(entry.standing().id());
            return row;
        }
        Button take = Widgets.button("", Feather.ARROW_LEFT, () -> viewModel.take(entry.change()));
        take.getStyleClass().add("desk-take");
        return row(texts.of(entry.title()), texts.of(entry.detail()), take);
    }

    private static HBox row(String title, String detail, Node end) {
        VBox words = new VBox(1, Widgets.paragraph(title, "desk-title"), Widgets.paragraph(detail, "desk-detail"));
        HBox row = Widgets.row(Widgets.growing(words), end);
        row.getStyleClass().add("desk-row");
        return row;
    }

    private void withQuote(Consumer<Quote> action) {
        if (viewModel.stateProperty().get().answer() instanceof Quote quote) {
            action.accept(quote);
        }
    }
}
