package pl.taryfik.ui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.collections.MapChangeListener;
import javafx.collections.ObservableList;
import javafx.scene.Scene;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.Mnemonic;
import javafx.stage.Window;

/**
 * Keeps Polish letters from acting as commands, in every window. Windows reports AltGr as Ctrl+Alt, and each key
 * pressed with it toggles JavaFX's mnemonic mode, in which a plain letter fires the control that has it as a mnemonic.
 */
final class AltGrGuard {
    private static final ListChangeListener<Window> OPENED = change -> {
        while (change.next()) {
            change.getAddedSubList().forEach(AltGrGuard::guard);
        }
    };

    private AltGrGuard() {}

    /** Covers the windows, dialogs and popups shown from now on. */
    static void install() {
        Window.getWindows().removeListener(OPENED);
        Window.getWindows().addListener(OPENED);
    }

    private static void guard(Window window) {
        Scene scene = window.getScene();
        if (scene == null || window.getProperties().put(AltGrGuard.class, true) != null) {
            return;
        }
        window.addEventFilter(KeyEvent.KEY_PRESSED, AltGrGuard::pressed);
        scene.getMnemonics().values().forEach(AltGrGuard::keepEmpty);
        scene.getMnemonics().addListener((MapChangeListener<KeyCombination, ObservableList<Mnemonic>>) change -> {
            if (change.wasAdded()) {
                keepEmpty(change.getValueAdded());
            }
        });
    }

    // The letter itself comes in a KEY_TYPED event. The menu bar would take Ctrl+Alt for a lone Alt.
    private static void pressed(KeyEvent event) {
        if (event.isControlDown()
                && event.isAltDown()
                && (event.getCode().isLetterKey() || event.getCode() == KeyCode.ALT)) {
            event.consume();
        }
    }

    // Buttons and check boxes make a mnemonic of any underscore, such as one in a name that a user gave to a zone.
    private static void keepEmpty(ObservableList<Mnemonic> mnemonics) {
        Runnable drop = () -> {
            for (Mnemonic mnemonic : List.copyOf(mnemonics)) {
                if (mnemonic.getNode() instanceof Labeled control) {
                    control.setMnemonicParsing(false);
                }
            }
            mnemonics.clear();
        };
        // Later, since a skin adds its mnemonic in the middle of a layout.
        Platform.runLater(drop);
        mnemonics.addListener((ListChangeListener<Mnemonic>) change -> {
            if (!mnemonics.isEmpty()) {
                Platform.runLater(drop);
            }
        });
    }
}
