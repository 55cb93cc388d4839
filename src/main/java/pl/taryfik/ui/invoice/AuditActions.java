package pl.taryfik.ui.invoice;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.Complaint;
import pl.taryfik.cases.invoice.InvoiceCause;
import pl.taryfik.cases.invoice.InvoiceDays;
import pl.taryfik.cases.invoice.Obstacle;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Widgets;

/** The buttons beneath a verdict: a complaint, a way round what stops the verdict, and each cause that fits. */
final class AuditActions {
    private AuditActions() {}

    static List<Button> of(Context context, AuditViewModel viewModel) {
        Audit audit = viewModel.audit();
        List<Button> buttons = new ArrayList<>();
        Complaint.of(context.model().library(), audit).ifPresent(letter -> {
            Button write = button("write-complaint", context.text("drop.complaint.write"), Feather.MAIL, () -> {});
            write.setOnAction(
                    event -> ComplaintWindow.show(context, write.getScene().getWindow(), letter));
            buttons.add(write);
        });
        if (audit.isStoppedBy(Obstacle.Kind.READING_IN_DOUBT)) {
            buttons.add(
                    button("confirm-reading", context.text("drop.confirm"), Feather.EYE, viewModel::confirmReading));
        }
        DateRange own = audit.invoice().period();
        Bill bill = audit.bill();
        if (audit.isStoppedBy(Obstacle.Kind.OTHER_DAYS) && own != null && bill != null) {
            buttons.add(button(
                    "invoice-days",
                    context.text("drop.days.restore", own),
                    Feather.ROTATE_CCW,
                    () -> context.model().apply(InvoiceDays.typed(own).written())));
            buttons.add(button(
                    "correct-days",
                    context.text("drop.days.correct", bill.period()),
                    Feather.EDIT_2,
                    () -> viewModel.edit(invoice -> invoice.during(bill.period()))));
        }
        for (InvoiceCause cause : audit.causes()) {
            Button apply = Widgets.button(
                    context.text("invoice.apply", cause.description()),
                    Feather.CHECK,
                    () -> context.model().apply(cause.changes().written()));
            apply.getStyleClass().addAll(Styles.ACCENT, "cause");
            buttons.add(apply);
        }
        return buttons;
    }

    private static Button button(String id, String text, Ikon icon, Runnable action) {
        Button button = Widgets.button(text, icon, action);
        button.setId(id);
        return button;
    }
}
