package pl.taryfik.ui.tariffs;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.Field;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.NoticeList;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Popups;
import pl.taryfik.ui.common.Segments;
import pl.taryfik.ui.common.Widgets;

/** One tariff to read: what it is and how well it is attested, then the part that is asked for. */
final class TariffBrowser extends BorderPane {
    private final Context context;
    private final TariffsViewModel viewModel;
    private final Picker picker;
    private final FlowPane actions = TariffParts.flow();
    private final VBox heading = new VBox(4);
    private final FlowPane switches = TariffParts.flow();
    private final VBox cards = new VBox(8);

    TariffBrowser(Context context, TariffsViewModel viewModel) {
        this.context = context;
        this.viewModel = viewModel;
        this.picker = new Picker(viewModel::select);
        TariffsState state = viewModel.state();
        picker.setId("tariff");
        picker.setAccessibleText(context.text("tariffs.pick"));
        picker.setPrefWidth(290);
        Segments parts = new Segments(
                context.text("tariffs.parts"),
                Stream.of("rates", "groups", "zones", "rules")
                        .map(id -> new Choice(id, context.text("tariffs.part." + id)))
                        .toList(),
                state.part::set);
        parts.select(state.part.get());
        switches.getChildren().add(parts);
        actions.getStyleClass().addAll("page", "action-bar");
        ScrollPane scroll = Widgets.scrolling(Widgets.page(heading, switches, cards));
        scroll.setFocusTraversable(true);
        scroll.setAccessibleText(context.text("tariffs.parts"));
        setTop(actions);
        setCenter(scroll);
        // The case's other fields change with every keystroke, and are no reason to build the tables again.
        ObservableValue<String> caseTariffs = context.model()
                .sheetProperty()
                .map(sheet -> sheet.get(Field.SALE) + ":" + sheet.get(Field.DISTRIBUTION));
        context.watch(
                this::showTariff, state.selected, state.outcome, context.model().tariffsProperty(), caseTariffs);
        context.watch(this::showCards, state.part, state.filter);
    }

    /** Puts the keyboard's focus at the top of the page. */
    void focus() {
        picker.requestFocus();
    }

    private void showTariff() {
        Tariff tariff = viewModel.selected();
        picker.display(viewModel.choices(), tariff.id());
        Widgets.keepOnly(actions, actions(tariff));
        heading.getChildren().setAll(heading(tariff));
        switches.getChildren().remove(1, switches.getChildren().size());
        switches.getChildren().addAll(TariffParts.filters(context.texts(), tariff, viewModel.state().filter));
        showCards();
    }

    private void showCards() {
        TariffsState state = viewModel.state();
        cards.getChildren()
                .setAll(new TariffDetails(context, viewModel.selected(), state.filter.get()).cards(state.part.get()));
    }

    private List<Node> actions(Tariff tariff) {
        List<Node> buttons = new ArrayList<>(List.of(picker));
        if (viewModel.isOwn(tariff)) {
            buttons.add(action("edit", Feather.EDIT_2, () -> viewModel.edit(tariff)));
        }
        if (viewModel.catalog().successor(tariff).isEmpty()) {
            buttons.add(action("next", Feather.CALENDAR, () -> viewModel.draftSuccessor(tariff)));
        }
        buttons.add(action("copy", Feather.COPY, () -> viewModel.draftVariant(tariff)));
        buttons.add(action("import", Feather.DOWNLOAD, this::importFile));
        buttons.add(action("export", Feather.UPLOAD, () -> exportFile(tariff)));
        if (viewModel.isOwn(tariff) && !viewModel.isGuest(tariff)) {
            Button delete = Widgets.iconButton(context.text("tariffs.action.delete"), Feather.TRASH_2, () -> {
                if (TariffParts.confirm(
                        this,
                        context.text("tariffs.ask-delete", tariff.name()),
                        context.text("tariffs.action.delete"))) {
                    viewModel.delete(tariff);
                }
            });
            delete.setId("tariff-delete");
            buttons.add(delete);
        }
        return buttons;
    }

    private Button action(String id, Ikon icon, Runnable action) {
        Button button = TariffParts.button("tariff-" + id, context.text("tariffs.action." + id), icon, action);
        button.setTooltip(Widgets.tooltip(context.text("tariffs.help." + id)));
        return button;
    }

    private List<Node> heading(Tariff tariff) {
        Texts texts = context.texts();
        List<Node> nodes = new ArrayList<>();
        VBox news = news(tariff);
        if (!news.getChildren().isEmpty()) {
            nodes.add(news);
        }
        NoticeList notices = new NoticeList(texts, 3);
        notices.display(viewModel.notices(tariff));
        Label name = Widgets.paragraph(tariff.name(), "verdict");
        name.setId("tariff-title");
        nodes.addAll(List.of(
                notices,
                Widgets.row(name, TariffParts.badge(tariff.source().trust(), texts)),
                Widgets.paragraph(Stream.of(tariff.firm(), texts.of(tariff.decision()))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" · "))),
                Widgets.paragraph(
                        texts.get("tariffs.validity", tariff.validity().describe()), "validity"),
                TariffParts.muted(texts.get("tariffs.source", tariff.source().note()))));
        Catalog catalog = viewModel.catalog();
        FlowPane links = TariffParts.flow();
        links.setHgap(18);
        link(
                links,
                "tariffs.predecessor",
                Optional.ofNullable(tariff.succeeds()).flatMap(catalog::find));
        link(links, "tariffs.successor", catalog.successor(tariff));
        link(
                links,
                "tariffs.usual-seller",
                Optional.ofNullable(tariff.usualSeller()).flatMap(catalog::find));
        nodes.add(links);
        return nodes;
    }

    /** What has just happened, and the step that follows from it. */
    private VBox news(Tariff tariff) {
        VBox news = Widgets.card("");
        Optional<Notice> outcome = viewModel.state().outcome.get();
        boolean failed =
                outcome.filter(notice -> notice.level() == Notice.Level.WARNING).isPresent();
        news.getStyleClass().add(failed ? "refused" : "accented");
        outcome.ifPresent(notice ->
                news.getChildren().add(Widgets.paragraph(context.texts().of(notice), "outcome")));
        viewModel.laggingHalf(tariff).ifPresent(other -> {
            Button copy = TariffParts.button(
                    "tariff-other-half",
                    context.text("tariffs.other-half", other.name()),
                    Feather.CALENDAR,
                    () -> viewModel.draftSuccessor(other));
            copy.getStyleClass().add(Styles.ACCENT);
            news.getChildren()
                    .addAll(
                            Widgets.paragraph(context.text(
                                    "tariffs.other-half-ends",
                                    TariffsViewModel.halves(other),
                                    other.name(),
                                    requireNonNull(other.validity().to()))),
                            copy);
        });
        if (viewModel.isGuest(tariff)) {
            news.getChildren()
                    .addAll(
                            Widgets.paragraph(context.text("tariffs.guest")),
                            TariffParts.button(
                                    "tariff-keep",
                                    context.text("tariffs.keep"),
                                    Feather.SAVE,
                                    () -> viewModel.save(viewModel.tariffs().json(tariff.id()))));
        }
        return news;
    }

    private void link(Pane links, String key, Optional<Tariff> target) {
        target.ifPresent(other -> links.getChildren().add(Widgets.link(context.text(key, other.name()), () -> {
            focus();
            viewModel.select(other.id());
        })));
    }

    private void importFile() {
        File file = chooser("tariffs.help.import").showOpenDialog(getScene().getWindow());
        if (file != null) {
            viewModel.importFile(
                    file.toPath(),
                    present -> TariffParts.confirm(
                            this,
                            context.text("tariffs.ask-replace", present.name()),
                            context.text("tariffs.replace")));
        }
    }

    private void exportFile(Tariff tariff) {
        FileChooser chooser = chooser("tariffs.help.export");
        chooser.setInitialFileName(tariff.id() + ".json");
        File file = chooser.showSaveDialog(getScene().getWindow());
        if (file != null) {
            viewModel.export(tariff, file.toPath());
        }
    }

    private FileChooser chooser(String titleKey) {
        return Popups.chooser(
                context.text(titleKey),
                null,
                Popups.filter(context.text("tariffs.files"), ".json"),
                Popups.filter(context.text("tariffs.any-file"), ""));
    }
}
