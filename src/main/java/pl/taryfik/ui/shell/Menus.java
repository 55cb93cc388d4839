package pl.taryfik.ui.shell;

import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.RadioMenuItem;
import pl.taryfik.text.Language;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Workspace;

/** The menu bar. */
final class Menus extends MenuBar {
    Menus(Context context) {
        Workspace workspace = context.workspace();
        Menu view = new Menu(context.text("shell.menu.view"));
        for (Language language : Language.values()) {
            RadioMenuItem item = new RadioMenuItem(context.texts().of(language));
            item.setSelected(language == workspace.language().get());
            item.setOnAction(event -> workspace.language().set(language));
            view.getItems().add(item);
        }
        CheckMenuItem dark = new CheckMenuItem(context.text("shell.menu.dark"));
        dark.setSelected(workspace.dark().get());
        dark.setOnAction(event -> workspace.dark().set(dark.isSelected()));
        view.getItems().add(dark);
        getMenus().add(view);
    }
}
