package pl.taryfik.ui.compare;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.BreakEven;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;

/** Each zoned group's yearly cost against the share of use in its cheap hours, with the customer's place on it. */
final class BreakEvenChart extends Drawing {
    private static final double LEFT = 46;
    private static final double TOP = 8;
    private static final double BOTTOM = 34;
    private static final double LABEL_HEIGHT = 13;

    private final Texts texts;
    private @Nullable Advice advice;

    BreakEvenChart(Context context) {
        super(context, context.text("advice.break-even"), 170);
        this.texts = context.texts();
    }

    void display(Advice shown) {
        advice = shown;
        setAccessibleHelp(shown.breakEvens().stream()
                .flatMap(line -> line
                        .percent()
                        .map(percent -> texts.get(
                                "advice.limit",
                                line.entry().option().group(),
                                percent,
                                line.entry().cheapShare()))
                        .stream())
                .collect(Collectors.joining(", ", texts.of(here(own(shown))) + "; ", "")));
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        Advice shown = advice;
        if (shown == null || shown.breakEvens().isEmpty()) {
            return;
        }
        ToDoubleFunction<Money> yearly = money -> money.amount().doubleValue();
        Comparison.Entry own = own(shown);
        DoubleSummaryStatistics costs = shown.breakEvens().stream()
                .flatMap(line -> Stream.of(
                        line.noneCheap(),
                        line.allCheap(),
                        line.rival().cost(),
                        own.cost(),
                        line.entry().cost()))
                .mapToDouble(yearly)
                .summaryStatistics();
        if (own.bill().ledger() != null) {
            // A prosumer's dot can lie on the lowest level, where its words go.
            costs.accept(costs.getMin() - (costs.getMax() - costs.getMin()) / 5);
        }
        double right = width
                - 8
                - shown.comparison().entries().stream()
                        .mapToDouble(entry -> pen.width(entry.option().group()))
                        .max()
                        .orElse(0);
        double bottom = height - BOTTOM;
        double span = Math.max(1, costs.getMax() - costs.getMin());
        DoubleUnaryOperator x = percent -> LEFT + (right - LEFT) * percent / 100;
        DoubleUnaryOperator y = cost -> bottom - 4 - (bottom - 4 - TOP) * (cost - costs.getMin()) / span;
        pen.valueAxis(texts, costs.getMin(), costs.getMax(), y, LEFT, right);
        for (int percent = 0; percent <= 100; percent += 25) {
            pen.text(percent + "%", pen.palette().muted(), x.applyAsDouble(percent), bottom + 9, TextAlignment.CENTER);
        }
        pen.text(texts.get("advice.axis"), pen.palette().muted(), width / 2, height - 7, TextAlignment.CENTER);

        Map<String, Double> ends = new HashMap<>();
        Comparison.Entry flat = shown.breakEvens().get(0).rival();
        if (!flat.zoned()) {
            double level = y.applyAsDouble(yearly.applyAsDouble(flat.cost()));
            pen.line(colour(flat), 2, LEFT, level, right, level);
            ends.put(flat.option().group(), level);
        }
        for (BreakEven line : shown.breakEvens()) {
            double end = y.applyAsDouble(yearly.applyAsDouble(line.allCheap()));
            Map.Entry<Double, Money> from = null;
            for (Map.Entry<Double, Money> to : points(line).entrySet()) {
                if (from != null) {
                    pen.line(
                            colour(line.entry()),
                            2,
                            x.applyAsDouble(from.getKey()),
                            y.applyAsDouble(yearly.applyAsDouble(from.getValue())),
                            x.applyAsDouble(to.getKey()),
                            y.applyAsDouble(yearly.applyAsDouble(to.getValue())));
                }
                from = to;
            }
            ends.put(line.entry().option().group(), end);
        }
        label(pen, ends, right + 6);
        ToDoubleFunction<Money> level = money -> y.applyAsDouble(yearly.applyAsDouble(money));
        BreakEven worded = worded(shown.breakEvens(), own);
        shown.breakEvens().forEach(line -> mark(pen, line, x, level, line.equals(worded)));
        // A single-zone group costs the same at any share, so it stands where it is set against the best zoned one.
        double hereX = x.applyAsDouble(worded.entry().cheapShare().doubleValue());
        markOwn(pen, own, hereX, level.applyAsDouble(own.cost()), bottom);
    }

    /** Costs by percentage. A prosumer's line bends where the credit runs out, so it is led through its dots. */
    private static Map<Double, Money> points(BreakEven line) {
        Map<Double, Money> points = new TreeMap<>(Map.of(0.0, line.noneCheap(), 100.0, line.allCheap()));
        if (line.entry().bill().ledger() != null) {
            points.put(line.entry().cheapShare().doubleValue(), line.entry().cost());
            line.percent()
                    .ifPresent(percent ->
                            points.put(percent.doubleValue(), line.rival().cost()));
        }
        return points;
    }

    /** The line whose break-even gets words, as more would overlap: the customer's own, or else the best. */
    private static BreakEven worded(List<BreakEven> lines, Comparison.Entry own) {
        return lines.stream()
                .min(Comparator.comparing(
                                (BreakEven line) -> !line.entry().option().equals(own.option()))
                        .thenComparing(line -> line.entry().cost()))
                .orElseThrow();
    }

    private void mark(Pen pen, BreakEven line, DoubleUnaryOperator x, ToDoubleFunction<Money> y, boolean worded) {
        Color colour = colour(line.entry());
        line.percent().ifPresent(percent -> {
            double atX = x.applyAsDouble(percent.doubleValue());
            double atY = y.applyAsDouble(line.rival().cost());
            pen.dot(colour, atX, atY, 4);
            pen.dot(pen.palette().background(), atX, atY, 2.2);
            if (worded) {
                pen.tag(
                        texts.get(
                                "advice.even-at", percent, line.entry().option().group()),
                        atX + 4,
                        Math.max(8, atY - 16),
                        TextAlignment.LEFT);
            }
        });
        pen.dot(
                colour,
                x.applyAsDouble(line.entry().cheapShare().doubleValue()),
                y.applyAsDouble(line.entry().cost()),
                3.5);
    }

    /** The lines fall to the right, which leaves the lower left free for the words; a dotted stroke ties them to their dot. */
    private void markOwn(Pen pen, Comparison.Entry own, double x, double y, double bottom) {
        String words = texts.of(here(own));
        double wordsY = bottom - 10;
        pen.graphics().setLineDashes(1, 4);
        pen.line(pen.palette().muted(), 1, Math.min(x, LEFT + 6 + pen.width(words) * 0.6), wordsY - 7, x, y);
        pen.graphics().setLineDashes();
        pen.tag(words, LEFT + 6, wordsY, TextAlignment.LEFT);
        pen.dot(pen.palette().text(), x, y, 6);
        pen.dot(colour(own), x, y, 4.5);
    }

    private static Comparison.Entry own(Advice advice) {
        return requireNonNullElse(advice.own(), advice.winner());
    }

    private static Message here(Comparison.Entry own) {
        return own.zoned()
                ? Message.of(
                        "advice.you-are-here", own.cheapShare(), own.option().group())
                : Message.of("advice.you-are-here-flat", own.option().group());
    }

    private static Color colour(Comparison.Entry entry) {
        return Palette.of(entry.contract().zoneTable().cheapest());
    }

    /** Names each line at its end, from the lowest up, keeping the names apart and in the lines' order. */
    private static void label(Pen pen, Map<String, Double> ends, double x) {
        double y = Double.MAX_VALUE;
        for (Map.Entry<String, Double> end : ends.entrySet().stream()
                .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
                .toList()) {
            y = Math.min(end.getValue(), y - LABEL_HEIGHT);
            pen.text(end.getKey(), pen.palette().text(), x, y, TextAlignment.LEFT);
        }
    }
}
