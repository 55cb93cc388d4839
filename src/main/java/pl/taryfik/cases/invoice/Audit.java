package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Aspect;
import pl.taryfik.calc.invoice.Fault;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.invoice.WrongKwh;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;

/**
 * The verdict on the invoice that a case holds, whether it was read from a file or typed in, whole or in part.
 *
 * @param held the case on the invoice's own days
 * @param bill null where the case cannot be billed
 * @param findings one for each charge and zone, and the VAT's; where no tariff covers the days, by the nearest one
 * @param causes other facts of the case under which what differs would be right
 * @param obstacle why there is no verdict; otherwise null
 * @param checked what the verdict covers; empty where it rests on a total alone
 */
public record Audit(
        Case held,
        Invoice invoice,
        @Nullable Bill bill,
        List<Finding> findings,
        List<InvoiceCause> causes,
        @Nullable Obstacle obstacle,
        Set<Aspect> checked,
        List<Notice> notices) {

    /** A case without an invoice is checked against a blank one. */
    public static Audit of(Library library, Case held) {
        return Auditor.audit(library, held);
    }

    public PrintedBill printed() {
        return invoice.printed();
    }

    public boolean isStoppedBy(Obstacle.Kind kind) {
        return obstacle != null && obstacle.kind() == kind;
    }

    public Verdict verdict() {
        if (obstacle != null) {
            return Verdict.UNCHECKED;
        }
        return differences().isEmpty() ? Verdict.AGREES : Verdict.DIFFERS;
    }

    /** Each cause once; empty without a verdict. */
    public List<Finding> differences() {
        return WrongKwh.merged(faults(), printed(), checked.contains(Aspect.READINGS));
    }

    private List<Finding> faults() {
        return findings.stream()
                .filter(finding -> obstacle == null && printed().addsUp() && finding.differs())
                .toList();
    }

    /** What the charges' differences come to; negative where the invoice is too low. */
    public Money netExcess() {
        return Money.sum(faults(), finding -> finding.charge() == null ? Money.ZERO : finding.difference());
    }

    /** The same with VAT. That can be rounded in several ways, so the bill's total decides where it is one of them. */
    public Money excess() {
        Money byCharge = Money.sum(
                faults(),
                finding -> finding.difference().plus(finding.difference().percent(vatPercent(finding))));
        Money gross = printed().gross();
        if (bill == null || gross == null) {
            return byCharge;
        }
        Money byTotal = gross.minus(bill.gross());
        return byTotal.minus(byCharge).abs().amount().compareTo(BigDecimal.valueOf(faults().size(), 2)) <= 0
                ? byTotal
                : byCharge;
    }

    private BigDecimal vatPercent(Finding finding) {
        List<BillLine> lines = finding.lines().isEmpty() ? requireNonNull(bill).lines() : finding.lines();
        return finding.charge() == null || lines.isEmpty()
                ? BigDecimal.ZERO
                : lines.get(0).vatPercent();
    }

    /** The verdict in one sentence. */
    public Message headline() {
        if (bill != null && isStoppedBy(Obstacle.Kind.TYPED_IN_PART)) {
            return ofPart(bill);
        } else if (obstacle != null) {
            return Message.of(invoice.isBlank() ? "invoice.start" : "audit.unchecked");
        } else if (!printed().addsUp()) {
            return Message.of("invoice.agrees");
        } else if (differences().isEmpty()) {
            return Message.of(
                    requireNonNull(bill).readFromInvoice().isEmpty() ? "audit.agrees" : "successor.consistent");
        }
        int direction = excess().signum();
        return Message.of(
                direction > 0 ? "audit.too-high" : direction < 0 ? "audit.too-low" : "audit.cancels",
                excess().abs(),
                differences().size());
    }

    private Message ofPart(Bill ours) {
        Money gap = Total.GROSS.difference(invoice, ours).orElse(Money.ZERO);
        if (gap.signum() != 0) {
            return Message.of(gap.signum() > 0 ? "invoice.higher" : "invoice.lower", gap.abs());
        }
        boolean differs = findings.stream().anyMatch(finding -> finding.differs() && finding.fault() != Fault.ABSENT)
                || Stream.of(Total.values())
                        .anyMatch(total -> total.difference(invoice, ours)
                                        .orElse(Money.ZERO)
                                        .signum()
                                != 0);
        return Message.of(
                invoice.isBlank() ? "invoice.start" : differs ? "invoice.lines-differ" : "invoice.lines-agree");
    }

    /** What the verdict covers and what it does not; empty without a verdict. */
    public Optional<Message> coverage() {
        if (obstacle != null) {
            return Optional.empty();
        } else if (checked.isEmpty()) {
            return Optional.of(Message.of("audit.checked.totals"));
        }
        Map<Boolean, List<Message>> aspects = Stream.of(Aspect.values())
                .filter(aspect -> aspect != Aspect.CAPACITY_BAND
                        || !printed().of(Charge.CAPACITY).isEmpty())
                .collect(Collectors.partitioningBy(
                        checked::contains,
                        Collectors.mapping(aspect -> Message.of("audit.aspect." + aspect.id()), Collectors.toList())));
        List<Message> covered = requireNonNull(aspects.get(true));
        List<Message> left = requireNonNull(aspects.get(false));
        return Optional.of(
                left.isEmpty()
                        ? Message.of("audit.checked.all", covered)
                        : Message.of("audit.checked.some", covered, left));
    }
}
