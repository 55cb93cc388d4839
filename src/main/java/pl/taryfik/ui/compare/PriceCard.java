package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.prices.PriceImport;
import pl.taryfik.ui.prices.PricePane;

/** How a dynamic price fares, and a way to load the market prices that it lacks. Hidden where none is compared. */
final class PriceCard extends VBox {

    private final AnswerCard card;
    private final Button load;

    PriceCard(Context context, PriceImport prices) {
        this.load = PricePane.loadButton(context, prices);
        load.setId("load-dynamic-prices");
        load.getStyleClass().addAll(Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        this.card = new AnswerCard(
                context.texts(),
                "price-answers",
                Widgets.row(Widgets.figure(context.text("dynamic.title"), "panel-title"), Widgets.spacer(), load));
        card.node().setSpacing(4);
        getChildren().add(card.node());
        Widgets.show(this, false);
    }

    void display(Optional<PriceAdvice> advice, Comparison comparison) {
        Widgets.show(this, advice.isPresent());
        advice.ifPresent(prices -> {
            card.display(prices.answers(), prices.cautions());
            Widgets.show(
                    load,
                    comparison.rankedWithAlternatives().stream()
                            .anyMatch(entry -> entry.bill().has(Caveat.PRICES_ESTIMATED)));
        });
    }
}
