package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.tariffs.SuccessorOffer;
import pl.taryfik.ui.tariffs.TariffsState;

/** The verdict on an invoice, read or typed in: what differs, what to do next, the best group, and its rows. */
final class AuditView extends StackPane {
    private final Context context;
    private final AuditViewModel viewModel;
    private final Label verdict = Widgets.paragraph("", "audit-verdict");
    private final Label subject = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label obstacle = Widgets.paragraph("", "sentence");
    private final Label coverage = Widgets.paragraph("");
    private final VBox differences = new VBox(6);
    private final FlowPane actions = new FlowPane(8, 6);
    private final VBox answer =
            Widgets.card("", new VBox(2, verdict, subject), obstacle, differences, coverage, actions);
    private final Label advice = Widgets.paragraph("");
    private final HBox group;
    private final NoticeList notices;
    private final DropZone dropZone;
    private final SuccessorOffer successor;
    private final VBox result;
    private final RowsView rows;

    AuditView(Context context, InvoiceImport invoices, TariffsState tariffs) {
        this.context = context;
        this.viewModel = new AuditViewModel(context, invoices.batch());
        this.notices = new NoticeList(context.texts(), 2);
        this.dropZone = new DropZone(context, invoices);
        this.successor = new SuccessorOffer(context, tariffs, viewModel::audit);
        verdict.setId("audit-verdict");
        obstacle.setId("audit-obstacle");
        coverage.setId("audit-coverage");
        advice.setId("audit-advice");
        advice.setPrefWidth(200);
        Hyperlink compare = Widgets.link(
                context.text("drop.compare"), () -> context.workspace().page().set(Page.COMPARE));
        compare.setId("audit-compare");
        compare.setMinWidth(USE_PREF_SIZE);
        group = Widgets.row(
                Widgets.figure(context.text("drop.which-group"), "panel-title"), Widgets.growing(advice), compare);
        group.getStyleClass().add("panel");
        result = new VBox(8, answer, successor, notices, group);
        rows = new RowsView(context, viewModel, this::markStale);
        getChildren().add(Widgets.scrolling(Widgets.page(dropZone, result, rows)));

        context.watchCase(evaluation -> holdingFocus(this::refresh));
        Analysis<String> adviser = new Analysis<>(context, viewModel::advice);
        adviser.watch(() -> holdingFocus(() -> displayAdvice(adviser)), any -> {});
    }

    /** The verdict grows and shrinks with each key, which must not move the field being typed in. */
    private void holdingFocus(Runnable change) {
        rows.focused().ifPresentOrElse(line -> Scrolling.holding(line, change), change);
    }

    private void displayAdvice(Analysis<String> adviser) {
        advice.setText(adviser.fault() == null ? adviser.result().orElse("") : "");
        advice.setOpacity(adviser.isStale() ? StaleBanner.DIMMED : 1);
        Widgets.show(group, !advice.getText().isEmpty());
    }

    private void refresh() {
        viewModel.refresh();
        display(viewModel.audit());
        successor.update();
        rows.refresh();
        markStale();
    }

    /** The field that cannot be read says so itself, where it is being typed. */
    private void markStale() {
        result.setDisable(!rows.isReadable());
    }

    private void display(Audit audit) {
        Texts texts = context.texts();
        boolean itemised = audit.printed().rows().stream().anyMatch(PrintedRow::isItemised);
        Widgets.show(dropZone, !itemised);
        // Tall enough for most answers to a typed figure, so that the fields below stay in place.
        answer.setMinHeight(itemised || !audit.differences().isEmpty() ? USE_PREF_SIZE : 150);
        answer.getStyleClass()
                .setAll(
                        "panel",
                        switch (audit.verdict()) {
                            case AGREES -> "favourable";
                            case DIFFERS -> "refused";
                            case UNCHECKED -> "accented";
                        });
        verdict.setText(texts.of(audit.headline()));
        Widgets.say(subject, viewModel.subject(audit));
        Widgets.say(
                obstacle,
                audit.obstacle() == null ? "" : texts.of(audit.obstacle().reason()));
        Widgets.say(coverage, audit.coverage().map(texts::of).orElse(""));
        differences
                .getChildren()
                .setAll(audit.differences().stream().map(this::difference).toList());
        viewModel.withVat(audit).ifPresent(sum -> differences.getChildren().add(Widgets.paragraph(sum)));
        Widgets.show(differences, !audit.differences().isEmpty());
        actions.getChildren().setAll(AuditActions.of(context, viewModel));
        Widgets.show(actions, !actions.getChildren().isEmpty());
        notices.display(audit.notices());
    }

    private Node difference(Finding finding) {
        Texts texts = context.texts();
        VBox lines = new VBox(
                1,
                Widgets.paragraph(
                        texts.get(
                                "drop.difference",
                                texts.capitalized(finding.name()),
                                texts.signed(finding.difference()),
                                finding.invoiced(),
                                finding.expected()),
                        "panel-title",
                        "difference"));
        Optional.ofNullable(finding.reason())
                .ifPresent(reason -> lines.getChildren().add(Widgets.paragraph(texts.of(reason), "why")));
        if (finding.charge() != null && !finding.lines().isEmpty()) {
            lines.getChildren()
                    .add(Widgets.paragraph(viewModel.basis(finding), Styles.TEXT_MUTED, Styles.TEXT_SMALL, "basis"));
        }
        return lines;
    }
}
