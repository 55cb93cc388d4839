package pl.taryfik.ui.common;

import atlantafx.base.theme.Styles;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A labelled control with room beneath it for the reason why its value cannot be used. */
public final class FormRow extends VBox {
    private final Node control;
    private final Label fault = Widgets.paragraph("", "fault");
    private final String help;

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
        setFault("");
    }

    /** What a screen reader calls the control, where the label alone does not say. */
    public void setName(String name) {
        control.setAccessibleText(name);
    }

    /** An empty reason clears the mark. */
    public void setFault(String reason) {
        Widgets.say(fault, reason);
        control.pseudoClassStateChanged(Styles.STATE_DANGER, !reason.isEmpty());
        control.setAccessibleHelp(reason.isEmpty() ? help : reason);
    }

    private void explainOnF1(KeyEvent event) {
        if (event.getCode() == KeyCode.F1) {
            Tooltip tip = Widgets.tooltip(help);
            tip.setAutoHide(true);
            Bounds place = localToScreen(getBoundsInLocal());
            tip.show(getScene().getWindow(), place.getMinX(), place.getMaxY());
            event.consume();
        }
    }
}
