package pl.taryfik.calc.fees;

import java.util.List;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;

/** Sets payments made on a forecast against what the period really cost. */
public final class Settlement {
    private Settlement() {}

    /** Both amounts hold VAT already, so the difference bears none. */
    public static Fee of(Money due, Money paid, String clause) {
        Money balance = due.minus(paid);
        Message title = Message.of(
                balance.signum() == 0
                        ? "fees.settlement.even"
                        : balance.signum() < 0 ? "fees.settlement.over" : "fees.settlement.under");
        List<Notice> notices = balance.signum() == 0
                ? List.of()
                : List.of(Notice.info(balance.signum() < 0 ? "fees.settlement.credited" : "fees.settlement.added"));
        return new Fee(
                title,
                List.of(new Fee.Item(title, Message.of("fees.settlement.working", due, paid), clause, balance)),
                notices,
                false);
    }
}
