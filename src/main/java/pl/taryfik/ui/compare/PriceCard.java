package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.calc.core.Message;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.prices.PricePane;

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
        VBox card = Widgets.card(
                "",
                Widgets.row(Widgets.figure(context.text("dynamic.title"), "panel-title"), Widgets.spacer(), load),
                answers,
                cautions);
        card.setSpacing(4);
        getChildren().add(card);
        Widgets.show(this, false);
    }

    void display(Optional<PriceAdvice> advice, Comparison comparison) {
        Widgets.show(this, advice.isPresent());
        advice.ifPresent(prices -> {
            answers.setText(joined(prices.answers(), "\n"));
            Widgets.say(cautions, joined(prices.cautions(), " "));
            Widgets.show(
                    load,
                    comparison.rankedWithAlternatives().stream()
                            .anyMatch(entry -> entry.bill().notes(Bill.PRICES_ESTIMATED)));
        });
    }

    private String joined(List<Message> sentences, String between) {
        return sentences.stream().map(context.texts()::of).collect(Collectors.joining(between));
    }
}
