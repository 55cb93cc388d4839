package pl.taryfik.ui.common;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.jspecify.annotations.Nullable;

/** A wrapping label that remembers its height; JavaFX would shape its text again whenever a neighbour changes. */
final class Paragraph extends Label {
    private final Map<Double, Double> heightByWidth = new HashMap<>();
    private List<@Nullable Object> measured = List.of();

    Paragraph(String text) {
        super(text);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
    }

    @Override
    protected double computePrefHeight(double width) {
        Node graphic = getGraphic();
        List<@Nullable Object> content = Arrays.asList(
                getText(),
                getFont(),
                getInsets(),
                getSkin(),
                getGraphicTextGap(),
                getContentDisplay(),
                graphic == null ? null : graphic.getLayoutBounds());
        if (!content.equals(measured) || heightByWidth.size() > 4) {
            measured = content;
            heightByWidth.clear();
        }
        Double known = heightByWidth.get(width);
        double height = known != null ? known : super.computePrefHeight(width);
        heightByWidth.put(width, height);
        return height;
    }
}
