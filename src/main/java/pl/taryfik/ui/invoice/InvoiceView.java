package pl.taryfik.ui.invoice;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.SubPages;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.tariffs.TariffsState;

/** Checking an invoice, with the change between two bills, and the list of invoices dropped together, behind switches. */
public final class InvoiceView extends StackPane {
    public InvoiceView(Context context, InvoiceImport invoices, TariffsState tariffs) {
        List<SubPages.Part> parts = new ArrayList<>(List.of(
                new SubPages.Part(
                        InvoiceImport.Part.CHECK.id(),
                        context.text("invoice.check"),
                        part -> new AuditView(part, invoices, tariffs)),
                new SubPages.Part(InvoiceImport.Part.CHANGE.id(), context.text("change.title"), ChangeView::new)));
        if (invoices.batch().size() > 1) {
            parts.add(new SubPages.Part(
                    InvoiceImport.Part.LIST.id(),
                    context.text("drop.list", invoices.batch().size()),
                    part -> new BatchView(part, invoices)));
        }
        SubPages pages = new SubPages(context, context.text("window.page.invoice"), parts);
        pages.show(invoices.firstPart().id());
        getChildren().add(pages);
    }
}
