package pl.taryfik.ui.common;

import javafx.geometry.Rectangle2D;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import pl.taryfik.text.Texts;

/** A chart that takes the focus and can say what lies under the pointer or the keyboard's cursor. */
public abstract class TipChart extends Drawing {
    /** The colour of export, as in the legend's style. */
    public static final Color EXPORT = Color.web("#7c5cd6");

    private static final double OFFSET = 14;

    protected final Texts texts;
    private final Label tip = Widgets.label("", "chart-tip");

    protected TipChart(Context context, String name, double height) {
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
    protected abstract boolean onKey(KeyEvent event);

    /** Beside the point, on the side that has room. */
    protected final void showTip(String text, double x, double y) {
        tip.setText(text);
        tip.setVisible(true);
        tip.applyCss();
        tip.autosize();
        double left = x + OFFSET + tip.getWidth() <= getWidth() ? x + OFFSET : x - OFFSET - tip.getWidth();
        double top = Math.min(y + OFFSET, getHeight() - tip.getHeight());
        tip.relocate(Math.rint(Math.max(0, left)), Math.rint(Math.max(0, top)));
        setAccessibleHelp(text);
    }

    protected void hideTip() {
        tip.setVisible(false);
    }

    /** Where a kWh axis has its zero, and the pixels that a kWh takes. */
    public record Scale(double zero, double perKwh) {
        public double y(double kwh) {
            return zero - kwh * perKwh;
        }
    }

    /** Rules and labels a kWh axis that reaches at least {@code highest} above its zero and {@code deepest} below. */
    protected final Scale drawScale(Pen pen, Rectangle2D plot, double highest, double deepest) {
        // A shorter axis would have steps finer than the Wh that its labels show.
        double reach = Math.max(highest, 0.004);
        // Both ends of a two-sided axis are rounded finely, or it would be half empty.
        double step = Pen.niceStep(reach + deepest, deepest > 0 ? 20 : 5);
        double top = step * Math.ceil(reach / step);
        double depth = step * Math.ceil(deepest / step);
        double perKwh = plot.getHeight() / (top + depth);
        Scale scale = new Scale(plot.getMaxY() - depth * perKwh, perKwh);
        pen.valueAxis(texts, -depth, top, kwh -> Math.floor(scale.y(kwh)) + 0.5, plot.getMinX(), plot.getMaxX());
        if (depth > 0) {
            double zero = Math.floor(scale.zero()) + 0.5;
            pen.line(pen.palette().muted(), 1, plot.getMinX(), zero, plot.getMaxX(), zero);
        }
        return scale;
    }
}
