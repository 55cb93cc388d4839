package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;

/** The Zones tab: the tariff's hours, and three views of the consumption that lies on them. */
public final class ZonesView extends StackPane {
    public ZonesView(Context context) {
        getStylesheets()
                .add(requireNonNull(ZonesView.class.getResource("style.css")).toExternalForm());
        getChildren()
                .add(new SubPages(
                        context,
                        context.text("window.page.zones"),
                        List.of(
                                new SubPages.Part("hours", context.text("zones.part.hours"), HoursView::new),
                                usagePart(context, "timeline", TimelineView::new),
                                usagePart(context, "rhythm", RhythmView::new),
                                usagePart(context, "months", MonthsView::new))));
    }

    private static SubPages.Part usagePart(Context context, String id, Function<Context, UsagePage.Content> content) {
        return new SubPages.Part(
                id, context.text("zones.part." + id), shown -> new UsagePage(shown, content.apply(shown)));
    }
}
