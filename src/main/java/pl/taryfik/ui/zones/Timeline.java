package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNullElse;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Rectangle2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.TipChart;

/** Consumption through time as bars stacked by zone, with export below the axis; never more of them than the width has room for. */
final class Timeline extends TipChart {
    private static final double LEFT = 56;
    private static final double TOP = 36;
    private static final double BOTTOM = 22;
    private static final double NARROWEST_BAR = 2;
    private static final double MILLION = 1e6;

    private final TimelineViewModel model;
    private List<Slice> bars = List.of();
    private @Nullable Slice cursor;
    private double dragX;

    Timeline(Context context, TimelineViewModel model) {
        super(context, context.text("zones.timeline"), 220);
        this.model = model;
        context.watch(
                () -> {
                    hideTip();
                    redraw();
                },
                model.seriesProperty(),
                model.viewportProperty(),
                model.pickedProperty());
        setOnMouseMoved(event ->
                barAt(event.getX(), 0).ifPresentOrElse(bar -> explain(bar, event.getY()), this::hideTip));
        setOnMousePressed(event -> dragX = event.getX());
        setOnMouseDragged(event -> {
            model.move(view -> view.panned((dragX - event.getX()) / plot().getWidth()));
            dragX = event.getX();
        });
        setOnMouseClicked(this::onClick);
        setOnScroll(event -> {
            model.move(view -> view.zoomed(Math.exp(-event.getDeltaY() / 160), partAt(event.getX()))
                    .panned(-event.getDeltaX() / plot().getWidth()));
            event.consume();
        });
        setOnZoom(event -> model.move(view -> view.zoomed(1 / event.getZoomFactor(), partAt(event.getX()))));
    }

    private void onClick(MouseEvent event) {
        if (event.getClickCount() == 2) {
            model.move(view -> view.zoomed(0.25, partAt(event.getX())));
        } else if (event.isStillSincePress()) {
            // A mark is wider than a narrow bar, so the neighbours count too.
            IntStream.of(0, -2, 2, -4, 4)
                    .mapToObj(offset -> barAt(event.getX(), offset))
                    .flatMap(Optional::stream)
                    .map(bar ->
                            model.seriesProperty().get().orElseThrow().power().in(bar))
                    .flatMap(excesses -> excesses.stream().max(Comparator.comparing(Bill.Excess::kw)).stream())
                    .findFirst()
                    .ifPresent(model::pick);
        }
    }

    @Override
    protected boolean onKey(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT, RIGHT -> {
                int way = event.getCode() == KeyCode.LEFT ? -1 : 1;
                if (event.isShiftDown()) {
                    stepCursor(way);
                } else {
                    model.move(view -> view.panned(way * 0.1));
                }
            }
            case PAGE_UP -> model.move(view -> view.panned(-1));
            case PAGE_DOWN -> model.move(view -> view.panned(1));
            case UP, PLUS, ADD, EQUALS -> model.move(view -> view.zoomed(0.5, 0.5));
            case DOWN, MINUS, SUBTRACT -> model.move(view -> view.zoomed(2, 0.5));
            case HOME -> model.showAll();
            default -> {
                return false;
            }
        }
        return true;
    }

    private void stepCursor(int way) {
        if (!bars.isEmpty()) {
            Slice current = cursor;
            int index = current == null
                    ? bars.size() / 2
                    : (int) bars.stream()
                                    .filter(bar -> bar.from() < current.from())
                                    .count()
                            + way;
            explain(bars.get(Math.max(0, Math.min(bars.size() - 1, index))), TOP);
        }
    }

    private void explain(Slice bar, double y) {
        if (cursor == null || cursor.from() != bar.from()) {
            cursor = bar;
            redraw();
        }
        showTip(model.describe(bar), Math.min(x(bar.to()), getWidth()), y);
    }

    @Override
    protected void hideTip() {
        super.hideTip();
        if (cursor != null) {
            cursor = null;
            redraw();
        }
    }

    private Rectangle2D plot() {
        return new Rectangle2D(LEFT, TOP, Math.max(1, getWidth() - LEFT - 6), Math.max(1, getHeight() - TOP - BOTTOM));
    }

    private double partAt(double x) {
        return Math.max(0, Math.min(1, (x - LEFT) / plot().getWidth()));
    }

    private double x(long minute) {
        Viewport view = model.viewportProperty().get();
        return LEFT + Math.max(0, Math.min(1, (minute - view.from()) / view.span())) * plot().getWidth();
    }

    private Optional<Slice> barAt(double x, int offset) {
        return bars.stream()
                .filter(bar -> x(bar.from()) <= x + offset && x + offset < x(bar.to()))
                .findFirst();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        model.seriesProperty().get().ifPresent(series -> draw(pen, series.usage(), series.power()));
    }

    private void draw(Pen pen, ZonedUsage usage, PowerMarks power) {
        Rectangle2D plot = plot();
        Viewport view = model.viewportProperty().get();
        Grain grain = Grain.fitting(view.span(), plot.getWidth() / NARROWEST_BAR, usage.stepMinutes());
        bars = grain.bars(usage, view.firstMinute(), view.endMinute());
        double highest = bars.stream().mapToLong(Slice::total).max().orElse(0) / MILLION;
        if (grain.withinDay() && !power.excesses().isEmpty()) {
            highest = Math.max(
                    highest, Collections.max(power.contractedKw().values()).doubleValue() * grain.minutes() / 60);
        }
        Scale scale = drawScale(
                pen,
                plot,
                highest,
                bars.stream().mapToLong(Slice::exported).max().orElse(0) / MILLION);
        pen.text(unit(grain), pen.palette().muted(), 4, 9, TextAlignment.LEFT);

        Map<Zone, Color> colours = new LinkedHashMap<>();
        usage.hours().zones().forEach(zone -> colours.put(zone, Palette.of(zone)));
        for (Slice bar : bars) {
            drawBar(pen, bar, colours, scale);
        }
        for (Slice bar : bars) {
            drawMarks(pen, bar, power);
        }
        if (grain.withinDay()) {
            drawContracted(pen, power, new Scale(scale.zero(), scale.perKwh() * grain.minutes() / 60));
        }
        for (TimeTicks.Tick tick : TimeTicks.of(view, plot.getWidth() / 58, texts)) {
            double x = Math.floor(x(tick.minute()));
            pen.box(pen.palette().muted(), x, plot.getMaxY(), 1, 5);
            pen.text(
                    x + 20 < getWidth() ? tick.label() : "",
                    pen.palette().muted(),
                    x,
                    plot.getMaxY() + 14,
                    TextAlignment.CENTER);
        }
    }

    private String unit(Grain grain) {
        if (grain.minutes() < 60) {
            return texts.get("zones.per.minutes", grain.minutes());
        }
        return texts.get(
                grain.withinDay()
                        ? "zones.per.hour"
                        : grain.equals(Grain.DAY)
                                ? "zones.per.day"
                                : grain.equals(Grain.WEEK) ? "zones.per.week" : "zones.per.month");
    }

    private void drawBar(Pen pen, Slice bar, Map<Zone, Color> colours, Scale scale) {
        Rectangle2D plot = plot();
        double left = Math.floor(x(bar.from()));
        double whole = Math.floor(x(bar.to())) - left;
        if (bar.missingMinutes() > 0) {
            pen.box(
                    pen.palette().muted().deriveColor(0, 1, 1, bar.isGap() ? 0.3 : 0.15),
                    left,
                    TOP,
                    whole,
                    plot.getHeight());
        }
        if (cursor != null && cursor.from() == bar.from()) {
            pen.box(pen.palette().accent().deriveColor(0, 1, 1, 0.25), left, TOP, whole, plot.getHeight());
        }
        double axis = Math.floor(scale.zero());
        double depth = Math.floor(scale.y(-bar.exported() / MILLION)) - axis;
        if (depth > 0) {
            pen.box(EXPORT, left, axis + 1, whole > 5 ? whole - 1 : whole, depth);
        }
        long above = bar.total();
        for (Map.Entry<Zone, Color> zone : colours.entrySet()) {
            // Dear zones lie on top, and edges on whole pixels, so that neighbours neither blur nor leave seams.
            double top = Math.floor(scale.y(above / MILLION));
            above -= bar.in(zone.getKey());
            double bottom = Math.floor(scale.y(above / MILLION));
            if (bottom > top) {
                pen.box(zone.getValue(), left, top, whole > 5 ? whole - 1 : whole, bottom - top);
            }
        }
    }

    private void drawMarks(Pen pen, Slice bar, PowerMarks power) {
        double left = Math.floor(x(bar.from()));
        double width = Math.floor(x(bar.to())) - left;
        List<Bill.Excess> excesses = power.in(bar);
        if (power.exempts(bar)) {
            pen.box(pen.palette().good(), left, TOP - 16, Math.max(width, 3), 4);
        }
        if (!excesses.isEmpty()) {
            pen.box(pen.palette().bad(), left, TOP - 11, Math.max(width, 3), 9);
        }
        model.pickedProperty()
                .get()
                .filter(picked -> picked.epochHour() * 60 < bar.to() && picked.epochHour() * 60 + 60 > bar.from())
                .ifPresent(picked -> pen.box(
                        pen.palette().bad().deriveColor(0, 1, 1, 0.15), left, TOP - 2, width, plot().getHeight() + 2));
    }

    /** Drawn at the energy that the contracted power gives in one bar's time. */
    private void drawContracted(Pen pen, PowerMarks power, Scale ofKw) {
        power.contractedKw().forEach((from, kw) -> {
            double left = x(from);
            double right = x(requireNonNullElse(power.contractedKw().higherKey(from), Long.MAX_VALUE));
            double y = Math.rint(ofKw.y(kw.doubleValue()));
            if (right > left && y >= TOP - 1) {
                String label = texts.get("zones.contracted", kw);
                double width = pen.width(label) + 10;
                pen.line(pen.palette().bad(), 2, left, y, right, y);
                pen.block(pen.palette().bad(), Math.max(left, right - width), y, width, 17, label);
            }
        });
    }
}
