package pl.taryfik.ui.compare;

import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;

/** The adviser, with the side-by-side comparison behind a switch. */
public final class CompareView extends StackPane {
    public CompareView(Context context) {
        SubPages pages = new SubPages(
                context,
                context.text("window.page.compare"),
                List.of(
                        new SubPages.Part("adviser", context.text("compare.adviser"), AdviserView::new),
                        new SubPages.Part("side-by-side", context.text("compare.side-by-side"), SideBySideView::new)));
        getChildren().add(pages);
    }
}
