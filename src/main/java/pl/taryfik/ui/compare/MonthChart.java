package pl.taryfik.ui.compare;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Pen;

/** What the cheapest group saves, or loses, month by month. */
final class MonthChart extends Drawing {
    private static final double MARGIN = 16;

    private final Texts texts;
    private List<Advice.MonthSaving> months = List.of();

    MonthChart(Context context) {
        super(context, context.text("advice.months-chart"), 130);
        this.texts = context.texts();
    }

    void display(List<Advice.MonthSaving> shown) {
        months = shown;
        setAccessibleHelp(shown.stream()
                .map(month -> texts.of(month.month().from().getMonth()) + " " + texts.of(month.saving()))
                .collect(Collectors.joining(", ")));
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        DoubleSummaryStatistics range = DoubleStream.concat(
                        DoubleStream.of(0),
                        months.stream()
                                .mapToDouble(month -> month.saving().amount().doubleValue()))
                .summaryStatistics();
        double room = height - MARGIN * (range.getMin() < 0 ? 3 : 2);
        double scale = room / Math.max(0.01, range.getMax() - range.getMin());
        double zero = MARGIN + range.getMax() * scale;
        double slot = width / Math.max(1, months.size());
        double bar = Math.min(48, slot * 0.7);
        int decimals = slot > 60 ? 2 : range.getMax() - range.getMin() < 20 ? 1 : 0;
        double x = slot / 2;
        for (Advice.MonthSaving month : months) {
            double length = month.saving().amount().doubleValue() * scale;
            pen.box(
                    length < 0 ? pen.palette().bad() : pen.palette().good(),
                    x - bar / 2,
                    Math.min(zero, zero - length),
                    bar,
                    Math.abs(length));
            pen.text(
                    texts.number(month.saving().amount(), decimals),
                    pen.palette().text(),
                    x,
                    zero - length + (length < 0 ? 8 : -8),
                    TextAlignment.CENTER);
            pen.text(
                    texts.abbreviated(month.month().from().getMonth()),
                    pen.palette().muted(),
                    x,
                    height - 7,
                    TextAlignment.CENTER);
            x += slot;
        }
        pen.line(pen.palette().grid(), 1, 0, zero, width, zero);
    }
}
