package pl.taryfik.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.CarriedRates;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Inputs;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** The form for a user's tariff. Every keystroke is checked, and nothing is stored until it is saved. */
final class TariffEditor extends BorderPane {
    private static final double LABEL_WIDTH = 90;

    private final Texts texts;
    private final EditorViewModel viewModel;
    private final TariffsState state;

    private final VBox cards = new VBox(8);
    private final TextField name;

    // What follows the draft: the form's fixed top, and the cards that a change of filter replaces.
    private final DraftFields fixed;
    private final DraftFields shown;
    private final ShapeBar shape;
    private final ScrollPane scroll;

    TariffEditor(Context context, TariffsViewModel page, TariffDraft draft) {

        this.texts = context.texts();
        this.viewModel = new EditorViewModel(page, draft, texts);
        this.state = page.state();
        this.fixed = new DraftFields(context, viewModel);
        this.shown = new DraftFields(context, viewModel);
        this.name = new TextField();
        this.shape = new ShapeBar(texts, viewModel, state.filter, this::focusEmptyRate);
        this.scroll = Widgets.scrolling(Widgets.page(identity(), shape, cards));
        setTop(new VBox(bar(page), progress()));
        setCenter(scroll);
        scroll.getContent().addEventFilter(KeyEvent.KEY_RELEASED, event -> reveal(scroll, (Node) event.getTarget()));
        viewModel.draftProperty().addListener((property, before, after) -> {
            if (before.original().equals(after.original())) {
                update();
            } else {
                shape.rebuild();
                showCards();
            }
        });
        showCards();
    }

    /** Puts the keyboard's focus on the first field. */
    void focus() {
        name.requestFocus();
    }

    void update() {
        fixed.update();
        shown.update();
    }

    private Node bar(TariffsViewModel page) {
        Button save = TariffParts.button(
                "editor-save",
                texts.get("editor.save"),
                Feather.SAVE,
                () -> viewModel.save(TariffParts.mayOverwrite(this, texts)));
        save.getStyleClass().add(Styles.ACCENT);
        Button cancel = TariffParts.button("editor-cancel", texts.get("editor.cancel"), Feather.X, () -> {
            if (TariffParts.mayDropDraft(this, state, texts)) {
                page.closeDraft();
            }
        });
        Label obstacle = Widgets.paragraph("", "fault");
        obstacle.setId("editor-obstacle");
        fixed.follow(() -> {
            String reason = viewModel.obstacle();
            save.setDisable(!reason.isEmpty());
            // Beside the buttons, so that a passing fault does not move the field that is being typed in.
            obstacle.setText(
                    reason.isEmpty() ? state.outcome.get().map(texts::of).orElse("") : reason);
        });
        HBox bar = Widgets.row(
                Widgets.figure(
                        texts.get(page.isOwn(viewModel.original()) ? "editor.title" : "editor.title-new"), "verdict"),
                Widgets.growing(obstacle),
                cancel,
                save);
        bar.getStyleClass().addAll("page", "action-bar");
        return bar;
    }

    private Node identity() {
        Picker succeeds = new Picker(id -> viewModel.set(TariffDraft.SUCCEEDS, id));
        succeeds.display(viewModel.predecessors(), viewModel.text(TariffDraft.SUCCEEDS));
        List<Integer> halves = List.of(50, 50);
        return Widgets.card(
                "",
                TariffParts.line(
                        false,
                        halves,
                        field(TariffDraft.NAME, "name", fixed.bound(TariffDraft.NAME, name)),
                        field(TariffDraft.FIRM, "firm", fixed.bound(TariffDraft.FIRM, new TextField()))),
                TariffParts.line(
                        false,
                        halves,
                        field(TariffDraft.FROM, "from", fixed.bound(TariffDraft.FROM, Inputs.date(texts))),
                        field(TariffDraft.TO, "to", fixed.bound(TariffDraft.TO, Inputs.date(texts)))),
                TariffParts.line(
                        false,
                        halves,
                        field(TariffDraft.SUCCEEDS, "succeeds", succeeds),
                        TariffParts.muted(texts.get("editor.succeeds-help"))));
    }

    private FormRow field(String key, String id, Region control) {
        control.setId("editor-" + id);
        FormRow row = new FormRow(texts.get("editor.label." + id), LABEL_WIDTH, control, "");
        fixed.follow(() -> row.setFault(viewModel.fault(key)));
        return row;
    }

    /** How many rates are still carried over; it stays in view while the cards scroll. */
    private Node progress() {
        Label count = Widgets.paragraph("");
        count.setId("editor-carried");
        Button confirm =
                TariffParts.button("editor-confirm-shown", "", Feather.CHECK, () -> viewModel.confirm(leftOnShow()));
        confirm.getStyleClass().add(Styles.SMALL);
        confirm.setTooltip(Widgets.tooltip(texts.get("editor.confirm-help")));
        HBox line = Widgets.row(Widgets.growing(count), confirm);
        line.getStyleClass().addAll("page", "action-bar", "progress-line");
        fixed.follow(() -> {
            int here = leftOnShow().size();
            int all = viewModel.carried().left().size();
            Widgets.show(
                    line,
                    all > 0 || !CarriedRates.of(viewModel.original()).left().isEmpty());
            count.setText(all == 0 ? texts.get("editor.carried-none") : texts.get("editor.carried", here, all));
            confirm.setText(texts.get("editor.confirm-shown", here));
            confirm.setDisable(here == 0);
        });
        return line;
    }

    private List<String> leftOnShow() {
        Tariff tariff = viewModel.original();
        Filter filter = state.filter.get().within(tariff);
        CarriedRates carried = viewModel.carried();
        return Stream.concat(
                        carried.left(row -> filter.admits(tariff, row)).stream(),
                        carried.left().stream().filter(CarriedRates.REACTIVE_MARK::equals))
                .toList();
    }

    void showCards() {
        Tariff tariff = viewModel.original();
        Filter filter = state.filter.get().within(tariff);
        shown.updates().clear();
        shape.followFilter();
        List<Node> nodes = new ArrayList<>();
        nodes.add(Widgets.paragraph(texts.get("editor.hint")
                + (filter.groups(tariff).size() == tariff.groups().size()
                        ? ""
                        : " " + texts.get("editor.hint-filtered"))));
        nodes.addAll(new RateCards(shown).cards(filter));
        nodes.addAll(new HoursCards(shown).cards(filter));
        if (tariff.rules().caution() != null) {
            nodes.add(caution(tariff.rules().caution()));
        }
        cards.getChildren().setAll(nodes);
        update();
    }

    private Node caution(Localized caution) {
        CheckBox keep = new CheckBox(texts.get("editor.keep-caution"));
        keep.setId("editor-caution");
        keep.setSelected(viewModel.text(TariffDraft.CAUTION).isEmpty());
        keep.setOnAction(event -> viewModel.set(TariffDraft.CAUTION, keep.isSelected() ? "" : CaseSheet.YES));
        return Widgets.card(texts.get("tariffs.rule-name.caution"), Widgets.paragraph(texts.of(caution)), keep);
    }

    private void focusEmptyRate() {
        scroll.applyCss();
        scroll.layout();
        cards.lookupAll(".text-field").stream()
                .filter(node -> node.getId().startsWith("editor-charges")
                        && ((TextField) node).getText().isEmpty())
                .min(Comparator.comparingDouble(node -> node.localToScene(0, 0).getY()))
                .ifPresent(field -> {
                    field.requestFocus();
                    reveal(scroll, field);
                });
    }

    /** Keeps some room in view beneath the field being typed in, where its fault appears. */
    private static void reveal(ScrollPane scroll, Node field) {
        Node content = scroll.getContent();
        double viewport = scroll.getViewportBounds().getHeight();
        double hidden = content.getLayoutBounds().getHeight() - viewport;
        double bottom = content.sceneToLocal(field.localToScene(field.getLayoutBounds()))
                        .getMaxY()
                + 60;
        if (hidden > 0 && bottom > scroll.getVvalue() * hidden + viewport) {
            scroll.setVvalue(Math.min(1, (bottom - viewport) / hidden));
        }
    }
}
