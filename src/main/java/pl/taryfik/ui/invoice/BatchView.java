package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.InvoiceSeries;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.invoice.drop.Batch;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.invoice.drop.ReadInvoice;

/** The invoices that were dropped together, each with its verdict, and the way to a year of them. */
final class BatchView extends StackPane {
    private final Context context;
    private final InvoiceImport invoices;

    BatchView(Context context, InvoiceImport invoices) {
        this.context = context;
        this.invoices = invoices;
        context.watch(() -> display(invoices.batch()), context.model().tariffsProperty());
    }

    private void display(Batch batch) {
        Label summary = Widgets.paragraph(context.texts().of(batch.summary()), "verdict");
        summary.setId("batch-summary");
        VBox answer = Widgets.card("", summary);
        answer.getStyleClass().add(batch.count(Verdict.AGREES) == batch.size() ? "favourable" : "accented");
        NoticeList notices = new NoticeList(context.texts(), 2);
        if (batch.invoices().size() > 1) {
            offerYear(batch, answer, notices);
        }
        VBox table = new VBox();
        batch.invoices().forEach(invoice -> table.getChildren().add(row(invoice)));
        batch.refusals().forEach(refusal -> table.getChildren().add(row(refusal)));
        getChildren().setAll(Widgets.scrolling(Widgets.page(answer, notices, table)));
    }

    private void offerYear(Batch batch, VBox answer, NoticeList notices) {
        try {
            InvoiceSeries series = batch.series(context.model().library());
            notices.display(series.notices());
            series.year();
            Button year = Widgets.button(context.text("drop.year"), Feather.BAR_CHART_2, invoices::showYear);
            year.setId("make-year");
            answer.getChildren().add(year);
        } catch (InputException e) {
            answer.getChildren().add(Widgets.paragraph(context.texts().of(e.reason())));
        }
    }

    private Node row(ReadInvoice invoice) {
        Texts texts = context.texts();
        Audit audit = invoice.audit();
        Hyperlink open = Widgets.link(
                invoice.period().map(texts::of).orElse(texts.get("drop.no-period")), () -> invoices.show(invoice));
        VBox name = new VBox(open, Widgets.label(invoice.name(), "words"));
        name.setMinWidth(190);
        name.setPrefWidth(190);
        Label total = Widgets.figure(
                Optional.ofNullable(audit.printed().gross()).map(texts::of).orElse("—"), "figure");
        total.setPrefWidth(90);
        Label verdict = Widgets.paragraph(
                texts.of(audit.headline())
                        + (audit.obstacle() == null
                                ? ""
                                : " " + texts.of(audit.obstacle().reason())),
                "batch-verdict");
        verdict.setPrefWidth(100);
        FontIcon mark = new FontIcon(
                switch (audit.verdict()) {
                    case AGREES -> Feather.CHECK;
                    case DIFFERS -> Feather.ALERT_TRIANGLE;
                    case UNCHECKED -> Feather.HELP_CIRCLE;
                });
        mark.getStyleClass().add("verdict-mark");
        HBox.setMargin(mark, new Insets(0, 0, 0, 16));
        HBox row = Widgets.row(name, total, mark, Widgets.growing(verdict));
        row.getStyleClass().addAll("read-row", "clickable");
        row.pseudoClassStateChanged(Styles.STATE_DANGER, audit.verdict() == Verdict.DIFFERS);
        row.pseudoClassStateChanged(Styles.STATE_WARNING, audit.verdict() == Verdict.UNCHECKED);
        row.setOnMouseClicked(event -> open.fire());
        return row;
    }

    private Node row(Batch.Refusal refusal) {
        HBox row = Widgets.row(
                new FontIcon(Feather.SLASH),
                Widgets.growing(Widgets.paragraph(refusal.worded(context.texts()), "batch-refusal")));
        row.getStyleClass().add("read-row");
        row.pseudoClassStateChanged(Styles.STATE_WARNING, true);

        return row;
    }
}
