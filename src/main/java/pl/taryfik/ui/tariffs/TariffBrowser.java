package pl.taryfik.ui.tariffs;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Popups;
import pl.taryfik.ui.common.Segments;
import pl.taryfik.ui.common.Widgets;

/** One tariff to read: what can be done with it, its heading, and the part that is asked for. */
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
        picker.setPrefWidth(300);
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
                .map(sheet -> sheet.get(TariffInputs.SALE) + ":" + sheet.get(TariffInputs.DISTRIBUTION));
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
        picker.display(viewModel.choices(), viewModel.choiceOf(tariff));
        Widgets.keepOnly(actions, actions(tariff));
        heading.getChildren().setAll(new TariffHeading(context, viewModel, this::focus).nodes(tariff));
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
        buttons.add(export(tariff));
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

    /** A choice appears only for someone who has tariffs of their own. */
    private Node export(Tariff tariff) {
        Runnable one = () -> exportFile(tariff.id(), file -> viewModel.export(tariff, file));
        if (viewModel.tariffs().own().isEmpty()) {
            return action("export", Feather.UPLOAD, one);
        }
        MenuItem single = new MenuItem(context.text("tariffs.action.export-one"));
        single.setOnAction(event -> one.run());
        MenuItem all = new MenuItem(context.text("tariffs.action.export-all"));
        all.setOnAction(event -> exportFile(context.text("tariffs.archive.file-name"), viewModel::exportAll));
        MenuButton menu =
                new MenuButton(context.text("tariffs.action.export-menu"), new FontIcon(Feather.UPLOAD), single, all);
        menu.setId("tariff-export");
        return menu;
    }

    private void importFile() {
        File file = chooser("tariffs.help.import").showOpenDialog(getScene().getWindow());
        if (file != null) {
            viewModel.importFile(
                    file.toPath(),
                    clashes -> TariffParts.confirm(
                            this, context.text("tariffs.ask-replace", clashes), context.text("tariffs.replace")));
        }
    }

    private void exportFile(String name, Consumer<Path> write) {
        FileChooser chooser = chooser("tariffs.help.export");
        chooser.setInitialFileName(name + ".json");
        File file = chooser.showSaveDialog(getScene().getWindow());
        if (file != null) {
            write.accept(file.toPath());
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
