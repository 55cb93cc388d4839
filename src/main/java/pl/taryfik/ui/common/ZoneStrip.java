package pl.taryfik.ui.common;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.text.Texts;

/** A day from midnight to midnight, coloured and labelled by zone. */
public final class ZoneStrip extends Drawing {
    private static final double AXIS = 16;

    private final Texts texts;
    private final boolean withAxis;
    private @Nullable DayZones day;

    public ZoneStrip(Context context, double barHeight, boolean withAxis) {
        super(context, context.text("window.zone-strip"), barHeight + (withAxis ? AXIS : 0));
        this.texts = context.texts();
        this.withAxis = withAxis;
    }

    public void display(DayZones shown) {
        if (!shown.equals(day)) {
            day = shown;
            setAccessibleHelp(shown.stretches().stream()
                    .map(each -> each.from() + "–" + each.to() + " " + texts.of(each.zone()))
                    .collect(Collectors.joining(", ")));
            redraw();
        }
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        if (day == null) {
            return;
        }
        double hour = width / 24;
        double bar = height - (withAxis ? AXIS : 0);
        for (DayZones.Stretch stretch : day.stretches()) {
            String name = texts.of(stretch.zone());
            BigDecimal price = day.prices().get(stretch.zone());
            String cost = price == null ? name : texts.number(price, 2) + "\u00a0zł";
            pen.block(
                    Palette.of(stretch.zone()),
                    stretch.from() * hour,
                    0,
                    (stretch.to() - stretch.from()) * hour - 1,
                    bar,
                    price == null ? name : name + " · " + cost,
                    cost,
                    name);
        }
        for (int mark = 0; withAxis && mark <= 24; mark += hour < 22 ? 3 : 1) {
            TextAlignment side =
                    mark == 0 ? TextAlignment.LEFT : mark == 24 ? TextAlignment.RIGHT : TextAlignment.CENTER;
            pen.text(String.valueOf(mark), pen.palette().muted(), mark * hour, bar + AXIS / 2 + 1, side);
        }
    }
}
