package pl.taryfik.ui.zones;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.Widgets;

/** The timeline with its zoom buttons, its legend and the hours charged for excess power. */
final class TimelineView implements UsagePage.Content {
    private final Texts texts;
    private final TimelineViewModel model;
    private final Label summary = Widgets.figure("", "verdict");
    private final Label excess = Widgets.paragraph("");
    private final Legend legend;
    private final Button exempt;
    private final Button undo;
    private final HBox steps;
    private final VBox excessCard;
    private final VBox root;

    TimelineView(Context context) {
        this.texts = context.texts();
        this.model = new TimelineViewModel(context.model(), texts);
        this.legend = new Legend(texts);
        this.exempt = Widgets.button(texts.get("zones.excess.exempt"), Feather.SHIELD, model::exemptPicked);
        this.undo = Widgets.button(texts.get("zones.excess.undo"), Feather.ROTATE_CCW, model::undoExemption);
        Button next = Widgets.iconButton(texts.get("zones.excess.next"), Feather.CHEVRON_RIGHT, () -> model.step(1));
        this.steps = Widgets.row(
                Widgets.iconButton(texts.get("zones.excess.previous"), Feather.CHEVRON_LEFT, () -> model.step(-1)),
                next);
        this.excessCard = Widgets.card("", Widgets.row(steps, excess), new FlowPane(8, 4, exempt, undo));
        Timeline timeline = new Timeline(context, model);
        timeline.setId("timeline");
        summary.setId("timeline-summary");
        excess.setId("excess");
        next.setId("excess-next");
        exempt.setId("excess-exempt");
        undo.setId("excess-undo");
        // The button is disabled once its hour is gone, and the keyboard would lose its place.
        exempt.addEventHandler(ActionEvent.ACTION, event -> next.requestFocus());
        this.root = new VBox(
                6,
                new FlowPane(24, 4, zoomButtons(), summary),
                Widgets.growing(timeline),
                legend,
                Widgets.paragraph(texts.get("zones.timeline.hint"), Styles.TEXT_MUTED, Styles.TEXT_SMALL),
                excessCard);

        context.watch(
                () -> model.seriesProperty().get().ifPresent(series -> {
                    summary.setText(model.summary());
                    excess.setText(model.excessText());
                    exempt.setDisable(model.pickedProperty().get().isEmpty());
                }),
                model.seriesProperty(),
                model.viewportProperty(),
                model.pickedProperty());
    }

    private Node zoomButtons() {
        HBox buttons = Widgets.row(
                preset("all", model::showAll),
                preset("year", () -> model.showDays(365)),
                preset("month", () -> model.showDays(31)),
                preset("week", () -> model.showDays(7)),
                preset("day", () -> model.showDays(1)),
                Widgets.iconButton(
                        texts.get("zones.timeline.closer"),
                        Feather.ZOOM_IN,
                        () -> model.move(view -> view.zoomed(0.5, 0.5))),
                Widgets.iconButton(
                        texts.get("zones.timeline.further"),
                        Feather.ZOOM_OUT,
                        () -> model.move(view -> view.zoomed(2, 0.5))),
                Widgets.iconButton(
                        texts.get("zones.timeline.earlier"),
                        Feather.CHEVRON_LEFT,
                        () -> model.move(view -> view.panned(-1))),
                Widgets.iconButton(
                        texts.get("zones.timeline.later"),
                        Feather.CHEVRON_RIGHT,
                        () -> model.move(view -> view.panned(1))));
        buttons.setSpacing(3);
        return buttons;
    }

    private Button preset(String id, Runnable action) {
        Button button = new Button(texts.get("zones.show." + id));
        button.setId("show-" + id);
        button.getStyleClass().add(Styles.SMALL);
        button.setOnAction(event -> action.run());
        return button;
    }

    @Override
    public Region node() {
        return root;
    }

    @Override
    public void display(ZonedUsage usage, Evaluation evaluation, Evaluation.Result result) {
        model.update(usage, evaluation.library(), result);
        boolean charged = !result.bill().excesses().isEmpty();
        boolean exempted = !result.request().adjustments().power().exempt().isEmpty();
        boolean mayExempt = evaluation.form().asks(PowerInputs.EXEMPT.id());
        Widgets.show(excessCard, charged || exempted);
        Widgets.show(steps, charged);
        Widgets.show(exempt.getParent(), mayExempt);
        Widgets.show(undo, exempted);
        List<Legend.Mark> marks = new ArrayList<>(usage.exportMarks());
        if (usage.profile().missingIn(usage.period()) > 0) {
            marks.add(Legend.Mark.GAP);
        }
        if (charged) {
            marks.add(Legend.Mark.EXCESS);
        }
        if (exempted) {
            marks.add(Legend.Mark.EXEMPT);
        }
        legend.display(usage.hours().zones(), Map.of(), marks);
    }
}
