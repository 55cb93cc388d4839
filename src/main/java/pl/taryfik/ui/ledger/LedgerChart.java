package pl.taryfik.ui.ledger;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.paint.Color;
import javafx.scene.text.TextAlignment;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.text.LedgerTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.Widgets;

/** Each month's credit above the axis, what left it below, and the balance as a line. */
final class LedgerChart extends Drawing {
    private static final double LEFT = 46;
    private static final double TOP = 22;
    private static final double BOTTOM = 34;
    private static final double LABEL_ROOM = 30;
    private static final Color BALANCE = Palette.rgb(0x7d8896);
    private static final Series CREDITED = new Series("credited", Palette.rgb(0xe8b04b), Ledger.Row::credited);
    private static final Series REFUNDED = new Series("refunded", Palette.rgb(0x3fb0ac), Ledger.Row::refunded);
    private static final List<Series> SPENT = List.of(
            new Series("used", Palette.of(Charge.Category.ENERGY), Ledger.Row::used),
            REFUNDED,
            new Series("lost", Palette.rgb(0xc4535f), Ledger.Row::lost));

    private record Series(String id, Color colour, Function<Ledger.Row, BigDecimal> column) {
        double in(Ledger.Row row) {
            return column.apply(row).doubleValue();
        }
    }

    private final Texts texts;
    private final FlowPane legend = new FlowPane(16, 2);
    private final Label refundKey;
    private List<Ledger.Row> rows = List.of();
    private double opening;
    private String unit = "";

    LedgerChart(Context context) {
        super(context, context.text("ledger.chart"), 200);
        this.texts = context.texts();
        this.refundKey = key(REFUNDED);
        legend.getChildren().add(key(CREDITED));
        SPENT.forEach(series -> legend.getChildren().add(series.equals(REFUNDED) ? refundKey : key(series)));
        legend.getChildren().add(Widgets.swatch(BALANCE, texts.get("ledger.balance-line")));
    }

    private Label key(Series series) {
        return Widgets.swatch(series.colour(), texts.get("ledger.column." + series.id()));
    }

    Node legend() {
        return legend;
    }

    void display(LedgerTexts words) {
        rows = words.ledger().rows();
        opening = words.ledger().opening().doubleValue();
        unit = words.worded("unit");
        Widgets.show(refundKey, words.deposit());
        setAccessibleHelp(words.balance());
        redraw();
    }

    @Override
    protected void draw(Pen pen, double width, double height) {
        double high = Math.max(1, opening);
        double low = 0;
        for (Ledger.Row row : rows) {
            high = Math.max(high, Math.max(CREDITED.in(row), row.left().doubleValue()));
            low = Math.min(
                    low, -SPENT.stream().mapToDouble(series -> series.in(row)).sum());
        }
        double scale = (height - TOP - BOTTOM) / (high - low);
        double zero = TOP + high * scale;
        DoubleUnaryOperator y = value -> zero - value * scale;
        pen.valueAxis(texts, low, high, y, LEFT, width);
        pen.text(unit, pen.palette().muted(), LEFT - 5, 6, TextAlignment.RIGHT);
        double slot = (width - LEFT - 4) / Math.max(1, rows.size());
        double bar = Math.min(56, slot * 0.62);
        for (int index = 0; index < rows.size(); index++) {
            Ledger.Row row = rows.get(index);
            double x = LEFT + slot * (index + 0.5) - bar / 2;
            pen.box(CREDITED.colour(), x, y.applyAsDouble(CREDITED.in(row)), bar, CREDITED.in(row) * scale);
            double top = zero;
            for (Series series : SPENT) {
                pen.box(series.colour(), x, top, bar, series.in(row) * scale);
                top += series.in(row) * scale;
            }
        }
        pen.line(pen.palette().muted(), 1, LEFT, zero, width, zero);
        drawBalance(pen, y, slot);
        drawMonths(pen, slot, height);
    }

    /** A balance is that of the month's end, so its point stands between two months. */
    private void drawBalance(Pen pen, DoubleUnaryOperator y, double slot) {
        double before = y.applyAsDouble(opening);
        pen.dot(BALANCE, LEFT, before, 3);
        for (int index = 0; index < rows.size(); index++) {
            double after = y.applyAsDouble(rows.get(index).left().doubleValue());
            pen.line(BALANCE, 2, LEFT + slot * index, before, LEFT + slot * (index + 1), after);
            pen.dot(BALANCE, LEFT + slot * (index + 1), after, 3);
            before = after;
        }
    }

    private void drawMonths(Pen pen, double slot, double height) {
        int step = Math.max(1, (int) Math.ceil(LABEL_ROOM / slot));
        int year = 0;
        for (int index = 0; index < rows.size(); index += step) {
            LocalDate first = rows.get(index).days().from();
            double x = LEFT + slot * (index + 0.5);
            pen.text(texts.abbreviated(first.getMonth()), pen.palette().muted(), x, height - 21, TextAlignment.CENTER);
            if (first.getYear() != year) {
                year = first.getYear();
                pen.text(Integer.toString(year), pen.palette().text(), x, height - 7, TextAlignment.CENTER);
            }
        }
    }
}
