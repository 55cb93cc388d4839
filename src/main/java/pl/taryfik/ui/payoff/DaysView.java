package pl.taryfik.ui.payoff;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.cases.payoff.Payoff;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** A summer and a winter day side by side, on one scale. */
final class DaysView extends VBox {
    private final Texts texts;
    private final DayChart summer;
    private final DayChart winter;
    private final Label lineKey = Widgets.figure("", "legend");
    private @Nullable Equipped shown;

    DaysView(Context context) {
        super(6);
        this.texts = context.texts();
        this.summer = new DayChart(context, texts.get("payoff.day.summer"));
        this.winter = new DayChart(context, texts.get("payoff.day.winter"));
        summer.setId("payoff-summer");
        winter.setId("payoff-winter");
        Rectangle stroke = new Rectangle(14, 2);
        stroke.setStyle("-fx-fill: -color-fg-default");
        lineKey.setGraphic(stroke);
        FlowPane legend = new FlowPane(14, 2, lineKey);
        for (DayChart.Flow flow : DayChart.FLOWS) {
            legend.getChildren().add(Widgets.swatch(flow.colour(), texts.get("payoff.day.flow." + flow.id())));
        }
        getStyleClass().add("panel");
        getChildren().addAll(new HBox(16, titled(summer), titled(winter)), legend);
    }

    private static Node titled(DayChart chart) {
        VBox half = Widgets.growing(new VBox(4, Widgets.label(chart.getAccessibleText(), "panel-title"), chart));
        half.setPrefWidth(0);
        return half;
    }

    void display(Payoff payoff, boolean hasPanels) {
        if (payoff.home().equals(shown)) {
            return;
        }
        shown = payoff.home();
        // A meter does not see what a home takes straight from the panels that it has.
        String name = texts.get(hasPanels ? "payoff.day.lacking" : "payoff.day.use");
        lineKey.setText(name);
        List<Equipped.Hour> bright = payoff.home().day(payoff.summerDay());
        List<Equipped.Hour> dull = payoff.home().day(payoff.winterDay());
        List<Equipped.Hour> both = Stream.concat(bright.stream(), dull.stream()).toList();
        summer.display(bright, both, name);
        winter.display(dull, both, name);
    }
}
