package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.scene.Cursor;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;

/** A day's hours in the colours of their zones, each as tall as its whole price. */
final class PriceBars extends Drawing {

    private static final double LABEL = 14;
    private static final double AXIS = 16;

    /** {@code price} is złoty per kWh with VAT, and null where it is not known. */
    record Hour(long epochHour, Zone zone, @Nullable BigDecimal price) {

        LocalDateTime start() {
            return Warsaw.timeAt(epochHour * 60).toLocalDateTime();
        }

        double height() {
            return price == null ? 1 : price.doubleValue();
        }

        String describe(Texts texts) {
            return price == null ? texts.capitalized(zone) : texts.get("zones.verdict", texts.capitalized(zone), price);
        }
    }

    private final Texts texts;
    private List<Hour> hours = List.of();
    private long asked;

    PriceBars(Context context, Consumer<LocalDateTime> ask) {
        super(context, context.text("dynamic.zones.chart"), 76);
        this.texts = context.texts();
        setCursor(Cursor.HAND);
        setOnMouseClicked(event -> {
            int place = (int) (event.getX() / getWidth() * hours.size());
            if (place >= 0 && place < hours.size()) {
                ask.accept(hours.get(place).start());
            }
        });
    }

    void display(List<Hour> day, long askedHour) {
        if (!day.equals(hours) || askedHour != asked) {
            hours = day;
            asked = askedHour;
            setAccessibleHelp(day.stream()
                    .map(hour -> hour.start().getHour() + " " + hour.describe(texts))
                    .collect(Collectors.joining(", ")));
            redraw();
        }
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        double top =
                Math.max(0.01, hours.stream().mapToDouble(Hour::height).max().orElse(0));
        double bottom =
                Math.min(0, hours.stream().mapToDouble(Hour::height).min().orElse(0));
        double perZloty = (height - LABEL - AXIS) / (top - bottom);
        double zero = LABEL + top * perZloty;
        double step = width / Math.max(1, hours.size());
        int every = step < 27 ? 2 : 1;
        for (int place = 0; place < hours.size(); place++) {
            Hour hour = hours.get(place);
            boolean chosen = hour.epochHour() == asked;
            double x = place * step;
            double y = zero - Math.max(0, hour.height()) * perZloty;
            pen.box(Palette.of(hour.zone()), x, y, step - 1, Math.max(1, Math.abs(hour.height()) * perZloty));
            Color ink = chosen ? pen.palette().text() : pen.palette().muted();
            if (place % every == 0) {
                pen.text(
                        String.valueOf(hour.start().getHour()),
                        ink,
                        x + step / 2,
                        height - AXIS / 2 + 2,
                        TextAlignment.CENTER);
            }
            // A price is written where it changes, so that a zone's hours do not repeat it.
            BigDecimal price = hour.price();
            boolean changes = place == 0 || !staysNextHour(place - 1);
            if (price != null && changes && (place % every == 0 || staysNextHour(place))) {
                pen.text(
                        texts.number(price, 2),
                        pen.palette().text(),
                        x + step / 2,
                        y - LABEL / 2,
                        TextAlignment.CENTER);
            }
            if (chosen) {
                pen.box(pen.palette().text(), x, height - AXIS + 1, step - 1, 2);
            }
        }
    }

    private boolean staysNextHour(int place) {
        BigDecimal price = hours.get(place).price();
        BigDecimal next = place + 1 < hours.size() ? hours.get(place + 1).price() : null;
        return price != null && next != null && price.compareTo(next) == 0;
    }
}
