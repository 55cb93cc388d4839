package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.StaleBanner;
import pl.taryfik.ui.common.Widgets;

/** The frame of a page about hourly consumption: it says when there is none, when it is stale, and when it is estimated. */
final class UsagePage extends StackPane {
    /** What a page shows of a bill whose hours are known. */
    interface Content {
        Region node();

        void display(ZonedUsage usage, Evaluation evaluation, Evaluation.Result result);
    }

    UsagePage(Context context, Content content) {
        Label caveat = Widgets.paragraph("", "notice", "notice-warning");
        caveat.setId("usage-caveat");
        caveat.setMaxWidth(Double.MAX_VALUE);
        caveat.setGraphic(new FontIcon(Feather.ALERT_TRIANGLE));
        Node ways = new FlowPane(
                8, 8, way(context, UsageMode.PROFILE, Feather.UPLOAD), way(context, UsageMode.ESTIMATE, Feather.HOME));
        Label advice = Widgets.paragraph("");
        VBox empty = Widgets.card(context.text("zones.empty.title"), advice, ways);
        empty.setId("usage-empty");
        VBox body = Widgets.growing(new VBox(8, caveat, Widgets.growing(content.node())));
        StaleBanner banner = new StaleBanner(context, body);
        ScrollPane page = Widgets.scrolling(Widgets.page(banner, empty, body));
        page.setFitToHeight(true);
        getChildren().add(page);

        context.watchCase(evaluation -> {
            Evaluation.Result result = evaluation.result();
            Optional<ZonedUsage> usage =
                    Optional.ofNullable(result).flatMap(known -> ZonedUsage.of(evaluation.library(), known.request()));
            banner.display(evaluation.fault(), usage.isPresent());
            Widgets.show(empty, usage.isEmpty() && evaluation.form().outline() != null);
            boolean metered = evaluation.form().asks(UsageInputs.USAGE.id());
            Widgets.show(ways, metered);
            advice.setText(context.text(metered ? "zones.empty.readings" : "zones.empty.unmetered"));
            usage.ifPresent(known -> {
                Widgets.say(
                        caveat,
                        known.origin() == ZonedUsage.Origin.MEASURED
                                ? ""
                                : context.text("zones.origin." + known.origin().id()));
                content.display(known, evaluation, requireNonNull(result));
            });
        });
    }

    private static Button way(Context context, UsageMode mode, Ikon icon) {
        Button button = Widgets.button(
                context.text("zones.use." + mode.id()),
                icon,
                () -> context.model().set(UsageInputs.USAGE.id(), mode.id()));
        button.setId("use-" + mode.id());
        return button;
    }
}
