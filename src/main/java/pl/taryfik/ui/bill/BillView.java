package pl.taryfik.ui.bill;

import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.ledger.LedgerView;

/** The Bill tab. Only a prosumer gets the switch between the bill and the ledger. */
public final class BillView extends StackPane {
    public BillView(Context context) {
        SubPages pages = new SubPages(
                context,
                context.text("window.page.bill"),
                List.of(
                        new SubPages.Part("lines", context.text("ledger.part.lines"), LinesView::new),
                        new SubPages.Part("ledger", context.text("ledger.part.ledger"), LedgerView::new)));
        getChildren().add(pages);
        context.watchCase(evaluation -> {
            boolean prosumer =
                    evaluation.result() != null && evaluation.result().bill().ledger() != null;
            Widgets.show(pages.getTop(), prosumer);
            if (!prosumer) {
                pages.show("lines");
            }
        });
    }
}
