package pl.taryfik.ui.tariffs;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.io.usertariffs.TariffDraft;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Inputs;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.common.ZoneStrip;

/** The form for a user's tariff. Every keystroke is checked, and nothing is stored until it is saved. */
final class TariffEditor extends BorderPane {
    private static final double LABEL_WIDTH = 90;

    private final Context context;
    private final Texts texts;
    private final EditorViewModel viewModel;
    private final TariffsState state;
    private final Tariff tariff;
    private final VBox cards = new VBox(8);
    private final TextField name;

    // What follows the draft: the form's fixed top, and the cards that a change of filter replaces.
    private final List<Runnable> fixedUpdates = new ArrayList<>();
    private final List<Runnable> cardUpdates = new ArrayList<>();

    TariffEditor(Context context, TariffsViewModel page, TariffDraft draft) {
        this.context = context;
        this.texts = context.texts();
        this.viewModel = new EditorViewModel(page, draft, texts);
        this.state = page.state();
        this.tariff = draft.original();
        this.name = new TextField();
        FlowPane filters = TariffParts.flow();
        filters.getChildren().addAll(TariffParts.filters(texts, tariff, state.filter));
        ScrollPane scroll = Widgets.scrolling(Widgets.page(identity(), filters, cards));
        setTop(bar(page));
        setCenter(scroll);
        scroll.getContent().addEventFilter(KeyEvent.KEY_RELEASED, event -> reveal(scroll, (Node) event.getTarget()));
        viewModel.checkedProperty().addListener((property, before, after) -> update());
        showCards();
    }

    /** Puts the keyboard's focus on the first field. */
    void focus() {
        name.requestFocus();
    }

    void update() {
        fixedUpdates.forEach(Runnable::run);
        cardUpdates.forEach(Runnable::run);
    }

    private Node bar(TariffsViewModel page) {
        Button save = TariffParts.button("editor-save", texts.get("editor.save"), Feather.SAVE, viewModel::save);
        save.getStyleClass().add(Styles.ACCENT);
        Button cancel = TariffParts.button("editor-cancel", texts.get("editor.cancel"), Feather.X, () -> {
            if (TariffParts.mayDropDraft(this, state, texts)) {
                page.closeDraft();
            }
        });
        Label obstacle = Widgets.paragraph("", "fault");
        obstacle.setId("editor-obstacle");
        fixedUpdates.add(() -> {
            String reason = viewModel.obstacle();
            save.setDisable(!reason.isEmpty());
            // Beside the buttons, so that a passing fault does not move the field that is being typed in.
            obstacle.setText(
                    reason.isEmpty() ? state.outcome.get().map(texts::of).orElse("") : reason);
        });
        HBox bar = Widgets.row(
                Widgets.figure(texts.get(page.isOwn(tariff) ? "editor.title" : "editor.title-new"), "verdict"),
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
                        field(TariffDraft.NAME, "name", bound(TariffDraft.NAME, name)),
                        field(TariffDraft.FIRM, "firm", bound(TariffDraft.FIRM, new TextField()))),
                TariffParts.line(
                        false,
                        halves,
                        field(TariffDraft.FROM, "from", bound(TariffDraft.FROM, Inputs.date(texts))),
                        field(TariffDraft.TO, "to", bound(TariffDraft.TO, Inputs.date(texts)))),
                TariffParts.line(
                        false,
                        halves,
                        field(TariffDraft.SUCCEEDS, "succeeds", succeeds),
                        TariffParts.muted(texts.get("editor.succeeds-help"))));
    }

    private FormRow field(String key, String id, Region control) {
        control.setId("editor-" + id);
        FormRow row = new FormRow(texts.get("editor.label." + id), LABEL_WIDTH, control, "");
        fixedUpdates.add(() -> row.setFault(viewModel.fault(key)));
        return row;
    }

    private TextField bound(String key, TextField input) {
        input.setId("editor" + key.replace('/', '-'));
        input.setText(viewModel.text(key));
        input.textProperty().addListener((property, before, text) -> viewModel.set(key, text));
        return input;
    }

    void showCards() {
        Filter filter = state.filter.get().within(tariff);
        cardUpdates.clear();
        List<Node> nodes = new ArrayList<>();
        nodes.add(Widgets.paragraph(texts.get("editor.hint")
                + (filter.group().isEmpty() || tariff.groups().size() == 1
                        ? ""
                        : " " + texts.get("editor.hint-filtered"))));
        RateSection.of(tariff, filter, key -> !viewModel.fault(key).isEmpty(), texts)
                .forEach(section -> nodes.add(rates(section)));
        Rules.Reactive reactive = tariff.rules().reactive();
        if (reactive != null && reactive.pricePerMwh() != null) {
            String title = texts.get("tariffs.rule-name.reactive");
            VBox card = TariffParts.card(title, "");
            card.getChildren()
                    .add(figure(
                            title,
                            RateUnit.PER_MWH,
                            new RateSection.Figure(
                                    TariffDraft.REACTIVE_PRICE,
                                    texts.get("editor.market-price"),
                                    true,
                                    "",
                                    reactive.pricePerMwh(),
                                    Trust.OWN)));
            nodes.add(card);
        }
        tariff.zoneTables().forEach((id, table) -> {
            boolean wanted = filter.groups(tariff).stream()
                    .anyMatch(group -> group.zoneTable().equals(id));
            boolean faulty = IntStream.range(0, table.seasons().size())
                    .anyMatch(season -> viewModel.season(id, season).isEmpty());
            if (table.zones().size() > 1 && (wanted || faulty)) {
                nodes.add(hours(id, table));
            }
        });
        cards.getChildren().setAll(nodes);
        update();
    }

    private Node rates(RateSection section) {
        RateTable table = section.table();
        String title = texts.capitalized(table.charge());
        VBox card = TariffParts.card(title, section.merging(tariff, texts));
        VBox figures = new VBox(2);
        section.figures().forEach(figure -> figures.getChildren().add(figure(title, table.unit(), figure)));
        if (table.until() != null) {
            CheckBox revive = new CheckBox(texts.get("editor.revive", table.until()));
            revive.setId("editor-revive-" + table.charge().id());
            revive.setWrapText(true);
            revive.setMinHeight(USE_PREF_SIZE);
            revive.setOnAction(event -> viewModel.revive(table.charge(), revive.isSelected()));
            card.getChildren().add(revive);
            cardUpdates.add(() -> {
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

    private Node figure(String title, RateUnit unit, RateSection.Figure figure) {
        TextField input = bound(figure.key(), Inputs.number(texts.of(unit)));
        input.setAccessibleText(String.join(", ", title, figure.who(), figure.what(), texts.of(unit)));
        FormRow row = new FormRow("", 0, input, "");
        Label change = TariffParts.muted("");
        cardUpdates.add(() -> {
            row.setFault(viewModel.fault(figure.key()));
            row.setDoubt(texts, viewModel.doubt(figure.key()), unit, input::setText);
            change.setText(viewModel.change(figure.key()));
        });
        return TariffParts.line(
                figure.opensRow(),
                List.of(35, 17, 27, 21),
                Widgets.paragraph(figure.opensRow() ? figure.who() : ""),
                Widgets.paragraph(figure.what()),
                row,
                change);
    }

    private Node hours(String id, ZoneTable table) {
        TariffTexts words = new TariffTexts(tariff, texts);
        VBox card = TariffParts.card(
                texts.get("editor.hours", words.users(id)),
                texts.get("editor.hours-help")
                        + (tariff.offers(Scope.DISTRIBUTION) ? "" : " " + texts.get("editor.hours-operator")));
        for (int index = 0; index < table.seasons().size(); index++) {
            card.getChildren()
                    .add(season(id, table, index, words.months(table.seasons().get(index))));
        }
        words.remarks(table).forEach(remark -> card.getChildren().add(TariffParts.muted(remark)));
        return card;
    }

    private Node season(String id, ZoneTable table, int position, String months) {
        VBox fields = new VBox(4);
        Label fault = Widgets.paragraph("", "fault");
        ZoneStrip strip = new ZoneStrip(context, 20, true);
        for (Zone zone : table.zones()) {
            String key = TariffDraft.hoursKey(id, position, zone);
            TextField input = bound(key, new TextField());
            FormRow row = new FormRow(texts.capitalized(zone), 160, input, "");
            input.setAccessibleText(months + ", " + texts.of(zone));
            fields.getChildren().add(row);
            cardUpdates.add(() -> row.setFault(viewModel.fault(key)));
        }
        fields.getChildren().addAll(fault, strip);
        cardUpdates.add(() -> {
            Optional<ZoneTable.Season> season = viewModel.season(id, position);
            season.map(TariffParts::day).ifPresent(strip::display);
            strip.setOpacity(season.isPresent() ? 1 : 0.3);
            Widgets.say(fault, viewModel.fault(TariffDraft.seasonKey(id, position)));
        });
        return TariffParts.line(true, List.of(24, 76), Widgets.paragraph(months), fields);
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
