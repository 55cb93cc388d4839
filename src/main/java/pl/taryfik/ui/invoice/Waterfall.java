package pl.taryfik.ui.invoice;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.comparison.BillChange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;

/** The earlier total, each cause as a step up or down, and the later total. */
final class Waterfall extends Drawing {
    private static final double MARGIN = 20;

    private record Step(String name, String amount, double from, double to, boolean total) {}

    private final Texts texts;
    private List<Step> steps = List.of();

    Waterfall(Context context) {
        super(context, context.text("change.title"), 230);
        this.texts = context.texts();
    }

    void display(BillChange change) {
        List<Step> all = new ArrayList<>();
        double level = change.before().amount().doubleValue();
        all.add(new Step(texts.get("change.before"), texts.of(change.before()), 0, level, true));
        for (Map.Entry<BillChange.Cause, Money> part : change.shownParts().entrySet()) {
            double next = level + part.getValue().amount().doubleValue();
            all.add(new Step(texts.capitalized(part.getKey()), texts.signed(part.getValue()), level, next, false));
            level = next;
        }
        all.add(new Step(texts.get("change.after"), texts.of(change.after()), 0, level, true));
        steps = all;
        setAccessibleHelp(
                all.stream().map(step -> step.name() + " " + step.amount()).collect(Collectors.joining(", ")));
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        DoubleSummaryStatistics range = steps.stream()
                .flatMapToDouble(step -> DoubleStream.of(step.from(), step.to()))
                .summaryStatistics();
        DoubleUnaryOperator y = value -> MARGIN
                + (height - 2 * MARGIN) * (range.getMax() - value) / Math.max(0.01, range.getMax() - range.getMin());
        double slot = width / Math.max(1, steps.size());
        double x = 0;
        for (Step step : steps) {
            double top = y.applyAsDouble(Math.max(step.from(), step.to()));
            double length = Math.max(1, y.applyAsDouble(Math.min(step.from(), step.to())) - top);
            Color colour = step.total() || step.to() == step.from()
                    ? Palette.vat()
                    : step.to() > step.from()
                            ? pen.palette().bad()
                            : pen.palette().good();
            pen.box(colour, x + slot * 0.15, top, slot * 0.7, length);
            if (x + slot * 1.5 < width) {
                pen.line(
                        pen.palette().muted(),
                        1,
                        x + slot * 0.85,
                        y.applyAsDouble(step.to()),
                        x + slot * 1.15,
                        y.applyAsDouble(step.to()));
            }
            pen.strongText(step.amount(), pen.palette().text(), x + slot / 2, top - 10, TextAlignment.CENTER);
            pen.text(step.name(), pen.palette().muted(), x + slot / 2, height - 8, TextAlignment.CENTER);
            x += slot;
        }
    }
}
