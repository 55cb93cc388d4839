package pl.taryfik.ui.compare;

import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Rates;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Segments;
import pl.taryfik.ui.common.Widgets;

/** Chooses the rates of both rankings. Until the user picks, each page shows its own usual ones. */
final class RatesPicker {
    private RatesPicker() {}

    static Node of(Context context, String id, Function<Case, Basis> basis) {
        String label = context.text("field.label.rates");
        // Showing the page's default is no choice of the user's, and must not change the case.
        AtomicBoolean showing = new AtomicBoolean();
        Segments choices = new Segments(
                label,
                Stream.of(ComparisonInputs.RatesChoice.values())
                        .map(choice -> Choice.of(choice, context.texts()))
                        .toList(),
                value -> {
                    if (!showing.get()) {
                        context.model()
                                .apply(Map.of(
                                        ComparisonInputs.RATES.id(), value, ComparisonInputs.DATED_RATES.id(), ""));
                    }
                });
        choices.setId(id);
        HBox row = Widgets.row(Widgets.figure(label), choices);
        context.watch(
                () -> {
                    try {
                        Rates rates =
                                basis.apply(context.model().sheet().read()).rates();
                        // A day named on the form decides, and the ranking says so.
                        Widgets.show(row, !(rates instanceof Rates.On));
                        showing.set(true);
                        choices.select(rates.id());
                        showing.set(false);
                    } catch (InputException e) {
                        // The page shows the fault, and picking here mends a faulty choice.
                        Widgets.show(row, true);
                    }
                },
                context.model().sheetProperty());
        return row;
    }
}
