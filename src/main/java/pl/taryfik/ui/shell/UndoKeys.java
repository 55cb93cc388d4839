package pl.taryfik.ui.shell;

import java.util.Objects;
import javafx.beans.value.ChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Os;

/**
 * Sends the undo and redo keys to the case, even from inside a text field. A field that is no part of the case, such
 * as a search box, keeps its own undo.
 */
final class UndoKeys {
    static final KeyCombination UNDO = new KeyCodeCombination(KeyCode.Z, KeyCombination.SHORTCUT_DOWN);

    private static final KeyCombination SHIFT_Z =
            new KeyCodeCombination(KeyCode.Z, KeyCombination.SHORTCUT_DOWN, KeyCombination.SHIFT_DOWN);
    private static final KeyCombination Y = new KeyCodeCombination(KeyCode.Y, KeyCombination.SHORTCUT_DOWN);

    static final KeyCombination REDO = Os.WINDOWS ? Y : SHIFT_Z;

    private final Scene scene;
    private final CaseModel model;
    private final UndoModel history;
    private CaseSheet seen;

    UndoKeys(Scene scene, CaseModel model, UndoModel history) {
        this.scene = scene;
        this.model = model;
        this.history = history;
        this.seen = model.sheet();
        ChangeListener<String> typing = (property, before, after) -> typed();
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            history.endStep();
            seen = model.sheet();
            if (before instanceof TextInputControl left) {
                left.textProperty().removeListener(typing);
            }
            if (after instanceof TextInputControl entered) {
                entered.textProperty().addListener(typing);
            }
        });
        scene.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    void undo() {
        travel(history::undo);
    }

    void redo() {
        travel(history::redo);
    }

    // This runs after the field's own listener, so a field of the case has changed the sheet by now.
    private void typed() {
        if (scene.getFocusOwner() instanceof TextInputControl field) {
            field.getProperties().put(UndoKeys.class, model.sheet().equals(seen));
        }
        seen = model.sheet();
    }

    private void pressed(KeyEvent event) {
        boolean undo = UNDO.match(event);
        if (!undo && !Y.match(event) && !SHIFT_Z.match(event)) {
            return;
        }
        event.consume();
        if (scene.getFocusOwner() instanceof TextInputControl field
                && Objects.equals(field.getProperties().get(UndoKeys.class), true)) {
            if (undo) {
                field.undo();
            } else {
                field.redo();
            }
        } else {
            travel(undo ? history::undo : history::redo);
        }
    }

    private void travel(Runnable step) {
        step.run();
        seen = model.sheet();
        if (scene.getFocusOwner() instanceof TextInputControl field && field.getCaretPosition() == 0) {
            field.end();
        }
    }
}
