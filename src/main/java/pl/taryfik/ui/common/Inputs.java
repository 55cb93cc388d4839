package pl.taryfik.ui.common;

import atlantafx.base.controls.CustomTextField;
import atlantafx.base.theme.Styles;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import pl.taryfik.text.Texts;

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
        return new DateField(texts);
    }

    /** The text to read and to set. It is the field's own text, except that a date's half-typed year is held back. */
    public static StringProperty entered(TextInputControl field) {
        return field instanceof DateField date ? date.enteredProperty() : field.textProperty();
    }
}
