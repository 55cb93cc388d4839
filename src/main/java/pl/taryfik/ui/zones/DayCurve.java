package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.TipChart;

/** An average day's consumption, and its export below the axis, hour by hour, over bands of the zones that each hour falls in. */
final class DayCurve extends TipChart {
    private static final double LEFT = 44;
    private static final double TOP = 8;
    private static final double BOTTOM = 18;

    private Rhythm.@Nullable AverageDay day;
    private List<Zone> zones = List.of();
    private double highest;
    private double deepest;
    private int cursor = 11;

    DayCurve(Context context, String name) {
        super(context, name, 150);
        setOnMouseMoved(event -> explain((int) ((event.getX() - LEFT) / plot().getWidth() * 24)));
    }

    /** {@code top} and {@code depth} are shared with the other curve, so that the two compare. */
    void display(Rhythm.AverageDay shown, List<Zone> all, double top, double depth) {
        day = shown;
        zones = all;
        highest = top;
        deepest = depth;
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

    private void explain(int hour) {
        cursor = Math.max(0, Math.min(23, hour));
        Rhythm.AverageDay shown = day;
        if (shown == null || Double.isNaN(shown.kwh(cursor))) {
            hideTip();
            return;
        }
        List<String> lines = new ArrayList<>();
        lines.add(texts.get(
                "zones.tip.mean",
                HourRange.starting(cursor, 1),
                texts.number(BigDecimal.valueOf(shown.kwh(cursor)), 3)));
        if (!Double.isNaN(shown.exportedKwh(cursor))) {
            lines.add(
                    texts.get("zones.tip.export-mean", texts.number(BigDecimal.valueOf(shown.exportedKwh(cursor)), 3)));
        }
        zones.stream()
                .filter(zone -> shown.share(zone, cursor) > 0)
                .forEach(zone -> lines.add(texts.get(
                        "zones.tip.share", texts.capitalized(zone), Math.round(100 * shown.share(zone, cursor)))));
        showTip(String.join("\n", lines), x(cursor + 0.5), TOP);
    }

    private Rectangle2D plot() {
        return new Rectangle2D(LEFT, TOP, Math.max(1, getWidth() - LEFT - 8), Math.max(1, getHeight() - TOP - BOTTOM));
    }

    private double x(double hour) {
        return Math.floor(LEFT + plot().getWidth() * hour / 24);
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        if (day == null || day.busiestHour().isEmpty()) {
            pen.text(
                    texts.get("zones.rhythm.no-days"),
                    pen.palette().muted(),
                    width / 2,
                    height / 2,
                    TextAlignment.CENTER);
            return;
        }
        Rectangle2D plot = plot();
        for (int hour = 0; hour < 24; hour++) {
            double y = TOP;
            for (Zone zone : zones) {
                double band = plot.getHeight() * day.share(zone, hour);
                pen.box(Palette.of(zone).deriveColor(0, 1, 1, 0.45), x(hour), y, x(hour + 1) - x(hour), band);
                y += band;
            }
        }
        Scale scale = drawScale(pen, plot, highest, deepest);
        for (int hour = 0; hour < 24; hour++) {
            if (day.exportedKwh(hour) > 0) {
                // A plain ground keeps the bar apart from the zone's band.
                double bar = x(hour + 1) - x(hour);
                double depth = day.exportedKwh(hour) * scale.perKwh();
                pen.box(pen.palette().background(), x(hour), scale.zero() + 1, bar + 1, depth + 1);
                pen.box(EXPORT, x(hour) + 1, scale.zero() + 1, bar - 1, depth);
            }
        }
        for (int hour = 0; hour < 24; hour++) {
            double y = scale.y(day.kwh(hour));
            if (!Double.isNaN(y)) {
                pen.dot(pen.palette().text(), x(hour + 0.5), y, 2.5);
                if (hour < 23 && !Double.isNaN(day.kwh(hour + 1))) {
                    pen.line(pen.palette().text(), 2, x(hour + 0.5), y, x(hour + 1.5), scale.y(day.kwh(hour + 1)));
                }
            }
        }
        for (int hour = 0; hour <= 24; hour += 3) {
            pen.text(
                    String.valueOf(hour),
                    pen.palette().muted(),
                    x(hour),
                    height - BOTTOM / 2 + 1,
                    TextAlignment.CENTER);
        }
    }
}
