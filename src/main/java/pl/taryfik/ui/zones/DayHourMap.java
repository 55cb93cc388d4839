package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.PixelWriter;
import javafx.scene.image.WritableImage;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.TipChart;

/** Days across and the hours of the clock down, with holidays marked and a cursor for mouse and keyboard. */
final class DayHourMap extends TipChart {
    private static final double LEFT = 22;
    private static final double TOP = 12;
    private static final double BOTTOM = 18;

    /** What a map shows; the map is painted again only when this is no longer equal. */
    interface Cells {
        DateRange days();

        PolishCalendar calendar();

        /** Colours cells, 24 to a day; the rest stay blank. */
        void paint(ObjIntConsumer<Color> brush);

        String describe(long epochHour, Texts texts);
    }

    private final Consumer<LocalDateTime> onPick;
    private @Nullable Cells cells;
    private @Nullable LocalDateTime cursor;
    private WritableImage image = new WritableImage(1, 24);

    DayHourMap(Context context, String name, Consumer<LocalDateTime> onPick) {
        super(context, name, 190);
        this.onPick = onPick;
        setOnMouseMoved(event -> momentAt(event).ifPresentOrElse(this::explain, this::hideTip));
        setOnMousePressed(event -> momentAt(event).ifPresent(this::pick));
        setOnMouseDragged(event -> momentAt(event).ifPresent(this::pick));
    }

    void display(Cells shown) {
        if (!shown.equals(cells)) {
            cells = shown;
            image = new WritableImage(shown.days().days(), 24);
            PixelWriter pixels = image.getPixelWriter();
            shown.paint((colour, cell) -> pixels.setColor(cell / 24, cell % 24, colour));
            hideTip();
            redraw();
        }
    }

    void select(LocalDateTime moment) {
        if (!moment.equals(cursor)) {
            cursor = moment;
            redraw();
        }
    }

    private void pick(LocalDateTime moment) {
        select(moment);
        onPick.accept(moment);
        explain(moment);
    }

    @Override
    protected boolean onKey(KeyEvent event) {
        if (cells == null) {
            return false;
        }
        LocalDateTime from = cursor != null && cells.days().contains(cursor.toLocalDate())
                ? cursor.withMinute(0)
                : cells.days().from().atTime(12, 0);
        LocalDateTime to = switch (event.getCode()) {
            case LEFT -> from.minusDays(1);
            case RIGHT -> from.plusDays(1);
            case UP -> from.minusHours(1);
            case DOWN -> from.plusHours(1);
            case PAGE_UP -> from.minusMonths(1);
            case PAGE_DOWN -> from.plusMonths(1);
            default -> null;
        };
        if (to != null) {
            // Whoever is told of the pick may turn the map to that day.
            onPick.accept(to);
            LocalDateTime reached = cells.days().contains(to.toLocalDate()) ? to : from;
            select(reached);
            explain(reached);
        }
        return to != null;
    }

    private Rectangle2D plot() {
        return new Rectangle2D(LEFT, TOP, Math.max(1, getWidth() - LEFT - 3), Math.max(1, getHeight() - TOP - BOTTOM));
    }

    private Optional<LocalDateTime> momentAt(MouseEvent event) {
        Rectangle2D plot = plot();
        if (cells == null
                || event.getX() < LEFT
                || event.getX() >= plot.getMaxX()
                || event.getY() < 0
                || event.getY() >= plot.getMaxY()) {
            return Optional.empty();
        }
        return Optional.of(cells.days()
                .from()
                .plusDays((long)
                        ((event.getX() - LEFT) / plot.getWidth() * cells.days().days()))
                .atTime((int) (Math.max(0, event.getY() - TOP) / plot.getHeight() * 24), 0));
    }

    private double left(DateRange days, LocalDate day) {
        return LEFT + plot().getWidth() * (double) ChronoUnit.DAYS.between(days.from(), day) / days.days();
    }

    private double top(int hour) {
        return TOP + plot().getHeight() * hour / 24;
    }

    private void explain(LocalDateTime moment) {
        Cells shown = requireNonNull(cells);
        LocalDate date = moment.toLocalDate();
        List<String> lines = new ArrayList<>();
        lines.add(texts.get(
                "zones.tip.hour",
                date.getDayOfWeek(),
                date,
                moment.toLocalTime(),
                moment.toLocalTime().plusHours(1)));
        shown.calendar().holiday(date).ifPresent(holiday -> lines.add(texts.capitalized(holiday.name())));
        List<ZoneOffset> offsets = Warsaw.ZONE.getRules().getValidOffsets(moment);
        if (offsets.size() != 1) {
            lines.add(texts.get(offsets.isEmpty() ? "zones.tip.skipped" : "zones.tip.repeated"));
        }
        offsets.forEach(offset -> lines.add(shown.describe(moment.toEpochSecond(offset) / 3600, texts)));
        showTip(String.join("\n", lines), left(shown.days(), date.plusDays(1)), top(moment.getHour()));
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        if (cells == null) {
            return;
        }
        Rectangle2D plot = plot();
        Palette palette = pen.palette();
        DateRange days = cells.days();
        double column = plot.getWidth() / days.days();
        pen.box(palette.grid(), LEFT, TOP, plot.getWidth(), plot.getHeight());
        pen.graphics().setImageSmoothing(false);
        pen.graphics().drawImage(image, LEFT, TOP, plot.getWidth(), plot.getHeight());
        for (int hour = 0; hour <= 24; hour += 3) {
            pen.text(String.valueOf(hour), palette.muted(), LEFT - 5, top(hour), TextAlignment.RIGHT);
            pen.box(palette.background().deriveColor(0, 1, 1, 0.3), LEFT, Math.rint(top(hour)), plot.getWidth(), 1);
        }
        for (PolishCalendar.Day day : cells.calendar().days(days)) {
            double x = left(days, day.date());
            if (day.kind() == DayKind.HOLIDAY) {
                pen.dot(palette.bad(), x + column / 2, TOP - 6, 3);
            }
            drawCaption(pen, days, day.date(), x, column);
        }
        if (cursor != null && days.contains(cursor.toLocalDate())) {
            double wide = Math.max(column, 6);
            double x = left(days, cursor.toLocalDate()) + (column - wide) / 2;
            for (int ring = 0; ring < 2; ring++) {
                pen.graphics().setStroke(ring == 0 ? Color.WHITE : Color.BLACK);
                pen.graphics().setLineWidth(ring == 0 ? 4 : 2);
                pen.graphics().strokeRect(x, top(cursor.getHour()), wide, plot.getHeight() / 24);
            }
        }
    }

    /** Weekdays name the columns of a week, dates those of a few weeks, and months any more. */
    private void drawCaption(Pen pen, DateRange days, LocalDate day, double x, double column) {
        double y = getHeight() - BOTTOM / 2 + 1;
        Color muted = pen.palette().muted();
        boolean monthly = days.days() > 62;
        if (monthly ? day.getDayOfMonth() != 1 : days.days() > 7 && day.getDayOfWeek() != DayOfWeek.MONDAY) {
            return;
        }
        pen.box(pen.palette().background(), Math.rint(x), TOP, day.equals(days.from()) ? 0 : 1, plot().getHeight());
        if (days.days() <= 7) {
            pen.text(texts.abbreviated(day.getDayOfWeek()), muted, x + column / 2, y, TextAlignment.CENTER);
        } else if (x + (monthly ? 20 : 36) < getWidth() && !(monthly && column < 0.9 && day.getMonthValue() % 2 == 0)) {
            pen.text(
                    (monthly ? "" : day.getDayOfMonth() + " ") + texts.abbreviated(day.getMonth()),
                    muted,
                    x + 2,
                    y,
                    TextAlignment.LEFT);
        }
    }
}
