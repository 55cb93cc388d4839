package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;
import pl.taryfik.ui.invoice.drop.InvoiceImport;

/** Invites an invoice. The whole window takes the drop. */
final class DropZone extends HBox {
    DropZone(Context context, InvoiceImport invoices) {
        super(12);

        Button choose = Widgets.button(context.text("drop.choose"), Feather.FOLDER, invoices::choose);
        choose.setId("invoice-choose");
        choose.getStyleClass().add(Styles.ACCENT);
        Button paste = Widgets.button(context.text("drop.paste"), Feather.CLIPBOARD, invoices::paste);
        paste.setId("invoice-paste");
        VBox words = new VBox(
                2,
                Widgets.paragraph(context.text("drop.zone.title"), "verdict"),
                Widgets.paragraph(context.text("drop.zone.help"), Styles.TEXT_MUTED));
        words.setPrefWidth(200);
        getChildren().addAll(new FontIcon(Feather.UPLOAD), Widgets.growing(words), choose, paste);
        getStyleClass().add("drop-zone");
    }
}
