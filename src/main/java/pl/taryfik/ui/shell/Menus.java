package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Page;
import pl.taryfik.ui.common.Workspace;
import pl.taryfik.ui.export.ExportMenu;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.usage.MeterImport;

/** The menu bar, which also holds the window's shortcuts. */
final class Menus extends MenuBar {
    private final Context context;
    private final Stage stage;
    private final DocumentModel document;
    private final MeterImport meters;

    Menus(
            Context context,
            Stage stage,
            DocumentModel document,
            FileOpener opener,
            MeterImport meters,
            UndoKeys undoKeys) {
        this.meters = meters;
        this.context = context;
        this.stage = stage;
        this.document = document;
        getMenus().addAll(List.of(file(opener), edit(undoKeys, opener.invoices()), view(), help()));
    }

    private Menu file(FileOpener opener) {
        Menu recent = new Menu(context.text("shell.item.recent"));
        recent.setId("menu-recent");
        Menu menu = menu(
                "shell.menu.file",
                item("new", "Shortcut+N", document::create),
                item("open", "Shortcut+O", opener::choose),
                item("invoice", "Shortcut+I", opener.invoices()::choose),
                recent,
                new SeparatorMenuItem(),
                item("save", "Shortcut+S", document::save),
                item("save-as", "Shortcut+Shift+S", document::saveAs),
                new SeparatorMenuItem());
        menu.getItems().addAll(ExportMenu.items(context, stage));
        menu.getItems()
                .addAll(List.of(
                        new SeparatorMenuItem(),
                        item(
                                "quit",
                                "Shortcut+Q",
                                () -> stage.fireEvent(new WindowEvent(stage, WindowEvent.WINDOW_CLOSE_REQUEST)))));
        menu.setOnShowing(event -> fillRecent(recent));
        return menu;
    }

    private void fillRecent(Menu menu) {
        List<MenuItem> items = new ArrayList<>();
        for (Path file : document.recent()) {
            MenuItem item =
                    new MenuItem(DocumentModel.name(file) + "  —  " + shortened(String.valueOf(file.getParent())));
            item.setMnemonicParsing(false);
            item.setOnAction(event -> document.open(file));
            items.add(item);
        }
        menu.setDisable(items.isEmpty());
        items.addAll(List.of(new SeparatorMenuItem(), item("clear-recent", "", document::clearRecent)));
        menu.getItems().setAll(items);
    }

    private static String shortened(String folder) {
        return folder.length() <= 45 ? folder : "…" + folder.substring(folder.length() - 44);
    }

    private Menu edit(UndoKeys keys, InvoiceImport invoices) {
        MenuItem undo = item("undo", "", keys::undo);
        undo.setAccelerator(UndoKeys.UNDO);
        MenuItem redo = item("redo", "", keys::redo);
        redo.setAccelerator(UndoKeys.REDO);
        UndoModel history = document.history();
        context.watch(() -> undo.setDisable(!history.canUndo().get()), history.canUndo());
        context.watch(() -> redo.setDisable(!history.canRedo().get()), history.canRedo());
        return menu(
                "shell.menu.edit",
                undo,
                redo,
                new SeparatorMenuItem(),
                textItem("cut", "Shortcut+X", TextInputControl::cut),
                textItem("copy", "Shortcut+C", TextInputControl::copy),
                item("paste", "Shortcut+V", () -> paste(invoices)),
                new SeparatorMenuItem(),
                item("paste-meter", "Shortcut+Shift+V", () -> meters.paste(context, stage)));
    }

    /** Outside a text field, what is pasted can only be an invoice or files. */
    private void paste(InvoiceImport invoices) {
        if (stage.getScene().getFocusOwner() instanceof TextInputControl field) {
            field.paste();
        } else {
            invoices.paste();
        }
    }

    private MenuItem textItem(String id, String keys, Consumer<TextInputControl> action) {
        ObservableValue<Node> focus = stage.getScene().focusOwnerProperty();
        MenuItem item = item(id, keys, () -> {
            if (focus.getValue() instanceof TextInputControl field) {
                action.accept(field);
            }
        });
        context.watch(() -> item.setDisable(!(focus.getValue() instanceof TextInputControl)), focus);
        return item;
    }

    private Menu view() {
        Workspace workspace = context.workspace();
        Menu menu = menu("shell.menu.view");
        int number = 1;
        for (Page page : Page.values()) {
            MenuItem item = new MenuItem(context.text("window.page." + page.id()));
            item.setAccelerator(
                    new KeyCodeCombination(KeyCode.valueOf("DIGIT" + number++), KeyCombination.SHORTCUT_DOWN));
            item.setOnAction(event -> workspace.page().set(page));
            menu.getItems().add(item);
        }
        menu.getItems().add(new SeparatorMenuItem());
        ToggleGroup languages = new ToggleGroup();
        for (Language language : Language.values()) {
            RadioMenuItem item = new RadioMenuItem(context.texts().of(language));
            item.setId("menu-" + language.id());
            item.setToggleGroup(languages);
            item.setSelected(language == workspace.language().get());
            item.setOnAction(event -> workspace.language().set(language));
            menu.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem(context.text("shell.item.dark"));
        dark.setId("menu-dark");
        context.watch(() -> dark.setSelected(workspace.dark().get()), workspace.dark());
        dark.setOnAction(event -> workspace.dark().set(dark.isSelected()));
        menu.getItems().addAll(List.of(new SeparatorMenuItem(), dark));
        return menu;
    }

    private Menu help() {
        Menu menu = menu("shell.menu.help");
        for (HelpWindow.Topic topic : HelpWindow.Topic.values()) {
            menu.getItems()
                    .add(item(
                            topic.id(),
                            topic == HelpWindow.Topic.GUIDE ? "F1" : "",
                            () -> new HelpWindow(context, getMenus()).show(stage, topic)));
        }
        return menu;
    }

    private Menu menu(String key, MenuItem... items) {
        return new Menu(context.text(key), null, items);
    }

    private MenuItem item(String id, String keys, Runnable action) {
        MenuItem item = new MenuItem(context.text("shell.item." + id));
        item.setId("menu-" + id);
        item.setOnAction(event -> action.run());
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(keys));
        }
        return item;
    }
}
