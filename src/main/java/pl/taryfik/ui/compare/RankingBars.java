package pl.taryfik.ui.compare;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;

/** One bar for each contract, cut by kind of cost, with its total and how far it is behind the cheapest. */
final class RankingBars extends Drawing {
    private static final double ROW = 42;
    private static final double LEGEND_ROW = 17;

    /** {@code parts} holds the net amounts by category; the rest of {@code cost} is VAT. */
    record Bar(String name, String total, String behind, Map<Charge.Category, Money> parts, Money cost) {
        static Bar of(Comparison.Entry entry, String name, Advice advice, Texts texts) {
            if (!advice.estimated()) {
                return of(entry, name, entry.cost(), advice.behind(entry), texts);
            }
            Message total = advice.shown(entry.cost());
            return new Bar(
                    name,
                    entry.feeUnknown() ? texts.get("dynamic.without-fee", total) : texts.of(total),
                    advice.behind(entry).signum() == 0 ? "" : texts.of(advice.shownBehind(entry)),
                    entry.costByCategory(),
                    entry.cost());
        }

        static Bar of(Comparison.Entry entry, String name, Money total, Money behind, Texts texts) {
            return new Bar(
                    name,
                    entry.feeUnknown()
                            ? texts.get("dynamic.without-fee", total)
                            : (entry.estimated() ? "≈ " : "") + texts.of(total),
                    behind.signum() == 0 ? "" : texts.signed(behind),
                    entry.costByCategory(),
                    entry.cost());
        }
    }

    private final Texts texts;
    private List<Bar> bars = List.of();

    RankingBars(Context context) {
        super(context, context.text("compare.chart"), ROW);
        this.texts = context.texts();
    }

    void display(List<Bar> shown) {
        bars = shown;
        setMinHeight(bars.size() * ROW + 2 * LEGEND_ROW);
        setPrefHeight(getMinHeight());
        setAccessibleHelp(
                bars.stream().map(bar -> bar.name() + " " + bar.total()).collect(Collectors.joining(", ")));
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        double longest = bars.stream()
                .mapToDouble(bar -> bar.cost().amount().doubleValue())
                .max()
                .orElse(0);
        double y = 0;
        for (Bar bar : bars) {
            boolean best = bar.behind().isEmpty();
            double behindEnd = width - pen.strongWidth(bar.total()) - 8;
            String name = pen.shortened(bar.name(), behindEnd - pen.width(bar.behind()) - 6);
            pen.strongText(name, pen.palette().text(), 0, y + 9, TextAlignment.LEFT);
            pen.strongText(
                    bar.total(), best ? pen.palette().good() : pen.palette().text(), width, y + 9, TextAlignment.RIGHT);
            pen.text(bar.behind(), pen.palette().muted(), behindEnd, y + 9, TextAlignment.RIGHT);
            double scale = longest <= 0 ? 0 : width / longest;
            pen.box(Palette.vat(), 0, y + 20, bar.cost().amount().doubleValue() * scale, 14);
            double x = 0;
            for (Map.Entry<Charge.Category, Money> part : bar.parts().entrySet()) {
                double length = Math.max(0, part.getValue().amount().doubleValue()) * scale;
                pen.box(Palette.of(part.getKey()), x, y + 20, length, 14);
                x += length;
            }
            y += ROW;
        }
        drawLegend(pen, width, y + 6);
    }

    private void drawLegend(Pen pen, double width, double top) {
        Map<String, Color> entries = new LinkedHashMap<>();
        bars.stream()
                .flatMap(bar -> bar.parts().keySet().stream())
                .sorted()
                .forEach(category -> entries.put(texts.of(category), Palette.of(category)));
        entries.put("VAT", Palette.vat());
        double x = 0;
        double y = top;
        for (Map.Entry<String, Color> entry : entries.entrySet()) {
            double length = pen.width(entry.getKey()) + 13;
            if (x + length > width) {
                x = 0;
                y += LEGEND_ROW;
            }
            pen.box(entry.getValue(), x, y - 4, 9, 9);
            pen.text(entry.getKey(), pen.palette().muted(), x + 13, y, TextAlignment.LEFT);
            x += length + 10;
        }
    }
}
