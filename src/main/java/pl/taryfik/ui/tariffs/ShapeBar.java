package pl.taryfik.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.io.usertariffs.DraftCharges;
import pl.taryfik.io.usertariffs.DraftGroups;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** Picks what the editor shows, and adds or removes a group or adds a charge, in a form that opens in place. */
final class ShapeBar extends VBox {
    private final Texts texts;
    private final EditorViewModel viewModel;
    private final ObjectProperty<Filter> filter;
    private final Runnable onChargeAdded;
    private final FlowPane buttons = TariffParts.flow();
    private final Label fault = Widgets.paragraph("", "fault");
    private final Button removeGroup;

    ShapeBar(Texts texts, EditorViewModel viewModel, ObjectProperty<Filter> filter, Runnable onChargeAdded) {
        super(8);
        this.texts = texts;
        this.viewModel = viewModel;
        this.filter = filter;
        this.onChargeAdded = onChargeAdded;
        this.removeGroup = Widgets.iconButton(texts.get("editor.group.remove"), Feather.TRASH_2, this::removeGroup);
        removeGroup.setId("editor-remove-group");
        fault.setId("editor-shape-fault");
        rebuild();
    }

    /** Lists the tariff's present groups, and closes any form. */
    void rebuild() {
        Tariff tariff = viewModel.original();
        Button addCharge =
                TariffParts.button("editor-add-charge", texts.get("editor.charge.add"), Feather.PLUS, this::askCharge);
        addCharge.setDisable(DraftCharges.absent(tariff).isEmpty());
        buttons.getChildren().setAll(TariffParts.filters(texts, tariff, filter));
        buttons.getChildren().add(1, removeGroup);
        buttons.getChildren()
                .addAll(
                        TariffParts.button(
                                "editor-add-group", texts.get("editor.group.add"), Feather.PLUS, this::askGroup),
                        addCharge);
        getChildren().setAll(buttons);
        followFilter();
    }

    void followFilter() {
        Tariff tariff = viewModel.original();
        removeGroup.setDisable(tariff.groups().size() == 1
                || tariff.findGroup(filter.get().group()).isEmpty());
    }

    private void askGroup() {
        Tariff tariff = viewModel.original();
        TextField symbol = new TextField();
        symbol.setId("editor-new-symbol");
        Picker model = picker(
                "editor-new-model",
                TariffParts.groups(tariff, texts),
                filter.get().within(tariff).groups(tariff).get(0).id());
        Runnable add = () -> {
            Group like = tariff.group(model.getValue().value());
            if (done(draft -> DraftGroups.add(draft, symbol.getText(), like))) {
                show(symbol.getText().strip());
            }
        };
        symbol.setOnAction(event -> add.run());
        open("editor.group.help", add, row("editor.group.symbol", symbol), row("editor.group.model", model));
        symbol.requestFocus();
    }

    private void askCharge() {
        List<Charge> kinds = DraftCharges.absent(viewModel.original());
        Picker kind = picker("editor-new-kind", choices(kinds), kinds.get(0).id());
        Picker unit = picker("editor-new-unit", List.of(), "");
        Supplier<Charge> picked =
                () -> Identified.find(Charge.class, kind.getValue().value()).orElseThrow();
        Runnable offerUnits = () -> {
            List<RateUnit> units = DraftCharges.units(picked.get());
            unit.display(
                    units.stream()
                            .map(each -> new Choice(each.id(), texts.of(each)))
                            .toList(),
                    units.get(0).id());
        };
        kind.valueProperty().addListener((property, before, after) -> offerUnits.run());
        offerUnits.run();
        CheckBox byGroup = new CheckBox(texts.get("editor.charge.by-group"));
        byGroup.setId("editor-new-by-group");
        Runnable add = () -> {
            RateUnit per =
                    Identified.find(RateUnit.class, unit.getValue().value()).orElseThrow();
            if (done(draft -> DraftCharges.add(draft, picked.get(), per, byGroup.isSelected()))) {
                onChargeAdded.run();
            }
        };
        open("editor.charge.help", add, row("editor.charge.kind", kind), row("editor.charge.unit", unit), byGroup);
        kind.requestFocus();
    }

    private void removeGroup() {
        Group group = viewModel.original().group(filter.get().group());
        if (TariffParts.confirm(this, texts.get("editor.group.ask-remove", group.id()), texts.get("editor.remove"))) {
            if (done(draft -> DraftGroups.remove(draft, group))) {
                show(Filter.HOMES);
            } else {
                getChildren().setAll(buttons, fault);
            }
        }
    }

    private void show(String group) {
        filter.set(new Filter(group, filter.get().area()));
        rebuild();
        buttons.lookup("#tariff-group").requestFocus();
    }

    private boolean done(UnaryOperator<TariffDraft> edit) {
        Widgets.say(fault, viewModel.reshape(edit));
        return fault.getText().isEmpty();
    }

    private void open(String helpKey, Runnable add, Node... fields) {
        Button yes = TariffParts.button("editor-new-add", texts.get("editor.add"), Feather.CHECK, add);
        yes.getStyleClass().add(Styles.ACCENT);
        Button no = TariffParts.button(
                "editor-new-cancel",
                texts.get("editor.cancel"),
                Feather.X,
                () -> getChildren().setAll(buttons));
        Widgets.say(fault, "");
        VBox form = Widgets.card("", fields);
        form.getStyleClass().add("accented");
        form.getChildren().addAll(TariffParts.muted(texts.get(helpKey)), fault, Widgets.row(yes, no));
        getChildren().setAll(buttons, form);
    }

    private List<Choice> choices(List<Charge> kinds) {
        return kinds.stream()
                .map(kind -> new Choice(kind.id(), texts.capitalized(TariffParts.chargeName(kind, texts))))
                .toList();
    }

    private Node row(String labelKey, Region control) {
        return new FormRow(texts.get(labelKey), 110, control, "");
    }

    private static Picker picker(String id, List<Choice> choices, String value) {
        Picker picker = new Picker(picked -> {});
        picker.setId(id);
        picker.display(choices, value);
        return picker;
    }
}
