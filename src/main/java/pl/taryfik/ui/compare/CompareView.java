package pl.taryfik.ui.compare;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import pl.taryfik.io.report.Compared;
import pl.taryfik.ui.common.CaseMemory;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;
import pl.taryfik.ui.payoff.PayoffView;
import pl.taryfik.ui.prices.PriceImport;

/** The adviser, with the side-by-side comparison and the worth of panels behind switches. */
public final class CompareView extends StackPane {
    public CompareView(Context context, PriceImport prices) {
        CaseMemory memory = context.model().memory();
        SubPages pages = new SubPages(
                context,
                context.text("window.page.compare"),
                List.of(
                        new SubPages.Part(
                                "adviser",
                                context.text("compare.adviser"),
                                part -> noting(memory, new AdviserView(part, prices), Compared.ADVICE)),
                        new SubPages.Part(
                                "side-by-side",
                                context.text("compare.side-by-side"),
                                part -> noting(memory, new SideBySideView(part, prices), Compared.SIDE_BY_SIDE)),
                        new SubPages.Part(
                                "payoff",
                                context.text("payoff.title"),
                                part -> noting(memory, new PayoffView(part), Compared.ADVICE))));
        getChildren().add(pages);
    }

    /** Notes this comparison whenever the view is put on show. */
    private static Node noting(CaseMemory memory, Node view, Compared shown) {
        view.parentProperty().addListener((property, before, parent) -> {
            if (parent != null) {
                memory.setCompared(shown);
            }
        });
        return view;
    }
}
