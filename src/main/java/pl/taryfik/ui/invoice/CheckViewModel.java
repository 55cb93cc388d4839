package pl.taryfik.ui.invoice;

import java.util.Optional;
import pl.taryfik.calc.core.Money;
import pl.taryfik.cases.invoice.InvoiceCheck;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Analysis;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;

/** The typed invoice beside the open case's bill. */
final class CheckViewModel {

    private final Texts texts;
    private final Analysis<InvoiceCheck> analysis;

    CheckViewModel(Context context) {
        CaseModel model = context.model();
        this.texts = context.texts();
        this.analysis = new Analysis<>(
                model,
                evaluation -> InvoiceCheck.of(
                        evaluation.library(),
                        model.sheet(),
                        evaluation.current().orElseThrow().bill()));
    }

    Analysis<InvoiceCheck> analysis() {
        return analysis;
    }

    String verdict(InvoiceCheck check) {
        if (!check.typed()) {
            return texts.get("invoice.start");
        }
        if (check.agrees()) {
            return texts.get(check.total() == null ? "invoice.lines-agree" : "invoice.agrees");
        }
        return check.totalDifference()
                .filter(difference -> difference.signum() != 0)
                .map(difference ->
                        texts.get(difference.signum() > 0 ? "invoice.higher" : "invoice.lower", difference.abs()))
                .orElse(texts.get("invoice.lines-differ"));
    }

    String detail(InvoiceCheck check) {
        if (!check.typed()) {
            return InvoiceCheck.paid(check.bill()).isPresent()
                    ? texts.get(
                            "check.start-help",
                            check.bill().gross(),
                            check.bill().due())
                    : texts.get("invoice.start-help");
        }
        if (!check.agrees() && check.causes().isEmpty() && check.bill().ledger() != null) {
            return texts.get("invoice.no-cause") + " " + texts.get("check.no-cause");
        }
        return check.agrees() ? "" : texts.get(check.causes().isEmpty() ? "invoice.no-cause" : "invoice.causes");
    }

    String totalName(InvoiceCheck check) {
        return texts.get(check.totalIsDue() ? "prosumer.total.due" : "bill.total.gross");
    }

    String difference(Optional<Money> difference) {
        return difference
                .map(amount -> amount.signum() == 0 ? texts.get("invoice.same") : texts.signed(amount))
                .orElse("");
    }
}
