package pl.taryfik.calc.invoice;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/** Sets the rows of which only the amount is known against the lines that they were entered beside. */
final class AmountCheck {
    private AmountCheck() {}

    /** A finding for each such row. */
    static List<Finding> of(PrintedBill printed, Bill bill) {
        List<Finding> findings = new ArrayList<>();
        for (int place = 0; place < printed.rows().size(); place++) {
            PrintedRow row = printed.rows().get(place);
            if (!row.isItemised()) {
                findings.add(finding(row, place, lineOf(row, bill).stream().toList(), bill));
            }
        }
        return findings;
    }

    private static Finding finding(PrintedRow row, int place, List<BillLine> lines, Bill bill) {
        Money expected = Money.sum(lines, BillLine::net);
        boolean agrees = expected.equals(row.net());
        Fault fault = lines.isEmpty() ? Fault.NOT_DUE : Fault.AMOUNT;
        Message reason = lines.stream()
                .findFirst()
                .map(line -> Message.of(
                        "audit.why.amount",
                        Decimals.trimmed(line.decimalQuantity(), 4),
                        line.unit(),
                        line.unit().shown(line.rate()),
                        Message.of("bill.per." + line.unit().id())))
                .orElse(Message.of("audit.why.not-due", bill.period()));
        return new Finding(
                row.charge(),
                row.zone(),
                List.of(place),
                lines,
                row.net(),
                expected,
                agrees ? Verdict.AGREES : Verdict.DIFFERS,
                agrees ? null : fault,
                agrees ? null : reason);
    }

    /** Another group names its zones otherwise, so there a line is known by its charge and amount. */
    static Optional<BillLine> lineOf(PrintedRow row, Bill bill) {
        int index = LinePlace.of(bill).indexOf(row.line());
        if (index >= 0) {
            return Optional.of(bill.lines().get(index));
        }
        return bill.lines().stream()
                .filter(line -> !bill.kwh().containsKey(row.line().zone())
                        && line.charge() == row.charge()
                        && line.net().equals(row.net()))
                .findFirst();
    }
}
