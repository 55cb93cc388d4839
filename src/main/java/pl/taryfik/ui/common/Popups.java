package pl.taryfik.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Alert;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.DialogPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;

/** Alerts, pop-overs and file choosers, set up the same way wherever they are used. */
public final class Popups {
    private static final List<String> METER_ENDINGS = List.of(".csv", ".xlsx", ".xls", ".ods", ".zip", ".txt", ".tsv");

    private Popups() {}

    public static Alert alert(Window owner, Alert.AlertType type, String text, ButtonType... buttons) {
        Alert alert = new Alert(type, text, buttons);
        alert.initOwner(owner);
        alert.setTitle("Taryfik");
        alert.setHeaderText(null);
        DialogPane pane = alert.getDialogPane();
        pane.setMinHeight(Region.USE_PREF_SIZE);
        // Enter presses the button that has the focus, not always the default one.
        pane.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof Button focused) {
                event.consume();
                focused.fire();
            }
        });
        return alert;
    }

    /** Shows the content beneath a control. Esc, a click outside it or leaving the control closes it. */
    static PopOver popOver(Node owner, Node content) {
        PopOver popOver = new PopOver(content);
        // ControlsFX's own sheet paints it white in either theme.
        popOver.getRoot().getStylesheets().clear();
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_LEFT);
        // A Linux desktop without transparent windows would show white around an arrow or a round corner.
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setConsumeAutoHidingEvents(false);
        InvalidationListener left = property -> popOver.hide();
        // JavaFX leaves a pop-up open at a click on its owner.
        EventHandler<MouseEvent> clicked = event -> popOver.hide();
        ObservableValue<Node> focus = owner.getScene().focusOwnerProperty();
        focus.addListener(left);
        owner.addEventFilter(MouseEvent.MOUSE_PRESSED, clicked);
        popOver.setOnHidden(event -> {
            focus.removeListener(left);
            owner.removeEventFilter(MouseEvent.MOUSE_PRESSED, clicked);
        });
        popOver.show(owner, -3);
        return popOver;
    }

    /** It opens in {@code folder} where that still exists. */
    public static FileChooser chooser(String title, @Nullable Path folder, FileChooser.ExtensionFilter... filters) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.getExtensionFilters().addAll(filters);
        if (folder != null && Files.isDirectory(folder)) {
            chooser.setInitialDirectory(folder.toFile());
        }
        return chooser;
    }

    /** An empty ending takes every file. */
    public static FileChooser.ExtensionFilter filter(String name, String... endings) {
        return new FileChooser.ExtensionFilter(name, patterns(Os.MAC, endings));
    }

    /** The kinds of file that hold meter data, and any others. */
    public static FileChooser.ExtensionFilter meterFilter(String name, String... others) {
        return filter(
                name, Stream.concat(Stream.of(others), METER_ENDINGS.stream()).toArray(String[]::new));
    }

    // macOS reads only what follows a pattern's dot. GTK takes the dot literally, and tells the two cases apart.
    static List<String> patterns(boolean mac, String... endings) {
        return Stream.of(endings)
                .map(ending -> mac && ending.isEmpty() ? ".*" : ending)
                .flatMap(ending -> Stream.of("*" + ending, "*" + ending.toUpperCase(Locale.ROOT)))
                .distinct()
                .toList();
    }
}
