package pl.taryfik.ui.compare;

import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.io.report.Compared;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;

/** The adviser, with the side-by-side comparison behind a switch. */
public final class CompareView extends StackPane {
    public CompareView(Context context) {
        ShownComparison shown = ShownComparison.of(context.model());
        SubPages pages = new SubPages(
                context,
                context.text("window.page.compare"),
                List.of(
                        new SubPages.Part(
                                "adviser",
                                context.text("compare.adviser"),
                                part -> shown.follow(new AdviserView(part), Compared.ADVICE)),
                        new SubPages.Part(
                                "side-by-side",
                                context.text("compare.side-by-side"),
                                part -> shown.follow(new SideBySideView(part), Compared.SIDE_BY_SIDE))));
        getChildren().add(pages);
    }
}
