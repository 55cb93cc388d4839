package pl.taryfik.ui.contract;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TitledPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import pl.taryfik.cases.Field;
import pl.taryfik.cases.UsageMode;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Segments;
import pl.taryfik.ui.common.SheetFields;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.usage.ProfilePane;

/** The form on the left. It holds only the rows that the chosen rates need, each made on first use. */
public final class CaseFormView extends VBox {
    private static final double LABEL_WIDTH = 122;

    private final Context context;
    private final CaseFormViewModel viewModel;
    private final FieldChoices choices;
    private final SheetFields fields;
    private final Map<String, Node> rows = new HashMap<>();
    private final Hyperlink movePeriod;
    private @Nullable Node profilePane;

    public CaseFormView(Context context) {
        this.context = context;
        this.viewModel = new CaseFormViewModel(context);
        this.choices = new FieldChoices(context.model(), context.texts());
        this.fields = new SheetFields(context, LABEL_WIDTH);
        this.movePeriod = Widgets.link("", viewModel::movePeriod);
        getStyleClass().add("case-form");
        for (CaseFormViewModel.Section section : CaseFormViewModel.Section.values()) {
            if (section == CaseFormViewModel.Section.HOUSEHOLD) {
                getChildren().add(heading(context.text("form.more")));
            }
            getChildren().add(section.folded() ? folded(section) : open(section));
        }
    }

    private Label heading(String text) {
        return Widgets.label(text.toUpperCase(context.texts().language().locale()), "section-title");
    }

    private Node open(CaseFormViewModel.Section section) {
        VBox body = new VBox(6);
        context.watchCase(evaluation -> Widgets.keepOnly(body, rowsOf(section)));
        return new VBox(6, heading(context.text("form.section." + section.id())), body);
    }

    private Node folded(CaseFormViewModel.Section section) {
        VBox body = new VBox(6);
        TitledPane pane = new TitledPane("", body);
        pane.setId("section-" + section.id());
        pane.setAnimated(false);
        pane.setExpanded(false);
        context.watch(
                () -> {
                    long filled = viewModel.filled(section);
                    pane.setText(
                            context.text("form.section." + section.id()) + (filled == 0 ? "" : " (" + filled + ")"));
                    pane.setExpanded(pane.isExpanded() || viewModel.hasFault(section));
                    Widgets.show(pane, !viewModel.keys(section).isEmpty());
                    Widgets.keepOnly(body, pane.isExpanded() ? rowsOf(section) : List.of());
                },
                context.model().evaluationProperty(),
                context.model().analysisFaultsProperty(),
                pane.expandedProperty());
        return pane;
    }

    private List<Node> rowsOf(CaseFormViewModel.Section section) {
        List<Node> nodes = new ArrayList<>();
        for (String key : viewModel.keys(section)) {
            nodes.add(rows.computeIfAbsent(key, this::row));
            if (key.equals(Field.USAGE.id()) && context.model().sheet().mode() == UsageMode.PROFILE) {
                profilePane = profilePane == null ? new ProfilePane(context) : profilePane;
                nodes.add(profilePane);
            } else if (key.equals(Field.TO.id())) {
                viewModel.periodInValidity().ifPresent(period -> {
                    movePeriod.setText(context.text("form.move-period", period));
                    nodes.add(movePeriod);
                });
            }
        }
        if (section == CaseFormViewModel.Section.TARIFF) {
            viewModel
                    .expired(context.workspace().today())
                    .ifPresent(tariff -> nodes.add(rows.computeIfAbsent(
                            "expired " + tariff.id(),
                            key -> Widgets.link(
                                    context.text(
                                            "form.expired",
                                            tariff.name(),
                                            requireNonNull(tariff.validity().to())),
                                    () -> context.workspace().copyTariff(tariff.id())))));
        }
        return nodes;
    }

    private Node row(String key) {
        Field field = Field.ofKey(key).orElseThrow();
        String label =
                SheetFields.label(context.texts(), context.model().library().catalog(), key);
        if (field == Field.NOTES) {
            TextArea notes = new TextArea();
            notes.setWrapText(true);
            notes.setPrefRowCount(4);
            notes.setPromptText(label);
            notes.setAccessibleText(label);
            return fields.bound(key, notes);
        }
        if (field.kind() != Field.Kind.CHOICE) {
            return fields.row(key);
        }
        if (field == Field.PHASES || field == Field.USAGE) {
            Segments segments = new Segments(label, choices.of(field), value -> viewModel.pick(field, value));
            context.watchCase(evaluation -> segments.select(choices.value(field)));
            return fields.row(key, field == Field.USAGE ? "" : label, segments);
        }
        Picker picker = new Picker(value -> viewModel.pick(field, value));
        picker.setPromptText(context.text("form.choose"));
        context.watchCase(evaluation -> picker.display(choices.of(field), choices.value(field)));
        return fields.row(key, label, picker);
    }
}
