package pl.taryfik.ui.payoff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.TipChart;

/** One day by the hour: what supplies the home above the axis, where the rest goes below it, and the use as a line. */
final class DayChart extends TipChart {
    private static final double LEFT = 36;
    private static final double TOP = 20;
    private static final double BOTTOM = 18;

    /** A part of an hour's bar, in kWh, which is negative where it takes energy. */
    record Flow(String id, Color colour, Function<Equipped.Hour, BigDecimal> kwh) {
        double in(Equipped.Hour hour) {
            return kwh.apply(hour).doubleValue();
        }
    }

    static final List<Flow> FLOWS = List.of(
            new Flow("sun", Palette.rgb(0xf0c040), DayChart::sun),
            new Flow("battery", Palette.rgb(0x009e73), Equipped.Hour::battery),
            new Flow("import", Palette.rgb(0x9ccbee), Equipped.Hour::imported),
            new Flow("export", EXPORT, hour -> hour.exported().negate()));

    private List<Equipped.Hour> hours = List.of();
    private String lineName = "";
    private double highest;
    private double deepest;
    private int cursor = 11;

    DayChart(Context context, String name) {
        super(context, name, 190);
        setOnMouseMoved(event -> explain((int) ((event.getX() - LEFT) / plot().getWidth() * hours.size())));
    }

    /** What balances the hour: the new roof's output, with the surplus of panels that are there already. */
    private static BigDecimal sun(Equipped.Hour hour) {
        return hour.lacking().add(hour.exported()).subtract(hour.imported()).subtract(hour.battery());
    }

    /** The tallest bar above the axis for a side of 1, and below it for −1. */
    static double reach(List<Equipped.Hour> hours, int side) {
        return hours.stream()
                .mapToDouble(hour -> FLOWS.stream()
                        .mapToDouble(flow -> Math.max(0, side * flow.in(hour)))
                        .sum())
                .max()
                .orElse(0);
    }

    /** The scale holds {@code all} hours, so that two days compare; {@code name} is the line's. */
    void display(List<Equipped.Hour> day, List<Equipped.Hour> all, String name) {
        hours = day;
        lineName = name;
        highest = reach(all, 1);
        deepest = reach(all, -1);
        hideTip();
        redraw();
    }

    @Override
    protected boolean onKey(KeyEvent event) {
        int way = event.getCode() == KeyCode.LEFT ? -1 : event.getCode() == KeyCode.RIGHT ? 1 : 0;
        if (way != 0) {
            explain(cursor + way);
        }
        return way != 0;
    }

    private void explain(int index) {
        cursor = Math.max(0, Math.min(hours.size() - 1, index));
        Equipped.Hour hour = hours.get(cursor);
        List<String> lines = new ArrayList<>();
        lines.add(texts.of(HourRange.starting(hour.start().getHour(), 1)));
        lines.add(texts.get("payoff.day.tip", lineName, texts.number(hour.lacking(), 2)));
        for (Flow flow : FLOWS) {
            BigDecimal kwh = flow.kwh().apply(hour).setScale(2, RoundingMode.HALF_UP);
            if (kwh.signum() != 0) {
                String name = flow.id().equals("battery")
                        ? texts.get(kwh.signum() > 0 ? "payoff.day.discharge" : "payoff.day.charge")
                        : texts.get("payoff.day.flow." + flow.id());
                lines.add(texts.get("payoff.day.tip", name, kwh.abs()));
            }
        }
        showTip(String.join("\n", lines), x(cursor + 0.5), 0);
    }

    private Rectangle2D plot() {
        return new Rectangle2D(LEFT, TOP, Math.max(1, getWidth() - LEFT - 10), Math.max(1, getHeight() - TOP - BOTTOM));
    }

    private double x(double hour) {
        return Math.floor(LEFT + plot().getWidth() * hour / Math.max(1, hours.size()));
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        Scale scale = drawScale(pen, plot(), highest, deepest);
        pen.text("kWh", pen.palette().muted(), LEFT - 5, 7, TextAlignment.RIGHT);
        for (int index = 0; index < hours.size(); index++) {
            double above = 0;
            double below = 0;
            for (Flow flow : FLOWS) {
                double kwh = flow.in(hours.get(index));
                above += Math.max(0, kwh);
                pen.box(
                        flow.colour(),
                        x(index) + 1,
                        scale.y(kwh > 0 ? above : below),
                        x(index + 1) - x(index) - 1,
                        Math.abs(kwh) * scale.perKwh());
                below += Math.min(0, kwh);
            }
        }
        for (int index = 1; index < hours.size(); index++) {
            pen.line(
                    pen.palette().text(),
                    2,
                    x(index - 0.5),
                    scale.y(hours.get(index - 1).lacking().doubleValue()),
                    x(index + 0.5),
                    scale.y(hours.get(index).lacking().doubleValue()));
        }
        for (int hour = 0; hour <= hours.size(); hour += 6) {
            pen.text(
                    hour + ":00",
                    pen.palette().muted(),
                    x(hour),
                    height - BOTTOM / 2 + 1,
                    hour == hours.size() ? TextAlignment.RIGHT : TextAlignment.CENTER);
        }
    }
}
