package pl.taryfik.ui.payoff;

import static java.util.Objects.requireNonNullElse;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Point2D;
import javafx.geometry.Pos;
import javafx.scene.Cursor;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.scene.shape.Polygon;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.whatif.Plan;
import pl.taryfik.cases.payoff.Payoff;
import pl.taryfik.cases.payoff.PayoffStudy.Size;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.TipChart;
import pl.taryfik.ui.common.Widgets;

/** The year's saving against the roof's size: a line for each battery, and at each point the mark of the cheapest contract. */
final class SizeChart extends TipChart {
    private static final double LEFT = 52;
    private static final double TOP = 12;
    private static final double RIGHT = 144;
    private static final double BOTTOM = 36;
    private static final double LABEL_HEIGHT = 14;
    private static final double REACH = 24;

    // After Okabe and Ito, whose colours the colour-blind tell apart; each line is labelled too.
    private static final List<Color> COLOURS = Stream.of(0x7d8896, 0xe69f00, 0x3aa5e0, 0x009e73, 0xcc79a7, 0xd55e00)
            .map(Palette::rgb)
            .toList();

    private final Consumer<Size> onPick;
    private final FlowPane legend = new FlowPane(8, 2);
    private final Label working = Widgets.figure("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private List<Size> sizes = List.of();
    private List<List<Size>> lines = List.of();
    private List<Message> contracts = List.of();
    private @Nullable Size own;
    private @Nullable Size cursor;
    private DoubleUnaryOperator xOfKwp = kwp -> 0;
    private DoubleUnaryOperator yOfZloty = zloty -> 0;
    private boolean estimated;

    SizeChart(Context context, Consumer<Size> onPick) {
        super(context, context.text("payoff.sizes.name"), 262);
        this.onPick = onPick;
        setId("payoff-sizes");
        setOnMouseMoved(event -> point(nearest(event)));
        setOnMouseClicked(event -> nearest(event).ifPresent(this::pick));
    }

    /** The title, and the key to the contracts' marks. */
    Node heading() {
        legend.setId("payoff-contracts");
        legend.setAlignment(Pos.CENTER_RIGHT);
        return Widgets.row(Widgets.figure(texts.get("payoff.sizes"), "panel-title"), working, Widgets.growing(legend));
    }

    void setWorking(boolean busy) {
        working.setText(busy ? texts.get("payoff.working") : "");
    }

    void display(List<Size> all, @Nullable Payoff payoff) {
        estimated = payoff != null && payoff.promised().estimated();
        Size plan = payoff == null ? null : sizeOf(payoff);
        if (all.equals(sizes) && Objects.equals(plan, own)) {
            return;
        }
        own = plan;
        if (!all.equals(sizes)) {
            sizes = all;
            lines = List.copyOf(all.stream()
                    .collect(Collectors.groupingBy(Size::batteryKwh, TreeMap::new, Collectors.toList()))
                    .values());
            contracts = all.stream().map(Size::contract).distinct().toList();
            showLegend();
            hideTip();
        }
        redraw();
    }

    private static @Nullable Size sizeOf(Payoff payoff) {
        Plan plan = payoff.home().plan();
        return plan.hasRoof() || plan.hasBattery()
                ? new Size(
                        plan.roof().kwp(), plan.battery().kwh(), payoff.after().label(), payoff.saving())
                : null;
    }

    private void showLegend() {
        legend.getChildren().setAll(Widgets.label(texts.get("payoff.sizes.contract"), "legend", Styles.TEXT_MUTED));
        for (Message contract : contracts) {
            Polygon mark = new Polygon();
            corners(contract, 5).forEach(corner -> mark.getPoints().addAll(corner.getX(), corner.getY()));
            mark.setStyle("-fx-fill: -color-fg-default");
            Label key = Widgets.label(texts.of(contract), "legend");
            key.setGraphic(mark);
            legend.getChildren().add(key);
        }
    }

    /** A contract's mark around the origin: a disc, a triangle, a square, and then the last two turned. */
    private List<Point2D> corners(Message contract, double radius) {
        int index = contracts.indexOf(contract);
        int count = index == 0 ? 16 : index % 2 == 1 ? 3 : 4;
        double turn = index == 2 || index == 3 ? 0.5 : index > 4 ? 0.25 : 0;
        double reach = count == 16 ? radius * 0.8 : count == 3 ? radius * 1.15 : radius;
        return IntStream.range(0, count)
                .mapToObj(corner -> 2 * Math.PI * (corner + turn) / count)
                .map(angle -> new Point2D(reach * Math.sin(angle), -reach * Math.cos(angle)))
                .toList();
    }

    Point2D place(Size size) {
        return new Point2D(
                xOfKwp.applyAsDouble(size.kwp().doubleValue()),
                yOfZloty.applyAsDouble(size.saving().amount().doubleValue()));
    }

    List<Size> sizes() {
        return sizes;
    }

    /** Of points that coincide, the one with the smallest battery. */
    private Optional<Size> nearest(MouseEvent event) {
        ToDoubleFunction<Size> distance = size -> place(size).distance(event.getX(), event.getY());
        return sizes.stream()
                .min(Comparator.comparingDouble(distance))
                .filter(size -> distance.applyAsDouble(size) <= REACH);
    }

    private void pick(Size size) {
        onPick.accept(size);
        point(Optional.of(size));
    }

    @Override
    protected boolean onKey(KeyEvent event) {
        KeyCode key = event.getCode();
        Size at = cursor;
        if (at != null && (key == KeyCode.ENTER || key == KeyCode.SPACE)) {
            pick(at);
            return true;
        } else if (sizes.isEmpty() || !(key.isArrowKey() || key == KeyCode.ENTER)) {
            return false;
        } else if (at == null) {
            point(Optional.of(start()));
            return true;
        }
        int roofs = lines.get(0).size();
        int index = sizes.indexOf(at);
        int line = index / roofs + (key == KeyCode.UP ? 1 : key == KeyCode.DOWN ? -1 : 0);
        int roof = index % roofs + (key == KeyCode.RIGHT ? 1 : key == KeyCode.LEFT ? -1 : 0);
        point(Optional.of(lines.get(Math.max(0, Math.min(lines.size() - 1, line)))
                .get(Math.max(0, Math.min(roofs - 1, roof)))));
        return true;
    }

    /** The keyboard starts from the size nearest to the user's own. */
    private Size start() {
        Size from = requireNonNullElse(own, sizes.get(0));
        return Collections.min(
                sizes,
                Comparator.comparing(size -> size.kwp()
                        .subtract(from.kwp())
                        .abs()
                        .add(size.batteryKwh().subtract(from.batteryKwh()).abs())));
    }

    private void point(Optional<Size> found) {
        setCursor(found.isPresent() ? Cursor.HAND : Cursor.DEFAULT);
        if (found.isEmpty()) {
            hideTip();
        } else if (!found.get().equals(cursor)) {
            Size size = found.get();
            cursor = size;
            showTip(
                    texts.get(
                            "payoff.sizes.tip",
                            PayoffTexts.equipment(size.kwp(), size.batteryKwh()),
                            PayoffTexts.whole(estimated ? Saving.tens(size.saving()) : size.saving()),
                            size.contract()),
                    place(size).getX(),
                    place(size).getY());
            redraw();
        }
    }

    @Override
    protected void hideTip() {
        super.hideTip();
        if (cursor != null) {
            cursor = null;
            redraw();
        }
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        if (sizes.isEmpty()) {
            return;
        }
        // A plan far beyond the lines would squeeze them into a corner.
        double widest = sizes.get(sizes.size() - 1).kwp().doubleValue();
        Size plan = own != null && own.kwp().doubleValue() <= 2 * widest ? own : null;
        drawAxes(pen, Stream.concat(sizes.stream(), Stream.ofNullable(plan)).toList(), width, height);
        // The smaller battery lies on top, as the better buy where two save the same.
        for (int index = lines.size() - 1; index >= 0; index--) {
            drawLine(pen, lines.get(index), colour(index));
        }
        drawLineNames(pen, height);
        if (plan != null) {
            Point2D at = ring(pen, plan, pen.palette().text());
            boolean left = at.getX() > LEFT + 90;
            pen.tag(
                    texts.get("payoff.sizes.own"),
                    at.getX() + (left ? -10 : 10),
                    Math.max(7, at.getY() - 14),
                    left ? TextAlignment.RIGHT : TextAlignment.LEFT);
        } else if (own != null) {
            pen.tag(texts.get("payoff.sizes.own-beyond"), LEFT + 8, TOP, TextAlignment.LEFT);
        }
        if (cursor != null) {
            ring(pen, cursor, pen.palette().accent());
        }
    }

    private static Color colour(int line) {
        return COLOURS.get(line % COLOURS.size());
    }

    private void drawAxes(Pen pen, List<Size> all, double width, double height) {
        DoubleSummaryStatistics kwp =
                all.stream().mapToDouble(size -> size.kwp().doubleValue()).summaryStatistics();
        DoubleSummaryStatistics zloty = all.stream()
                .mapToDouble(size -> size.saving().amount().doubleValue())
                .summaryStatistics();
        double margin = Math.max(5, (zloty.getMax() - zloty.getMin()) * 0.04);
        double low = zloty.getMin() - margin;
        double high = zloty.getMax() + margin;
        double floor = height - BOTTOM;
        double left = LEFT + 12;
        xOfKwp = value -> left + (value - kwp.getMin()) / (kwp.getMax() - kwp.getMin()) * (width - RIGHT - left);
        yOfZloty = value -> floor - (value - low) / (high - low) * (floor - TOP);
        pen.valueAxis(texts, low, high, value -> Math.floor(yOfZloty.applyAsDouble(value)) + 0.5, LEFT, width - RIGHT);
        Color muted = pen.palette().muted();
        double step = Math.max(1, Pen.niceStep(kwp.getMax(), 10));
        for (long tick = (long) Math.ceil(kwp.getMin() / step); tick * step <= kwp.getMax(); tick++) {
            pen.text(
                    texts.of(Math.round(tick * step)),
                    muted,
                    xOfKwp.applyAsDouble(tick * step),
                    floor + 13,
                    TextAlignment.CENTER);
        }
        pen.text(texts.get("payoff.sizes.axis"), muted, (left + width - RIGHT) / 2, height - 8, TextAlignment.CENTER);
    }

    private void drawLine(Pen pen, List<Size> line, Color colour) {
        for (int index = 1; index < line.size(); index++) {
            Point2D from = place(line.get(index - 1));
            Point2D to = place(line.get(index));
            pen.line(colour, 1.6, from.getX(), from.getY(), to.getX(), to.getY());
        }
        pen.graphics().setFill(colour);
        for (Size size : line) {
            Point2D at = place(size);
            List<Point2D> corners = corners(size.contract(), 4.5);
            pen.graphics()
                    .fillPolygon(
                            corners.stream()
                                    .mapToDouble(corner -> at.getX() + corner.getX())
                                    .toArray(),
                            corners.stream()
                                    .mapToDouble(corner -> at.getY() + corner.getY())
                                    .toArray(),
                            corners.size());
        }
    }

    /** Each at its line's end, pushed down where two would overlap. */
    private void drawLineNames(Pen pen, double height) {
        List<Size> ends = lines.stream().map(line -> line.get(line.size() - 1)).toList();
        List<Size> downwards = ends.stream()
                .sorted(Comparator.comparing(Size::saving)
                        .thenComparing(Size::batteryKwh)
                        .reversed())
                .toList();
        double y = -LABEL_HEIGHT / 2;
        for (int rank = 0; rank < downwards.size(); rank++) {
            Size end = downwards.get(rank);
            Point2D at = place(end);
            y = Math.min(Math.max(y + LABEL_HEIGHT, at.getY()), height - (downwards.size() - rank) * LABEL_HEIGHT);
            Color colour = colour(ends.indexOf(end));
            pen.line(colour, 1, at.getX() + 7, at.getY(), at.getX() + 18, y);
            pen.line(colour, 3, at.getX() + 19, y, at.getX() + 24, y);
            pen.text(
                    end.batteryKwh().signum() == 0
                            ? texts.get("payoff.sizes.no-battery")
                            : texts.get("payoff.sizes.battery", end.batteryKwh()),
                    pen.palette().text(),
                    at.getX() + 29,
                    y,
                    TextAlignment.LEFT);
        }
    }

    private Point2D ring(Pen pen, Size size, Color colour) {
        Point2D at = place(size);
        pen.graphics().setStroke(colour);
        pen.graphics().setLineWidth(2);
        pen.graphics().strokeOval(at.getX() - 8, at.getY() - 8, 16, 16);
        return at;
    }
}
