package pl.taryfik.ui.common;

import atlantafx.base.controls.Calendar;
import atlantafx.base.controls.CustomTextField;
import java.time.LocalDate;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.event.EventHandler;
import javafx.scene.Cursor;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;

/**
 * A text field for a date, with a calendar behind its icon and behind Alt+Down.
 *
 * <p>"01.03.20" is a day of 2020, but it is also the beginning of "01.03.2026". The field holds such a text back until
 * the user types on, presses Enter or turns to something else.
 */
final class DateField extends CustomTextField {
    private final Texts texts;
    private final StringProperty entered = new SimpleStringProperty("");
    private final StringProperty hint = new SimpleStringProperty("");

    // A click on a menu takes no focus, yet Save must find the date in the case.
    private final EventHandler<MouseEvent> clickElsewhere = event -> {
        if (!contains(sceneToLocal(event.getSceneX(), event.getSceneY()))) {
            enter();
        }
    };
    private @Nullable Scene watched;

    DateField(Texts texts) {
        this.texts = texts;
        setPromptText(texts.get("window.date-prompt"));
        StackPane handle = new StackPane(new FontIcon(Feather.CALENDAR));
        handle.setCursor(Cursor.HAND);
        handle.setOnMouseClicked(event -> showCalendar());
        setRight(handle);
        textProperty().addListener((property, before, text) -> typed(text));
        entered.addListener((property, before, text) -> {
            if (!getText().equals(text)) {
                setText(text);
            }
        });
        focusedProperty().addListener((property, before, focused) -> {
            if (!focused) {
                enter();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    /** The text, except while it is held back. Setting it sets the text. */
    StringProperty enteredProperty() {
        return entered;
    }

    /** Says how to go on while the text is held back, and is empty otherwise. */
    ObservableValue<String> hint() {
        return hint;
    }

    /** Whether this is a date that two more digits would make into another one, such as a day of 2004 or 1996. */
    static boolean mayBeUnfinished(String text) {
        return read(text).isPresent()
                && Stream.of("04", "96").anyMatch(digits -> read(text + digits).isPresent());
    }

    private void typed(String text) {
        Scene scene = getScene();
        if (scene != null && equals(scene.getFocusOwner()) && !text.equals(entered.get()) && mayBeUnfinished(text)) {
            hint.set(texts.get("window.date-unfinished", read(text).orElseThrow()));
            watched = scene;
            scene.addEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere);
        } else {
            enter();
        }
    }

    private void enter() {
        if (watched != null) {
            watched.removeEventFilter(MouseEvent.MOUSE_PRESSED, clickElsewhere);
            watched = null;
        }
        hint.set("");
        entered.set(getText());
    }

    private void pressed(KeyEvent event) {
        KeyCode key = event.getCode();
        boolean command = event.isShortcutDown() && !event.isAltDown() && key.isLetterKey();
        if (event.isAltDown() && key == KeyCode.DOWN) {
            showCalendar();
        } else if (command || key == KeyCode.ENTER || key == KeyCode.TAB || key.isFunctionKey()) {
            // Before the key acts, so that Tab finds the fields that the date brings and Ctrl+S saves it.
            enter();
        }
    }

    private void showCalendar() {
        Calendar calendar = new Calendar(read(getText()).orElse(null));
        PopOver popOver = Popups.popOver(this, calendar);
        calendar.valueProperty().addListener((property, before, picked) -> {
            setText(texts.of(picked));
            popOver.hide();
        });
    }

    private static Optional<LocalDate> read(String text) {
        try {
            return Optional.of(Typed.date("", text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
