package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.VatCheck;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.BillForm;
import pl.taryfik.cases.topics.PrintedInputs;
import pl.taryfik.cases.topics.Topics;

/**
 * The verdict on the invoice that a case holds.
 *
 * @param bill null where the case cannot be billed
 * @param findings one for each charge and zone, and the VAT's; where no tariff covers the days, by the nearest one
 * @param causes other facts of the case under which a charge that differs would be right
 * @param obstacle why there is no verdict; otherwise null
 */
public record Audit(
        PrintedBill printed,
        @Nullable Bill bill,
        List<Finding> findings,
        List<InvoiceCause> causes,
        @Nullable Message obstacle,
        List<Notice> notices) {

    public static boolean holdsInvoice(CaseSheet sheet) {
        return sheet.has(PrintedInputs.CHARGE) || sheet.has(PrintedInputs.NET);
    }

    /** Throws where a figure of the invoice cannot be read. */
    public static Audit of(Library library, CaseSheet sheet) {
        PrintedBill printed = PrintedInputs.read(Interview.strict(sheet.values()), library.catalog());
        CaseSheet bare = sheet.retaining(key -> !PrintedInputs.owns(key));
        BillForm form = library.form(bare);
        Message unbalanced = unbalanced(printed);
        Bill bill;
        try {
            bill = library.billing().bill(form.request());
        } catch (InputException e) {
            Message reason = requireNonNullElse(
                    unbalanced,
                    Message.of(
                            "audit.none.case",
                            Topics.find(Topics.located(e).field())
                                    .<Object>map(Input::label)
                                    .orElse(Message.of("audit.case")),
                            e.reason()));
            return new Audit(printed, null, List.of(), List.of(), reason, List.of());
        }
        List<Finding> findings = new ArrayList<>(RowCheck.of(printed, bill));
        Message obstacle = Optional.ofNullable(unbalanced)
                .or(() -> unlabelled(printed, findings))
                .orElse(uncovered(printed, bill));
        Map<InvoiceCause, Set<Charge>> wrongUnder = new LinkedHashMap<>();
        Set<Charge> wrong = wrong(findings);
        if (obstacle == null) {
            for (InvoiceCause cause :
                    wrong.isEmpty() ? List.<InvoiceCause>of() : InvoiceCauses.of(library, bare, bill, form.request())) {
                billOf(library, bare.with(cause.changes()))
                        .ifPresent(other -> wrongUnder.put(cause, wrong(RowCheck.of(printed, other))));
            }
            findings.replaceAll(finding -> finding.differs() ? explained(finding, wrongUnder) : finding);
            VatCheck.of(printed, bill).ifPresent(findings::add);
        }
        wrongUnder.values().removeIf(still -> still.size() == wrong.size() || !wrong.containsAll(still));
        return new Audit(
                printed,
                bill,
                List.copyOf(findings),
                List.copyOf(wrongUnder.keySet()),
                obstacle,
                new AuditNotices(library, sheet, printed, bill).of(findings, obstacle == null));
    }

    /** Names the cause under which this charge is right and the fewest others are wrong. */
    private static Finding explained(Finding finding, Map<InvoiceCause, Set<Charge>> wrongUnder) {
        return wrongUnder.entrySet().stream()
                .filter(under -> !finding.lines().isEmpty()
                        && !finding.rows().isEmpty()
                        && !under.getValue().contains(finding.charge()))
                .min(Comparator.comparingInt(under -> under.getValue().size()))
                .map(under -> finding.because(Message.of(
                        "audit.why.cause",
                        requireNonNull(finding.reason()),
                        under.getKey().description())))
                .orElse(finding);
    }

    private static Set<Charge> wrong(List<Finding> findings) {
        return findings.stream()
                .filter(Finding::differs)
                .flatMap(finding -> Stream.ofNullable(finding.charge()))
                .collect(Collectors.toSet());
    }

    private static @Nullable Message unbalanced(PrintedBill printed) {
        Money net = printed.net();
        if (net == null) {
            return Message.of("audit.none.no-total");
        } else if (printed.addsUp()) {
            return null;
        }
        Money gap = net.minus(printed.rowsNet());
        return Message.of(
                gap.signum() > 0 ? "audit.none.missing" : "audit.none.surplus", printed.rowsNet(), net, gap.abs());
    }

    /** A charge that has no row may be among the rows whose labels were not understood. */
    private static Optional<Message> unlabelled(PrintedBill printed, List<Finding> findings) {
        return Optional.of(Finding.absent(findings))
                .filter(absent -> !absent.isEmpty()
                        && printed.of(Charge.EXTRA).stream()
                                .anyMatch(row -> row.amount().signum() > 0))
                .map(absent -> Message.of("audit.none.unlabelled", absent));
    }

    private static @Nullable Message uncovered(PrintedBill printed, Bill bill) {
        if (bill.contract().distribution() == null
                && printed.rows().stream().anyMatch(row -> RowCheck.half(row.charge()) == Scope.DISTRIBUTION)) {
            return Message.of("audit.none.no-operator");
        } else if (!isCovered(bill)) {
            return Message.of("audit.none.uncovered", bill.period());
        }
        return bill.carried().isEmpty() ? null : Message.of("audit.none.carried", bill.carried());
    }

    /** Whether the operator's tariffs, or without one the seller's, are in force on every day of the bill. */
    static boolean isCovered(Bill bill) {
        TariffChain chain = bill.contract().leading();
        return bill.period()
                .from()
                .datesUntil(bill.period().to().plusDays(1))
                .allMatch(day -> chain.on(day).validity().includes(day));
    }

    /** Empty where the case cannot be billed. */
    public static Optional<Bill> billOf(Library library, CaseSheet sheet) {
        try {
            return Optional.of(library.billing().bill(library.form(sheet).request()));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    public Verdict verdict() {
        if (obstacle != null) {
            return Verdict.UNCHECKED;
        }
        return differences().isEmpty() ? Verdict.AGREES : Verdict.DIFFERS;
    }

    /** Whether the invoice was read whole, and only a tariff for its days is lacking. */
    public boolean lacksTariff() {
        return bill != null && printed.addsUp() && !isCovered(bill);
    }

    /** Empty without a verdict. */
    public List<Finding> differences() {
        return findings.stream()
                .filter(finding -> obstacle == null && finding.differs())
                .toList();
    }

    /** What the charges' differences come to; negative where the invoice is too low. */
    public Money netExcess() {
        return Money.sum(differences(), finding -> finding.charge() == null ? Money.ZERO : finding.difference());
    }

    /** The same with VAT. That can be rounded in several ways, so the bill's total decides where it is one of them. */
    public Money excess() {
        Money byCharge = Money.sum(
                differences(),
                finding -> finding.difference().plus(finding.difference().percent(vatPercent(finding))));
        Money gross = printed.gross();
        if (bill == null || gross == null) {
            return byCharge;
        }
        Money byTotal = gross.minus(bill.gross());
        return byTotal.minus(byCharge)
                                .abs()
                                .amount()
                                .compareTo(BigDecimal.valueOf(differences().size(), 2))
                        <= 0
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
        if (obstacle != null) {
            return Message.of("audit.unchecked");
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
}
