package pl.taryfik.ui.bill;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Drawing;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Pen;
import pl.taryfik.ui.common.Widgets;

/** Where the money goes: one bar cut by kind of cost, with a legend. */
final class CostBar extends VBox {
    private record Slice(Color colour, String name, Money amount) {}

    private final Texts texts;
    private final FlowPane legend = new FlowPane(16, 2);
    private final Map<String, Label> entries = new HashMap<>();
    private final Bar bar;
    private List<Slice> slices = List.of();

    CostBar(Context context) {
        super(6);
        this.texts = context.texts();
        this.bar = new Bar(context);
        getChildren().addAll(bar, legend);
    }

    void display(Bill bill) {
        List<Slice> all = new ArrayList<>();
        bill.netByCategory()
                .forEach((category, amount) ->
                        all.add(new Slice(Palette.of(category), texts.capitalized(category), amount)));
        all.add(new Slice(Palette.vat(), "VAT", bill.vat()));
        slices = all.stream().filter(slice -> slice.amount().signum() > 0).toList();
        Widgets.keepOnly(
                legend,
                all.stream()
                        .map(slice -> {
                            Label entry =
                                    entries.computeIfAbsent(slice.name(), name -> Widgets.swatch(slice.colour(), name));
                            entry.setText(slice.name() + " " + texts.of(slice.amount()));
                            return entry;
                        })
                        .toList());
        bar.refresh();
    }

    private final class Bar extends Drawing {
        Bar(Context context) {
            super(context, context.text("billpage.chart"), 24);
        }

        void refresh() {
            redraw();
        }

        @Override
        protected void draw(Pen pen, double width, double height) {
            BigDecimal whole = Money.sum(slices, Slice::amount).amount();
            double x = 0;
            for (Slice slice : slices) {
                double length = Decimals.ratio(slice.amount().amount(), whole).doubleValue() * width;
                String percent = texts.of(Decimals.percentOf(slice.amount().amount(), whole, 0)) + "%";
                pen.block(slice.colour(), x, 0, Math.max(1, length - 2), height, slice.name() + " " + percent, percent);
                x += length;
            }
        }
    }
}
