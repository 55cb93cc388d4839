package pl.taryfik.ui.payoff;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.geometry.Insets;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.payoff.Payoff;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseRows;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.QuestionRows;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** Says what new panels and a battery would save, at the user's own size and at others. */
public final class PayoffView extends StackPane {
    private static final double LABEL_WIDTH = 130;
    // A line for the roof and one for the battery, which a narrow window breaks further.
    private static final List<Double> FIELD_WIDTHS = List.of(250.0, 324.0, 250.0);
    private static final double FIELDS_WIDTH = 900;

    private static final double STALE = 0.4;

    // An answer that comes sooner replaces the last without a blink.
    private static final Duration PATIENCE = Duration.millis(400);

    private static final List<String> FIGURES = List.of("cost", "yield", "at-home", "import", "export");

    private final Texts texts;
    private final PayoffViewModel viewModel;
    private final QuestionRows rows;
    private final FlowPane fields = new FlowPane(18, 6);
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label sequel = Widgets.paragraph(" ", "sentence");
    private final Label baseline = Widgets.paragraph(" ", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Label schemes = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final List<Label> figures = new ArrayList<>();
    private final VBox headline = Widgets.card("", verdict, sequel);
    private final VBox answer;
    private final SizeChart sizes;
    private final DaysView days;
    private final NoticeList notices;
    private final VBox details;
    private final StaleBanner banner;
    private final PauseTransition patience = new PauseTransition(PATIENCE);
    private @Nullable Payoff shown;
    private boolean late;

    public PayoffView(Context context) {
        this.texts = context.texts();
        this.viewModel = new PayoffViewModel(context.workspace(), this::display);
        this.rows = new QuestionRows(texts, LABEL_WIDTH, "payoff-", viewModel);
        this.sizes = new SizeChart(context, viewModel::take);
        this.days = new DaysView(context);
        this.notices = new NoticeList(texts, 2);
        this.answer = new VBox(6, headline, figureRow(), new VBox(2, baseline, schemes));
        this.details = new VBox(8, days, notices);
        verdict.setId("payoff-verdict");
        verdict.setText(texts.get("payoff.working"));
        sequel.setId("payoff-sequel");
        baseline.setId("payoff-baseline");
        schemes.setId("payoff-schemes");
        headline.setSpacing(2);
        Widgets.show(schemes, false);
        Widgets.show(days, false);
        fields.setMaxWidth(FIELDS_WIDTH);
        fields.setRowValignment(VPos.TOP);

        VBox result = new VBox(8, answer, Widgets.card("", sizes.heading(), sizes), details);
        this.banner = new StaleBanner(context, result);
        // The prefix sets it apart from the check box that the case's form has once this is ticked.
        FormRow onBill = new CaseRows(context, 0, "payoff-").row(PlanInputs.ON_BILL);
        VBox page = Widgets.page(new VBox(6, fields, onBill), banner, result);
        page.setSpacing(8);
        getChildren().add(Widgets.scrolling(page));
        patience.setOnFinished(event -> {
            late = true;
            dim();
        });
        context.watchCase(evaluation -> viewModel.refresh());
        context.watchShown(showing -> {
            if (showing) {
                viewModel.refresh();
            } else {
                viewModel.stop();
            }
        });
    }

    private Node figureRow() {
        HBox row = new HBox(8);
        for (String id : FIGURES) {
            Label name = Widgets.label(texts.get("payoff.figure." + id), Styles.TEXT_MUTED, Styles.TEXT_SMALL);
            Label value = Widgets.paragraph(PayoffTexts.NONE, "sentence", "panel-title");
            value.setId("payoff-figure-" + id);
            name.setLabelFor(value);
            figures.add(value);
            VBox tile = Widgets.growing(new VBox(name, value));
            tile.setPrefWidth(0);
            tile.setMinWidth(0);
            Tooltip.install(tile, Widgets.tooltip(texts.get("payoff.figure-help." + id)));
            row.getChildren().add(tile);
        }
        VBox.setMargin(row, new Insets(0, 0, 0, 13));
        return row;
    }

    private void display() {
        List<Node> nodes = rows.of(viewModel.questions(), input -> List.of());
        for (int index = fields.getChildren().size(); index < nodes.size(); index++) {
            Region row = (Region) nodes.get(index);
            row.setPrefWidth(FIELD_WIDTHS.get(index % FIELD_WIDTHS.size()));
            fields.getChildren().add(row);
        }
        Payoff payoff = viewModel.payoff().orElse(null);
        InputException fault = viewModel.fault();
        // The page's own fields show their faults right above.
        banner.display(
                fault == null
                                || Topics.find(fault.field())
                                        .filter(PlanInputs::owns)
                                        .isPresent()
                        ? null
                        : fault,
                payoff != null || fault == null);
        if (payoff != null && !payoff.equals(shown)) {
            shown = payoff;
            display(new PayoffTexts(texts, payoff));
        }
        sizes.display(viewModel.sizes(), payoff);
        if (viewModel.isAnswered() && viewModel.isSwept()) {
            patience.stop();
            late = false;
        } else if (!late) {
            patience.play();
        }
        dim();
    }

    private void display(PayoffTexts words) {
        verdict.setText(words.verdict());
        sequel.setText(words.sequel());
        baseline.setText(words.baseline());
        Widgets.say(schemes, words.schemes());
        headline.getStyleClass().setAll("panel", words.surelyPays() ? "favourable" : "accented");
        List<String> values = words.figures();
        for (int index = 0; index < values.size(); index++) {
            figures.get(index).setText(values.get(index));
        }
        Widgets.show(days, words.hasPlan());
        days.display(words.payoff(), words.hasPanels());
        notices.display(words.assumptions());
    }

    private void dim() {
        boolean waiting = late && !banner.isVisible();
        double opacity = waiting && shown != null && !viewModel.isAnswered() ? STALE : 1;
        answer.setOpacity(opacity);
        details.setOpacity(opacity);
        sizes.setOpacity(waiting && !viewModel.sizes().isEmpty() && !viewModel.isSwept() ? STALE : 1);
        sizes.setWorking(late && viewModel.fault() == null && !viewModel.isSwept());
    }
}
