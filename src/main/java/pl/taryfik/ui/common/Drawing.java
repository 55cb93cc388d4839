package pl.taryfik.ui.common;

import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.layout.Region;

/** A chart on a canvas that fills the room it is given, and is drawn at most once a frame. */
public abstract class Drawing extends Region {
    private final Canvas canvas = new Canvas();
    private final BooleanProperty dark;
    private final ChangeListener<Boolean> themeListener = (property, before, after) -> redraw();
    private boolean due = true;

    /** {@code name} is what a screen reader calls the chart. */
    protected Drawing(Context context, String name, double height) {
        this.dark = context.workspace().dark();
        dark.addListener(new WeakChangeListener<>(themeListener));
        setPrefHeight(height);
        setMinHeight(height);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(name);
        canvas.setManaged(false);
        getChildren().add(canvas);
    }

    protected abstract void draw(Pen pen, double width, double height);

    protected final void redraw() {
        due = true;
        requestLayout();
    }

    @Override
    protected final void layoutChildren() {
        if (due || canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
            due = false;
            canvas.setWidth(getWidth());
            canvas.setHeight(getHeight());
            GraphicsContext graphics = canvas.getGraphicsContext2D();
            graphics.clearRect(0, 0, getWidth(), getHeight());
            if (getWidth() > 0 && getHeight() > 0) {
                draw(new Pen(graphics, Palette.of(dark.get())), getWidth(), getHeight());
            }
        }
    }
}
