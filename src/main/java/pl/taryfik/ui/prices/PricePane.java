package pl.taryfik.ui.prices;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.prices.PriceFiles;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.Popups;
import pl.taryfik.ui.common.Widgets;

/** Under the RCE scheme or a dynamic price: which of the period's days have prices, and how to get the rest. */
public final class PricePane extends VBox {
    private final Context context;
    private final Label days = Widgets.paragraph("", Styles.TEXT_SMALL);

    private List<Object> shown = List.of();

    public PricePane(Context context, PriceImport prices) {
        super(6);
        this.context = context;
        Label source = Widgets.paragraph(context.text("prices.source"), Styles.TEXT_SMALL, Styles.TEXT_MUTED);
        Button load = loadButton(context, prices);
        days.setId("price-days");
        load.setId("load-prices");
        getChildren().addAll(days, load, source);
        context.watch(this::update, context.model().evaluationProperty());
    }

    private void update() {
        MarketPrices prices = context.model().sheet().prices();
        Evaluation.Result result = context.model().evaluation().result();
        DateRange period = result == null ? null : result.bill().period();
        List<Object> now = List.of(prices, Optional.ofNullable(period));
        if (!now.equals(shown)) {
            shown = now;
            days.setText(context.texts().of(coverage(prices, period)));
        }
    }

    static Message coverage(MarketPrices prices, @Nullable DateRange period) {
        MarketPrices used = period == null ? prices : prices.within(period);
        if (used.isEmpty()) {
            return prices.isEmpty()
                    ? Message.of("prices.days.none")
                    : Message.of("prices.days.other", PriceFiles.inWords(prices.runs()));
        } else if (period == null) {
            return Message.of("prices.days.known", PriceFiles.inWords(used.runs()));
        }
        List<DateRange> missing = MarketPrices.runsOf(period.from()
                .datesUntil(period.to().plusDays(1))
                .filter(day -> !used.has(day))
                .toList());
        return missing.isEmpty()
                ? Message.of("prices.days.all", period)
                : Message.of("prices.days.some", PriceFiles.inWords(used.runs()), PriceFiles.inWords(missing));
    }

    /** Asks for price files and loads them into the open case. */
    public static Button loadButton(Context context, PriceImport prices) {
        Button load = Widgets.button(context.text("prices.load"), Feather.UPLOAD, () -> {});
        load.setOnAction(event -> choose(context, prices, load.getScene().getWindow()));
        return load;
    }

    private static void choose(Context context, PriceImport prices, Window owner) {
        FileChooser chooser = Popups.chooser(
                context.text("prices.title"),
                null,
                Popups.meterFilter(context.text("prices.title"), ".json"),
                Popups.filter(context.text("importing.all-files"), ""));
        List<File> files = chooser.showOpenMultipleDialog(owner);
        if (files != null) {
            prices.load(files.stream().map(File::toPath).toList());
        }
    }
}
