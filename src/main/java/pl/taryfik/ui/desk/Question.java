package pl.taryfik.ui.desk;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.ui.common.Choice;

/**
 * One line of a form.
 *
 * @param shape what the control is built from
 * @param value the text typed, or the choice that holds
 * @param prompt what an empty field stands for
 * @param fault why the value cannot be used; empty where it can
 */
record Question(Shape shape, List<Choice> choices, String value, String prompt, String fault) {
    /** The kinds of control; a tally is a narrow count beside a long name. */
    enum Control {
        NUMBER,
        TALLY,
        DATE,
        TEXT,
        CHOICE,
        FLAG,
        NOTE
    }

    /** Equal shapes share one control, so that it keeps its focus while the form around it changes. */
    record Shape(
            String key,
            Control control,
            String label,
            @Nullable Measure measure,
            String help) {}

    Question failing(String reason) {
        return new Question(shape, choices, value, prompt, reason);
    }
}
