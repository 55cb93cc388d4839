package pl.taryfik.ui.compare;

import pl.taryfik.calc.billing.Bill;
import javafx.scene.control.Button;
import java.util.stream.Collectors;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.ui.common.Context;
import javafx.scene.control.Label;
import java.util.List;
import pl.taryfik.calc.core.Message;
import java.util.Optional;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.ui.prices.PricePane;
import atlantafx.base.theme.Styles;
import javafx.scene.layout.VBox;
import pl.taryfik.ui.common.Widgets;

/** How a dynamic price fares, and a way to load the market prices that it lacks. Hidden where none is compared. */
final class PriceCard extends VBox {

    private final Context context;
    private final Label answers = Widgets.paragraph("");
    private final Label cautions = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final Button load;

    PriceCard(Context context) {
        this.context = context;
        this.load = PricePane.loadButton(context);
        answers.setId("price-answers");
        load.setId("load-dynamic-prices");
        load.getStyleClass().addAll(Styles.SMALL, Styles.FLAT, Styles.ACCENT);
        VBox card = Widgets.card("", Widgets.row(Widgets.figure(context.text("dynamic.title"), "panel-title"), Widgets.spacer(), load), answers, cautions);
        card.setSpacing(4);
        getChildren().add(card);
        Widgets.show(this, false);
    }

    void display(Optional<PriceAdvice> advice, Comparison comparison) {
        Widgets.show(this, advice.isPresent());
        advice.ifPresent(prices -> {
            answers.setText(joined(prices.answers(), "\n"));
            Widgets.say(cautions, joined(prices.cautions(), " "));
            Widgets.show(load, comparison.rankedWithAlternatives().stream().anyMatch(entry -> entry.bill().notes(Bill.PRICES_ESTIMATED)));
        });
    }

    private String joined(List<Message> sentences, String between) {
        return sentences.stream().map(context.texts()::of).collect(Collectors.joining(between));
    }
}
