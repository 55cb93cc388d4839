package pl.taryfik.ui.invoice;

import java.math.BigDecimal;
import java.util.function.Consumer;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Query;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.FormRow;
import pl.taryfik.ui.common.Inputs;

/** A field for one of an invoice's figures. While its text cannot be read, the invoice keeps the last that could. */
final class FigureField {
    private final Texts texts;
    private final Measure measure;
    private final Consumer<@Nullable BigDecimal> onFigure;
    private final TextField field;
    private final FormRow row;
    private @Nullable BigDecimal figure;
    private boolean required;
    private boolean showing;
    private boolean readable = true;

    /** {@code onFigure} is given null for an empty field, and {@code onFault} runs when the text cannot be read. */
    FigureField(Texts texts, String id, Measure measure, Consumer<@Nullable BigDecimal> onFigure, Runnable onFault) {
        this.texts = texts;
        this.measure = measure;
        this.onFigure = onFigure;
        this.field = Inputs.number(measure == Measure.FIGURE ? "" : texts.of(measure));
        this.row = new FormRow("", 0, field, "");
        field.setId(id);
        field.setPrefColumnCount(5);
        field.textProperty().addListener((property, before, text) -> {
            if (!showing) {
                boolean wasReadable = readable;
                read(text);
                if (readable != wasReadable) {
                    onFault.run();
                }
            }
        });
    }

    /** An empty text is then no figure, and leaves the last one in place. */
    void required() {
        required = true;
    }

    /** A required field then shows no figure until one is typed. */
    void blank() {
        if (required) {
            showing = true;
            field.clear();
            showing = false;
            readable = false;
        }
    }

    FormRow row() {
        return row;
    }

    void requestFocus() {
        field.requestFocus();
    }

    boolean isReadable() {
        return readable;
    }

    /** Leaves the text as it was typed, unless the figure has been changed from elsewhere. */
    void display(@Nullable BigDecimal value) {
        if (value == null ? figure == null : figure != null && value.compareTo(figure) == 0) {
            return;
        }
        figure = value;
        readable = true;
        showing = true;
        field.setText(value == null ? "" : shown(value));
        showing = false;
        row.setFault("");
    }

    private String shown(BigDecimal value) {
        return measure == Measure.BALANCE ? value.toPlainString().replace('.', ',') : Query.typed(value);
    }

    private void read(String text) {
        try {
            BigDecimal value = text.isBlank() ? null : measure.read("", text);
            readable = value != null || !required;
            row.setFault("");
            if (readable) {
                figure = value;
                onFigure.accept(value);
            }
        } catch (InputException e) {
            readable = false;
            row.setFault(texts.of(e.reason()));
        }
    }
}
