package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.invoice.InvoiceCheck;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.SheetFields;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** Takes an invoice's total or lines beside ours, shows each difference, and offers the causes that explain it. */
final class CheckView extends StackPane {
    private final Context context;
    private final CheckViewModel viewModel;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label detail = Widgets.paragraph("");
    private final FlowPane causes = new FlowPane(8, 6);
    private final VBox answer = Widgets.card("", verdict, detail, causes);
    private final VBox lines = new VBox(2);
    private final Map<String, Line> rows = new HashMap<>();

    CheckView(Context context) {
        this.context = context;
        this.viewModel = new CheckViewModel(context);
        verdict.setId("invoice-verdict");
        detail.setId("invoice-detail");
        answer.setSpacing(4);
        // Tall enough for any verdict, so that the fields below do not move while they are typed in.
        answer.setMinHeight(108);
        Label[] titles = Stream.of("bill.column.item", "invoice.ours", "invoice.theirs", "compare.column.difference")
                .map(key -> Widgets.label(context.text(key), Styles.TEXT_MUTED, Styles.TEXT_SMALL))
                .toArray(Label[]::new);
        VBox table = new VBox(2, columns(titles[0], titles[1], titles[2], titles[3]), lines);
        StaleBanner stale = new StaleBanner(context, answer);
        getChildren().add(Widgets.scrolling(Widgets.page(new DropZone(context), stale, answer, table)));
        context.watchCase(evaluation -> {
            Analysis<InvoiceCheck> analysis = viewModel.analysis();
            analysis.refresh();
            stale.display(analysis.fault(), analysis.result().isPresent());
            Widgets.show(table, evaluation.result() != null);
            if (analysis.fault() == null) {
                analysis.result().ifPresent(this::display);
            } else if (evaluation.result() != null && lines.getChildren().isEmpty()) {
                // A figure that cannot be read must still be there to correct.
                displayLines(InvoiceCheck.blank(evaluation.result().bill()));
            }
        });
    }

    private static HBox columns(Label name, Label ours, Region theirs, Label difference) {
        for (Region cell : List.of(ours, theirs, difference)) {
            cell.setMinWidth(90);
            cell.setPrefWidth(130);
            if (cell instanceof Label label) {
                label.setAlignment(Pos.CENTER_RIGHT);
            }
        }
        name.setPrefWidth(100);
        return Widgets.row(Widgets.growing(name), ours, theirs, difference);
    }

    private void display(InvoiceCheck check) {
        verdict.setText(viewModel.verdict(check));
        Widgets.say(detail, viewModel.detail(check));
        answer.getStyleClass().setAll("panel", check.typed() && check.agrees() ? "favourable" : "accented");
        causes.getChildren().setAll(CauseButtons.of(context, check.causes()));
        Widgets.show(causes, !check.causes().isEmpty());
        displayLines(check);
    }

    private void displayLines(InvoiceCheck check) {
        BillTexts words = new BillTexts(context.texts());
        List<Node> wanted = new ArrayList<>(List.of(line(
                PageInputs.INVOICE_TOTAL.id(),
                viewModel.totalName(check),
                check.totalIsDue() ? check.bill().due() : check.bill().gross(),
                check.totalDifference())));
        InvoiceCheck.paid(check.bill())
                .ifPresent(paid -> wanted.add(
                        line(InvoiceCheck.DEPOSIT, context.text("check.deposit"), paid, check.depositDifference())));
        for (InvoiceCheck.Line line : check.lines()) {
            wanted.add(line(
                    line.key(),
                    words.label(line.ours(), check.bill()),
                    line.ours().net(),
                    line.difference()));
        }
        Widgets.keepOnly(lines, wanted);
    }

    private Node line(String key, String name, Money ours, Optional<Money> difference) {
        Line line = rows.computeIfAbsent(key, this::newLine);
        line.name().setText(name);
        line.input().setName(context.text("invoice.theirs") + ": " + name);
        line.ours().setText(context.texts().of(ours));
        line.difference().setText(viewModel.difference(difference));
        line.difference()
                .getStyleClass()
                .setAll(
                        "label",
                        difference.filter(amount -> amount.signum() != 0).isPresent() ? Styles.DANGER : Styles.SUCCESS);
        return line.row();
    }

    private Line newLine(String key) {
        boolean total = key.equals(PageInputs.INVOICE_TOTAL.id());
        String[] styles = total ? new String[] {"panel-title"} : new String[0];
        Label name = Widgets.paragraph("", styles);
        Label ours = Widgets.label("", styles);
        Label difference = Widgets.label("");
        FormRow input = new SheetFields(context, 0).row(key, "");
        HBox row = columns(name, ours, input, difference);
        row.getStyleClass().add("ruled");
        return new Line(row, name, ours, input, difference);
    }

    private record Line(HBox row, Label name, Label ours, FormRow input, Label difference) {}
}
