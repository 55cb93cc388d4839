package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.DraftCharges;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Inputs;
import pl.taryfik.ui.common.Widgets;

/** The editor's cards for rates, each row with its mark: carried over, confirmed or retyped. */
final class RateCards {
    private final DraftFields fields;
    private final EditorViewModel viewModel;
    private final Texts texts;
    private final Tariff tariff;

    RateCards(DraftFields fields) {
        this.fields = fields;
        this.viewModel = fields.viewModel();
        this.texts = fields.context().texts();
        this.tariff = viewModel.original();
    }

    /** Those of the groups on show, and any with a fault. */
    List<Node> cards(Filter filter) {
        List<Node> cards = new ArrayList<>();
        RateSection.of(tariff, filter, key -> !viewModel.fault(key).isEmpty(), texts)
                .forEach(section -> cards.add(card(section)));
        Rules.Reactive reactive = tariff.rules().reactive();
        if (reactive != null && reactive.pricePerMwh() != null) {
            String title = texts.get("tariffs.rule-name.reactive");
            VBox card = TariffParts.card(title, "");
            addFigures(
                    card,
                    title,
                    RateUnit.PER_MWH,
                    List.of(new RateSection.Figure(
                            TariffDraft.REACTIVE_PRICE,
                            CarriedRates.REACTIVE_MARK,
                            texts.get("editor.market-price"),
                            true,
                            "",
                            reactive.pricePerMwh(),
                            requireNonNullElse(reactive.priceTrust(), Trust.OWN))));
            cards.add(card);
        }
        return cards;
    }

    private Node card(RateSection section) {
        RateTable table = section.table();
        String title = texts.capitalized(TariffParts.chargeName(tariff, table.charge(), texts));
        VBox card = TariffParts.card("", section.merging(tariff, texts));
        card.getChildren().add(0, header(section, title));
        VBox figures = new VBox(2);
        addFigures(figures, title, table.unit(), section.figures());
        if (table.until() != null) {
            CheckBox revive = new CheckBox(texts.get("editor.revive", table.until()));
            revive.setId("editor-revive-" + table.charge().id());
            revive.setWrapText(true);
            revive.setMinHeight(Region.USE_PREF_SIZE);
            revive.setOnAction(event -> viewModel.revive(table.charge(), revive.isSelected()));
            card.getChildren().add(revive);
            fields.follow(() -> {
                revive.setSelected(viewModel.revived(section.position()));
                Widgets.show(
                        figures,
                        revive.isSelected()
                                || !table.endedBy(tariff.validity().from())
                                || section.figures().stream()
                                        .anyMatch(figure ->
                                                !viewModel.fault(figure.key()).isEmpty()));
            });
        }
        card.getChildren().add(figures);
        return card;
    }

    private Node header(RateSection section, String title) {
        Charge kind = section.table().charge();
        Supplier<List<String>> left =
                () -> viewModel.carried().left(row -> row.table().equals(section.table())).stream()
                        .filter(section.marks()::contains)
                        .toList();
        Hyperlink confirm = Widgets.link(texts.get("editor.confirm-charge"), () -> viewModel.confirm(left.get()));
        confirm.setId("editor-confirm-" + kind.id());
        confirm.setAccessibleText(title + ": " + confirm.getText());
        fields.follow(() ->
                confirm.setVisible(section.marks().size() > 1 && !left.get().isEmpty()));
        HBox header = Widgets.row(Widgets.growing(Widgets.paragraph(title, "panel-title")), confirm);
        if (DraftCharges.isRemovable(tariff, kind)) {
            Button remove = Widgets.iconButton(texts.get("editor.charge.remove", title), Feather.TRASH_2, () -> {
                if (TariffParts.confirm(
                        header, texts.get("editor.charge.ask-remove", title), texts.get("editor.remove"))) {
                    viewModel.reshape(draft -> DraftCharges.remove(draft, kind));
                }
            });
            remove.setId("editor-remove-" + kind.id());
            header.getChildren().add(remove);
        }
        return header;
    }

    private void addFigures(VBox box, String title, RateUnit unit, List<RateSection.Figure> figures) {
        for (RateSection.Figure figure : figures) {
            TextField input = fields.bound(figure.key(), Inputs.number(texts.of(unit)));
            input.setAccessibleText(String.join(", ", title, figure.who(), figure.what(), texts.of(unit)));
            FormRow row = new FormRow("", 0, input, "");
            Label change = TariffParts.muted("");
            fields.follow(() -> {
                row.setFault(input.getText().isEmpty() ? "" : viewModel.fault(figure.key()));
                input.setPromptText(input.getText().isEmpty() ? texts.get("editor.type-rate") : "");
                row.setDoubt(texts, viewModel.doubt(figure.key()), unit, input::setText);
                Widgets.say(change, viewModel.change(figure.key()));
            });
            VBox state = new VBox(2, change);
            state.getStyleClass().add("rate-state");
            if (figure.opensRow() && figure.trust() == Trust.CARRIED) {
                state.getChildren().add(0, mark(figure, figures, title));
            }
            box.getChildren()
                    .add(TariffParts.line(
                            figure.opensRow(),
                            List.of(32, 17, 27, 24),
                            Widgets.paragraph(figure.opensRow() ? figure.who() : ""),
                            Widgets.paragraph(figure.what()),
                            row,
                            state));
        }
    }

    /** A box to tick where the rate has not changed; a changed row is ticked for good. */
    private Node mark(RateSection.Figure first, List<RateSection.Figure> figures, String title) {
        List<String> keys = figures.stream()
                .filter(figure -> figure.mark().equals(first.mark()))
                .map(RateSection.Figure::key)
                .toList();
        CheckBox box = new CheckBox();
        box.setId("editor" + first.mark().replace('/', '-'));
        box.getStyleClass().add("rate-mark");
        box.setTooltip(Widgets.tooltip(texts.get("editor.mark-help")));
        box.setOnAction(event -> {
            if (box.isSelected()) {
                viewModel.confirm(List.of(first.mark()));
            } else {
                viewModel.restore(first.mark());
            }
        });
        fields.follow(() -> {
            boolean changed = keys.stream().anyMatch(viewModel::differs);
            box.setSelected(viewModel.carried().settled(first.mark()));
            box.setDisable(changed);
            box.setText(texts.get(
                    !box.isSelected()
                            ? "editor.mark.carried"
                            : changed ? "editor.mark.retyped" : "editor.mark.confirmed"));
            box.setAccessibleText(String.join(", ", title, first.who(), box.getText()));
        });
        return box;
    }
}
