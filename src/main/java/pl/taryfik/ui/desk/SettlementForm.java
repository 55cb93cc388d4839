package pl.taryfik.ui.desk;

import java.util.Objects;
import java.util.function.Supplier;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.fees.Settlement;
import pl.taryfik.cases.input.Measure;

/** Settles forecast payments into an overpayment or an underpayment. */
final class SettlementForm implements DeskForm {
    @Override
    public String id() {
        return "forecast";
    }

    @Override
    public boolean offeredBy(TariffDocument document) {
        return document.rules().settlementClause() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        String billed = in.evaluation()
                .current()
                .map(result -> in.texts().of(gross(in, result.request()).amount()))
                .orElse("");
        Money due = Money.of(in.number("due", Measure.MONEY, billed));
        Money paid = Money.of(in.number("paid", Measure.MONEY));
        in.note("desk.forecast.note");
        return () -> new Answer.Priced(
                Settlement.of(due, paid, Objects.requireNonNull(document.rules().settlementClause())));
    }

    // One-off lines are left out, or adding the balance to the bill would change the balance.
    private static Money gross(Interview in, BillRequest request) {
        return in.evaluation()
                .library()
                .billing()
                .bill(new BillRequest(
                        request.contract(),
                        request.usage(),
                        request.term(),
                        request.settings(),
                        request.adjustments().withoutExtras()))
                .gross();
    }
}
