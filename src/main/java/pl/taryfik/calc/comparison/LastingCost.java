package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.calc.prosumer.Ledger;

/**
 * What a bill's period costs when it repeats, so that neither its first month nor an opening deposit matters. A bank
 * is netted over the whole period already, and the kWh left in it are a surplus that never pays.
 */
public final class LastingCost {
    private LastingCost() {}

    public static Money of(Bill bill) {
        Ledger ledger = bill.ledger();
        if (ledger == null || !ledger.scheme().hasDeposit() || bill.has(Caveat.DEPOSIT_WITHOUT_ENERGY)) {
            return bill.gross();
        }
        BigDecimal credited = ledger.total(Ledger.Row::credited);
        BigDecimal used = credited.min(ledger.total(Ledger.Row::payable));
        BigDecimal value = Decimals.sum(
                ledger.prosumer().earnings().stream().map(Earning::value).toList());
        BigDecimal limit = value.multiply(ledger.prosumer().refundPercent()).movePointLeft(2);
        return bill.gross().minus(Money.of(used.add(credited.subtract(used).min(limit))));
    }

    /** Says how what is left was valued. */
    public static Notice method(Ledger ledger) {
        return ledger.scheme().hasDeposit()
                ? Notice.info("compare.valued.deposit", ledger.prosumer().refundPercent())
                : Notice.info("compare.valued.bank");
    }
}
