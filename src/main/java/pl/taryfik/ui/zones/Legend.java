package pl.taryfik.ui.zones;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Palette;
import pl.taryfik.ui.common.Widgets;

/** Names the colours and marks of a chart. */
final class Legend extends FlowPane {
    /** What a chart shows besides the zones. */
    enum Mark implements Identified {
        HOLIDAY,
        GAP,
        EXCESS,
        EXEMPT,
        EXPORT,
        BALANCED_EXPORT
    }

    private final Texts texts;
    private List<?> shown = List.of();

    Legend(Texts texts) {
        super(14, 2);
        this.texts = texts;
    }

    void display(List<Zone> zones, Map<Zone, BigDecimal> prices, List<Mark> marks) {
        List<?> wanted = List.of(zones, prices, marks);
        if (wanted.equals(shown)) {
            return;
        }
        shown = wanted;
        getChildren().clear();
        for (Zone zone : zones) {
            BigDecimal price = prices.get(zone);
            getChildren()
                    .add(Widgets.swatch(
                            Palette.of(zone),
                            price == null ? texts.of(zone) : texts.get("zones.legend-price", zone, price)));
        }
        for (Mark mark : marks) {
            Label label = Widgets.figure(texts.get("zones.mark." + mark.id()), "legend");
            Region sample = new Region();
            sample.getStyleClass().addAll("mark", mark.id());
            label.setGraphic(sample);
            getChildren().add(label);
        }
    }
}
