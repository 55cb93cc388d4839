package pl.taryfik.ui.common;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;

/** Wrapping controls that remember their heights; JavaFX would shape their text again whenever a neighbour changes. */
public final class Wrapping {
    private final Map<Double, Double> heightByWidth = new HashMap<>();
    private List<@Nullable Object> measured = List.of();

    private Wrapping() {}

    static Label label(String text) {
        Wrapping heights = new Wrapping();
        return wrapped(new Label(text) {
            @Override
            protected double computePrefHeight(double width) {
                return heights.of(this, width, super::computePrefHeight);
            }
        });
    }

    public static CheckBox checkBox(String text) {
        Wrapping heights = new Wrapping();
        return wrapped(new CheckBox(text) {
            @Override
            protected double computePrefHeight(double width) {
                return heights.of(this, width, super::computePrefHeight);
            }
        });
    }

    private static <L extends Labeled> L wrapped(L control) {
        control.setWrapText(true);
        control.setMinHeight(Region.USE_PREF_SIZE);
        return control;
    }

    private double of(Labeled control, double width, DoubleUnaryOperator measure) {
        Node graphic = control.getGraphic();
        List<@Nullable Object> content = Arrays.asList(
                control.getText(),
                control.getFont(),
                control.getInsets(),
                control.getLabelPadding(),
                control.getSkin(),
                control.getGraphicTextGap(),
                control.getContentDisplay(),
                graphic == null ? null : graphic.getLayoutBounds());
        if (!content.equals(measured) || heightByWidth.size() > 4) {
            measured = content;
            heightByWidth.clear();
        }
        Double known = heightByWidth.get(width);
        double height = known != null ? known : measure.applyAsDouble(width);
        heightByWidth.put(width, height);
        return height;
    }
}
