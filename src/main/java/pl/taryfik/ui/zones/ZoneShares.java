package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;

/** Two bars: each zone's share of the energy, and of its cost. */
final class ZoneShares extends Drawing {
    private static final double LEFT = 36;

    private final Texts texts;
    private List<Zone> zones = List.of();
    private @Nullable MonthRow total;

    ZoneShares(Context context) {
        super(context, context.text("zones.months.shares"), 56);
        this.texts = context.texts();
    }

    void display(List<Zone> all, MonthRow shown) {
        zones = all;
        total = shown;
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        if (total != null) {
            drawBar(pen, total, "kWh", Costing.Amount::kwh, 0);
            drawBar(pen, total, "zł", Costing.Amount::zloty, 30);
        }
    }

    private void drawBar(Pen pen, MonthRow row, String unit, Function<Costing.Amount, BigDecimal> part, double y) {
        pen.text(unit, pen.palette().muted(), 0, y + 13, TextAlignment.LEFT);
        double x = LEFT;
        for (Zone zone : zones) {
            BigDecimal share = Decimals.percentOf(part.apply(row.in(zone)), part.apply(row.sum()), 4);
            double width = (getWidth() - LEFT) * share.doubleValue() / 100;
            String percent = texts.number(share, 0) + "%";
            pen.block(Palette.of(zone), x, y, Math.max(0, width - 1), 26, texts.of(zone) + " · " + percent, percent);
            x += width;
        }
    }
}
