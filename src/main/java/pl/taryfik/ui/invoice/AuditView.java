package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Complaint;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.tariffs.SuccessorOffer;

/** The verdict on a read invoice, each line that differs, the best group, and the invoice's own rows. */
final class AuditView extends StackPane {
    private final Context context;
    private final AuditViewModel viewModel;
    private final Label verdict = Widgets.paragraph("", "audit-verdict");
    private final Label subject = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label obstacle = Widgets.paragraph("", "sentence");
    private final VBox differences = new VBox(6);
    private final FlowPane actions = new FlowPane(8, 6);
    private final VBox answer = Widgets.card("", new VBox(2, verdict, subject), obstacle, differences, actions);
    private final Label advice = Widgets.paragraph("");
    private final HBox group;
    private final NoticeList notices;

    AuditView(Context context) {
        this.context = context;
        this.viewModel = new AuditViewModel(context);
        this.notices = new NoticeList(context.texts(), 2);
        verdict.setId("audit-verdict");
        obstacle.setId("audit-obstacle");
        advice.setId("audit-advice");
        advice.setPrefWidth(200);
        Hyperlink compare = Widgets.link(
                context.text("drop.compare"), () -> context.workspace().page().set(Page.COMPARE));
        compare.setId("audit-compare");
        compare.setMinWidth(USE_PREF_SIZE);
        group = Widgets.row(
                Widgets.figure(context.text("drop.which-group"), "panel-title"), Widgets.growing(advice), compare);
        group.getStyleClass().add("panel");
        VBox result = new VBox(8, answer, new SuccessorOffer(context), notices, group);
        RowsView rows = new RowsView(context, viewModel);
        getChildren().add(Widgets.scrolling(Widgets.page(result, rows)));
        Runnable refresh = () -> {
            viewModel.refresh();
            // The row that cannot be read says so itself, where it is being typed.
            result.setDisable(viewModel.fault() != null);
            Widgets.show(result, viewModel.audit().isPresent());
            if (viewModel.fault() == null) {
                viewModel.audit().ifPresent(this::display);
            }
            rows.refresh();
        };
        // The verdict grows and shrinks with each key, which must not move the field being typed in.
        context.watchCase(
                evaluation -> rows.editor().ifPresentOrElse(editor -> Scrolling.holding(editor, refresh), refresh));
    }

    private void display(Audit audit) {
        Texts texts = context.texts();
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
        Widgets.say(obstacle, audit.obstacle() == null ? "" : texts.of(audit.obstacle()));
        differences
                .getChildren()
                .setAll(audit.differences().stream().map(this::difference).toList());
        viewModel.withVat(audit).ifPresent(sum -> differences.getChildren().add(Widgets.paragraph(sum)));
        Widgets.show(differences, !audit.differences().isEmpty());
        actions.getChildren().setAll(CauseButtons.of(context, audit.causes()));
        Complaint.of(context.model().library(), audit, context.model().sheet()).ifPresent(letter -> {
            Button write = Widgets.button(
                    context.text("drop.complaint.write"),
                    Feather.MAIL,
                    () -> ComplaintWindow.show(context, getScene().getWindow(), letter));
            write.setId("write-complaint");
            actions.getChildren().add(0, write);
        });
        Widgets.show(actions, !actions.getChildren().isEmpty());
        notices.display(audit.notices());
        advice.setText(audit.printed().addsUp() ? viewModel.advice() : "");
        Widgets.show(group, !advice.getText().isEmpty());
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
        if (!finding.lines().isEmpty()) {
            lines.getChildren()
                    .add(Widgets.paragraph(viewModel.basis(finding), Styles.TEXT_MUTED, Styles.TEXT_SMALL, "basis"));
        }
        return lines;
    }
}
