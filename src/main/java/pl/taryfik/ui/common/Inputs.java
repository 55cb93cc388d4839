package pl.taryfik.ui.common;

import atlantafx.base.controls.Calendar;
import atlantafx.base.controls.CustomTextField;
import atlantafx.base.controls.Popover;
import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;

/** Text fields that never reject or rewrite what is typed; reading it is left to the caller. */
public final class Inputs {
    private Inputs() {}

    /** Aligned right, with its unit inside. */
    public static TextField number(String unit) {
        CustomTextField field = new CustomTextField();
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setMinWidth(60);
        if (!unit.isEmpty()) {
            field.setRight(Widgets.figure(unit, Styles.TEXT_MUTED, Styles.TEXT_SMALL));
        }
        return field;
    }

    /** With a calendar behind its icon and behind Alt+Down. */
    public static TextField date(Texts texts) {
        CustomTextField field = new CustomTextField();
        field.setPromptText(texts.get("window.date-prompt"));
        FontIcon icon = new FontIcon(Feather.CALENDAR);
        StackPane handle = new StackPane(icon);
        handle.setCursor(Cursor.HAND);
        handle.setOnMouseClicked(event -> showCalendar(field, texts));
        field.setRight(handle);
        field.setOnKeyPressed(event -> {
            if (event.isAltDown() && event.getCode() == KeyCode.DOWN) {
                showCalendar(field, texts);
            }
        });
        return field;
    }

    private static void showCalendar(TextField field, Texts texts) {
        Calendar calendar = new Calendar(typedDate(field).orElse(null));
        Popover popover = new Popover(calendar);
        popover.setDetachable(false);
        popover.setHeaderAlwaysVisible(false);
        popover.setAnimated(false);
        calendar.valueProperty().addListener((property, before, picked) -> {
            field.setText(texts.of(picked));
            popover.hide();
        });
        popover.show(field);
    }

    private static Optional<LocalDate> typedDate(TextField field) {
        try {
            return Optional.of(Typed.date("", field.getText()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }
}
