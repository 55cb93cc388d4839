package pl.taryfik.ui.invoice;

import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;

/** Checking an invoice, with the change between two bills behind a switch. */
public final class InvoiceView extends StackPane {
    public InvoiceView(Context context) {
        SubPages pages = new SubPages(
                context,
                context.text("window.page.invoice"),
                List.of(
                        new SubPages.Part("check", context.text("invoice.check"), CheckView::new),
                        new SubPages.Part("change", context.text("change.title"), ChangeView::new)));
        getChildren().add(pages);
    }
}
