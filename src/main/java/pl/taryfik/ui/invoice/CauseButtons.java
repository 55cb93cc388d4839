package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.cases.invoice.InvoiceCause;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** A button for each change to the case under which an invoice would be right. */
final class CauseButtons {
    private CauseButtons() {}

    static List<Button> of(Context context, List<InvoiceCause> causes) {
        return causes.stream()
                .map(cause -> {
                    Button button = Widgets.button(
                            context.text("invoice.apply", cause.description()),
                            Feather.CHECK,
                            () -> context.model().apply(cause.changes()));
                    button.getStyleClass().addAll(Styles.ACCENT, "cause");
                    return button;
                })
                .toList();
    }
}
