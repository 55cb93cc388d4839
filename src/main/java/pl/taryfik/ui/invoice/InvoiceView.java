package pl.taryfik.ui.invoice;

import javafx.scene.layout.StackPane;
import pl.taryfik.ui.common.Context;

/** A tab. */
public final class InvoiceView extends StackPane {
    public InvoiceView(Context context) {}
}
