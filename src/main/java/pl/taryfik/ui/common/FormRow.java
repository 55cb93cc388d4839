package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Query;
import pl.taryfik.text.Texts;

/** A labelled control with room beneath it for the reason why its value cannot be used. */
public final class FormRow extends VBox {
    private final Region control;
    private final Label fault = Widgets.paragraph("", "fault");
    private final Label doubt = Widgets.paragraph("", "doubt");
    private final Hyperlink mend = Widgets.link("", () -> {});
    private final Label hint = Widgets.paragraph("", "typing-hint");
    private final String help;
    private String reason = "";
    private @Nullable PopOver explanation;

    /** Without a label the control takes the whole row; {@code help} explains jargon and may be empty. */
    public FormRow(String label, double labelWidth, Region control, String help) {
        super(2);
        this.control = control;
        this.help = help;
        HBox line = Widgets.row(Widgets.growing(control));
        VBox.setVgrow(control, Priority.NEVER);
        if (!label.isEmpty()) {
            Label name = Widgets.paragraph(label, "field-name");
            name.setMinWidth(labelWidth);
            name.setPrefWidth(labelWidth);
            name.setLabelFor(control);
            control.setAccessibleText(label);
            line.getChildren().add(0, name);
            if (!help.isEmpty()) {
                name.getStyleClass().add("explained");
                name.setGraphic(new FontIcon(Feather.HELP_CIRCLE));
                name.setTooltip(Widgets.tooltip(help));
            }
        } else if (!help.isEmpty() && control instanceof Control plain) {
            plain.setTooltip(Widgets.tooltip(help));
        }
        if (!help.isEmpty()) {
            addEventHandler(KeyEvent.KEY_PRESSED, this::explainOnF1);
        }
        getChildren().addAll(line, fault);
        if (control instanceof DateField date) {
            getChildren().add(hint);
            date.hint().addListener((property, before, text) -> {
                hint.setText(text);
                setFault(reason);
            });
        }
        setFault("");
    }

    public Region control() {
        return control;
    }

    /** What a screen reader calls the control, where the label alone does not say. */
    public void setName(String name) {
        control.setAccessibleText(name);
    }

    /** An empty reason clears the mark. */
    public void setFault(String reason) {
        this.reason = reason;
        // While a date is held back, the reason is about the text before it.
        boolean held = !hint.getText().isEmpty();
        Widgets.show(hint, held);
        Widgets.say(fault, held ? "" : reason);
        control.pseudoClassStateChanged(Styles.STATE_DANGER, fault.isVisible());
        control.setAccessibleHelp(held ? hint.getText() : reason.isEmpty() ? help : reason);
    }

    /** Shows what is wrong or unusual. A field that is merely empty is not marked. */
    public void judge(Texts texts, @Nullable InputException found, @Nullable Query query, Consumer<Query.Mend> onMend) {
        setFault(found == null || found.isMissing() ? "" : texts.of(found.reason()));
        Optional<Query.Mend> offer = Optional.ofNullable(query).map(Query::mend);
        setDoubt(
                query == null ? "" : texts.of(query.warning()),
                offer.map(Query.Mend::label).map(texts::of).orElse(""),
                () -> offer.ifPresent(onMend));
    }

    /** Questions the value, unless a fault already does; a click on {@code offer} mends it. Either may be empty. */
    private void setDoubt(String warning, String offer, Runnable action) {
        Widgets.say(doubt, fault.isVisible() ? "" : warning);
        Widgets.say(mend, offer);
        mend.setOnAction(event -> {
            control.requestFocus();
            action.run();
        });
        if (getChildren().contains(doubt) || warning.isEmpty()) {
            return;
        }
        mend.getStyleClass().add("mend");
        getChildren().addAll(doubt, mend);
    }

    /** Questions a figure; {@code type} is given the text of its likely meaning. */
    public void setDoubt(Texts texts, Optional<Doubt> found, Identified unit, Consumer<String> type) {
        Optional<BigDecimal> meant = found.map(Doubt::meant);
        setDoubt(
                found.map(Doubt::warning).map(texts::of).orElse(""),
                meant.map(value -> texts.get("doubt.take", Doubt.amount(value, unit)))
                        .orElse(""),
                () -> meant.map(Query::typed).ifPresent(type));
    }

    private void explainOnF1(KeyEvent event) {
        if (event.getCode() == KeyCode.F1) {
            if (explanation != null && explanation.isShowing()) {
                explanation.hide();
            } else {
                explanation = Popups.popOver(control, Widgets.paragraph(help, "field-help"));
            }
            event.consume();
        }
    }
}
