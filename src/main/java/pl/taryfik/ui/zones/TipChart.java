package pl.taryfik.ui.zones;

import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.Widgets;

/** A chart that takes the focus and can say what lies under the pointer or the keyboard's cursor. */
abstract class TipChart extends Drawing {
    private static final double OFFSET = 14;

    final Texts texts;
    private final Label tip = Widgets.label("", "chart-tip");

    TipChart(Context context, String name, double height) {
        super(context, name, height);
        this.texts = context.texts();
        tip.setManaged(false);
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        getChildren().add(tip);
        getStyleClass().add("tip-chart");
        setFocusTraversable(true);
        addEventHandler(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            // Or else the page's scroll pane takes the focus back.
            event.consume();
        });
        addEventHandler(MouseEvent.MOUSE_EXITED, event -> hideTip());
        focusedProperty().addListener((property, before, after) -> hideTip());
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!event.isShortcutDown() && !event.isAltDown() && onKey(event)) {
                event.consume();
            }
        });
    }

    /** Returns whether the key was used. */
    abstract boolean onKey(KeyEvent event);

    /** Beside the point, on the side that has room. */
    final void showTip(String text, double x, double y) {
        tip.setText(text);
        tip.setVisible(true);
        tip.applyCss();
        tip.autosize();
        double left = x + OFFSET + tip.getWidth() <= getWidth() ? x + OFFSET : x - OFFSET - tip.getWidth();
        double top = Math.min(y + OFFSET, getHeight() - tip.getHeight());
        tip.relocate(Math.rint(Math.max(0, left)), Math.rint(Math.max(0, top)));
        setAccessibleHelp(text);
    }

    void hideTip() {
        tip.setVisible(false);
    }

    /** Rules and labels a kWh axis that reaches at least {@code highest}, and returns where it ends. */
    final double drawScale(Pen pen, Rectangle2D plot, double highest) {
        // A shorter axis would have steps finer than the Wh that its labels show.
        double reach = Math.max(highest, 0.004);
        double step = Pen.niceStep(reach, 5);
        double top = step * Math.ceil(reach / step);
        pen.valueAxis(
                texts,
                0,
                top,
                kwh -> Math.floor(plot.getMaxY() - plot.getHeight() * (kwh / top)) + 0.5,
                plot.getMinX(),
                plot.getMaxX());
        return top;
    }
}
