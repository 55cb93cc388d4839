package pl.taryfik.ui.common;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import javafx.geometry.VPos;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.FontWeight;
import javafx.scene.text.Text;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Memo;
import pl.taryfik.text.Texts;

/** The few strokes that charts are made of. */
public record Pen(GraphicsContext graphics, Palette palette) {
    private static final Font FONT = Font.font(11.5);
    private static final Font STRONG = Font.font(FONT.getFamily(), FontWeight.BOLD, 13);

    // By letter, since whole captions hold a customer's figures.
    private static final Memo<Integer, Double> WIDTHS = new Memo<>(200);
    private static final Memo<Integer, Double> STRONG_WIDTHS = new Memo<>(200);

    public void box(Color fill, double x, double y, double width, double height) {
        graphics.setFill(fill);
        graphics.fillRect(x, y, width, height);
    }

    /** A rounded box with the first of the captions that fits in it. */
    public void block(Color fill, double x, double y, double width, double height, String... captions) {
        graphics.setFill(fill);
        graphics.fillRoundRect(x, y, width, height, 5, 5);
        Arrays.stream(captions)
                .filter(caption -> width(caption) + 6 <= width)
                .findFirst()
                .ifPresent(caption ->
                        text(caption, Palette.inkOn(fill), x + width / 2, y + height / 2, TextAlignment.CENTER));
    }

    public void line(Color colour, double thickness, double fromX, double fromY, double toX, double toY) {
        graphics.setStroke(colour);
        graphics.setLineWidth(thickness);
        graphics.strokeLine(fromX, fromY, toX, toY);
    }

    public void dot(Color fill, double x, double y, double radius) {
        graphics.setFill(fill);
        graphics.fillOval(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    /** Centred on {@code y}. */
    public void text(String text, Color colour, double x, double y, TextAlignment alignment) {
        write(FONT, text, colour, x, y, alignment);
    }

    public void strongText(String text, Color colour, double x, double y, TextAlignment alignment) {
        write(STRONG, text, colour, x, y, alignment);
    }

    /** A caption on a patch of background, so that it reads over lines. */
    public void tag(String text, double x, double y, TextAlignment side) {
        double width = width(text);
        box(
                palette.background().deriveColor(0, 1, 1, 0.85),
                (side == TextAlignment.RIGHT ? x - width : x) - 2,
                y - 7,
                width + 4,
                14);
        text(text, palette.text(), x, y, side);
    }

    /** Level lines at round values from {@code low} to {@code high}, labelled to the left. */
    public void valueAxis(Texts texts, double low, double high, DoubleUnaryOperator y, double left, double right) {
        double step = niceStep(high - low, 5);
        for (long tick = (long) Math.ceil(low / step); tick * step <= high; tick++) {
            double level = y.applyAsDouble(tick * step);
            line(palette.grid(), 1, left, level, right, level);
            text(
                    texts.of(Decimals.trimmed(BigDecimal.valueOf(tick * step), 3)),
                    palette.muted(),
                    left - 5,
                    level,
                    TextAlignment.RIGHT);
        }
    }

    private void write(Font font, String text, Color colour, double x, double y, TextAlignment alignment) {
        graphics.setFont(font);
        graphics.setFill(colour);
        graphics.setTextAlign(alignment);
        graphics.setTextBaseline(VPos.CENTER);
        graphics.fillText(text, x, y);
    }

    public double width(String text) {
        return width(text, FONT, WIDTHS);
    }

    public double strongWidth(String text) {
        return width(text, STRONG, STRONG_WIDTHS);
    }

    /** As much of a strong text as fits the room, with an ellipsis where it is cut. */
    public String shortened(String text, double room) {
        String shown = text;
        for (int end = text.length() - 1; end > 0 && strongWidth(shown) > room; end--) {
            shown = text.substring(0, end).stripTrailing() + "…";
        }
        return shown;
    }

    private static double width(String text, Font font, Memo<Integer, Double> letters) {
        return text.codePoints()
                .mapToDouble(letter -> letters.get(letter, () -> measure(Character.toString(letter), font)))
                .sum();
    }

    private static double measure(String text, Font font) {
        Text measured = new Text(text);
        measured.setFont(font);
        return measured.getLayoutBounds().getWidth();
    }

    /** A round step, 1, 2 or 5 times a power of ten, that cuts a span into at most {@code most} parts. */
    public static double niceStep(double span, int most) {
        double rough = Math.max(span, 1e-6) / most;
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        return power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    }
}
