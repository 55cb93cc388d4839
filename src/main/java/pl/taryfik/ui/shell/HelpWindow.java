package pl.taryfik.ui.shell;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.io.settings.Version;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** The built-in guide, the glossary, the shortcuts and what the program is. */
record HelpWindow(Context context, List<Menu> menus) {
    private static final double TERM_WIDTH = 190;

    /** A tab of the help. */
    enum Topic implements Identified {
        GUIDE,
        GLOSSARY,
        SHORTCUTS,
        ABOUT
    }

    void show(Stage owner, Topic first) {
        List.copyOf(Window.getWindows()).stream()
                .filter(window -> window.getUserData() instanceof HelpWindow)
                .forEach(Window::hide);
        TabPane tabs = new TabPane();
        tabs.setId("help");
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        for (Topic topic : Topic.values()) {
            ScrollPane page = Widgets.scrolling(page(topic));
            page.setFocusTraversable(true);
            page.setAccessibleText(context.text("shell.item." + topic.id()));
            Tab tab = new Tab(context.text("shell.item." + topic.id()), page);
            tabs.getTabs().add(tab);
            if (topic == first) {
                tabs.getSelectionModel().select(tab);
            }
        }
        Scene scene = new Scene(tabs, Math.min(760, owner.getWidth() - 60), Math.min(580, owner.getHeight() - 80));
        scene.getStylesheets().setAll(owner.getScene().getStylesheets());
        Stage stage = new Stage();
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                stage.close();
            }
        });
        stage.setUserData(this);
        stage.initOwner(owner);
        stage.getIcons().setAll(owner.getIcons());
        stage.setTitle(context.text("shell.help.title"));
        stage.setScene(scene);
        stage.show();
        tabs.requestFocus();
    }

    private Node page(Topic topic) {
        VBox page = Widgets.page();
        switch (topic) {
            case GUIDE -> entries(page, "shell.guide.");
            case GLOSSARY -> entries(page, "shell.term.");
            case SHORTCUTS -> {
                page.setSpacing(5);
                menus.stream()
                        .flatMap(menu -> menu.getItems().stream())
                        .filter(item -> item.getAccelerator() != null)
                        .forEach(item -> page.getChildren()
                                .add(entry(
                                        item.getAccelerator().getDisplayText(),
                                        item.getText().replace("…", ""))));
                entries(page, "shell.key.");
            }
            case ABOUT -> {
                String version = Version.current().orElse("");
                page.getChildren().add(Widgets.label(MainWindow.NAME + " " + version, "headline"));
                entries(page, "shell.about.");
                page.getChildren()
                        .add(entry(
                                context.text("shell.help.folder"),
                                context.workspace().appFolder().toAbsolutePath().toString()));
            }
        }
        return page;
    }

    /** The numbered messages under a prefix, each a heading and its text with a bar between. */
    private void entries(VBox page, String prefix) {
        IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> context.texts().find(prefix + number))
                .takeWhile(Optional::isPresent)
                .map(text -> text.orElseThrow().split(" \\| ", 2))
                .forEach(parts -> page.getChildren().add(entry(parts[0], parts[1])));
    }

    private static Node entry(String term, String text) {
        Label heading = Widgets.paragraph(term, "panel-title");
        heading.setMinWidth(TERM_WIDTH);
        heading.setMaxWidth(TERM_WIDTH);
        return new HBox(12, heading, Widgets.growing(Widgets.paragraph(text)));
    }
}
