package pl.taryfik.ui.compare;

import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.io.report.Compared;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;
import pl.taryfik.ui.payoff.PayoffView;

/** The adviser, with the side-by-side comparison and the worth of panels behind switches. */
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
                                part -> shown.follow(new SideBySideView(part), Compared.SIDE_BY_SIDE)),
                        new SubPages.Part(
                                "payoff",
                                context.text("payoff.title"),
                                part -> shown.follow(new PayoffView(part), Compared.ADVICE))));
        getChildren().add(pages);
    }
}
