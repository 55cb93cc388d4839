package pl.taryfik.cases.desk;

import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;

import java.math.BigDecimal;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.Settlement;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;

/** Settles forecast payments into an overpayment or an underpayment. */
final class SettlementForm implements DeskForm {
    @Override
    public String id() {
        return "forecast";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.settlementClause() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        boolean earlier = in.flag(flag("earlier-period"));
        Money due = Money.of(in.required(number("due", Measure.MONEY).orElse(earlier ? null : billed(visit.desk()))));
        Money paid = Money.of(in.required(number("paid", Measure.MONEY)));
        Fee fee = Settlement.of(due, paid, Objects.requireNonNull(visit.rules().settlementClause()));
        // The balance belongs on the next invoice: on the one that it settles it would be counted twice.
        return () -> visit.quote(earlier ? id() : "", fee, visit.usualDay());
    }

    /** What is due on the case's bill without its one-off lines; null where there is none. */
    private static @Nullable BigDecimal billed(Desk desk) {
        try {
            BillRequest request = desk.billForm().request();
            return desk.library()
                    .billing()
                    .bill(new BillRequest(
                            request.contract(),
                            request.usage(),
                            request.term(),
                            request.settings(),
                            request.adjustments().withoutExtras(),
                            request.prosumer()))
                    .due()
                    .amount();
        } catch (InputException e) {
            if (desk.strict() && !e.isMissing()) {
                throw e;
            }
            return null;
        }
    }
}
