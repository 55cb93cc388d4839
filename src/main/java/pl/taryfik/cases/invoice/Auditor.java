package pl.taryfik.cases.invoice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.Fault;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.Total;
import pl.taryfik.calc.invoice.VatCheck;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;

/** Sets one invoice against the bill of its case, and decides what may be said of it. */
final class Auditor {
    private final Library library;
    private final Case held;
    private final Invoice invoice;
    private final BillRequest request;
    private final Bill bill;
    private final PrintedBill printed;
    private final boolean inPart;
    private final List<Finding> findings;

    /** For each cause that was tried, the charges and totals that would still be wrong. */
    private final Map<InvoiceCause, Set<Identified>> wrongUnder = new LinkedHashMap<>();

    private Auditor(Library library, Case held, Invoice invoice, BillRequest request) {
        this.library = library;
        this.held = held;
        this.invoice = invoice;
        this.request = request;
        this.bill = library.billing().bill(request);
        this.printed = completed(invoice, bill);
        this.inPart = printed.confirmed() && !printed.addsUp();
        this.findings = new ArrayList<>(RowCheck.of(printed, bill));
    }

    static Audit audit(Library library, Case whole) {
        Invoice invoice = requireNonNullElse(whole.invoice(), Invoice.BLANK);
        Case held = InvoiceDays.of(whole, invoice);
        Auditor auditor;
        try {
            auditor = new Auditor(library, held, invoice, library.form(held).request());
        } catch (InputException e) {
            Obstacle obstacle = Evidence.ofDocument(invoice.printed()).orElseGet(() -> unbillable(e, invoice));
            return new Audit(held, invoice, null, List.of(), List.of(), obstacle, Set.of(), List.of());
        }
        return auditor.audit(!held.equals(whole));
    }

    private static Obstacle unbillable(InputException fault, Invoice invoice) {
        return Obstacle.of(
                Obstacle.Kind.CASE_INCOMPLETE,
                invoice.printed().confirmed() ? "audit.none.form" : "audit.none.case",
                Topics.find(Topics.located(fault).field())
                        .<Object>map(Input::label)
                        .orElse(Message.of("audit.case")),
                fault.reason());
    }

    /** The user need not type the net total where the rows with their VAT give the gross, or the amount due. */
    private static PrintedBill completed(Invoice invoice, Bill bill) {
        PrintedBill typed = invoice.printed();
        Money total = typed.gross();
        if (!typed.confirmed() || total == null) {
            return typed;
        }
        Money gross = Total.givesAmountDue(invoice, bill)
                ? total.plus(requireNonNullElse(
                        Total.DEPOSIT.on(invoice), bill.gross().minus(bill.due())))
                : total;
        PrintedBill summed = typed.totalling(typed.rowsNet(), typed.vat(), gross);
        return typed.net() == null
                        && !typed.rows().isEmpty()
                        && VatCheck.of(summed, bill).filter(Finding::differs).isEmpty()
                ? summed
                : typed.totalling(typed.net(), typed.vat(), gross);
    }

    private Audit audit(boolean besideOtherUse) {
        Obstacle obstacle = Evidence.ofDocument(printed)
                .or(() -> Evidence.ofDays(invoice, bill))
                .or(() -> inPart ? ofPart() : Evidence.ofTariffs(printed, bill).or(this::ofWhole))
                .orElse(null);
        Set<Identified> wrong = wrongBy(bill);
        wrongUnder
                .values()
                .removeIf(
                        still -> inPart ? !still.isEmpty() : still.size() == wrong.size() || !wrong.containsAll(still));
        AuditNotices notices = new AuditNotices(library, held, invoice, bill);
        boolean judged = obstacle == null && !inPart;
        List<Notice> told = new ArrayList<>(notices.of(findings, judged));
        if (besideOtherUse) {
            told.add(Notice.info("audit.own-days"));
        }
        return new Audit(
                held,
                inPart || !printed.addsUp() ? invoice : invoice.with(printed),
                bill,
                List.copyOf(findings),
                List.copyOf(wrongUnder.keySet()),
                obstacle,
                judged ? notices.checked(findings) : Set.of(),
                List.copyOf(told));
    }

    /** Some figures can show that the invoice is right, or lead to a cause, but they cannot prove it wrong. */
    private Optional<Obstacle> ofPart() {
        if (wrongBy(bill).isEmpty()) {
            return printed.gross() == null && printed.net() == null
                    ? Optional.of(Obstacle.of(
                            Obstacle.Kind.TYPED_IN_PART,
                            invoice.isBlank() ? startHelp() : "audit.part.add-total",
                            bill.gross(),
                            bill.due()))
                    : Evidence.ofTariffs(printed, bill);
        }
        tryCauses();
        tryConventions();
        Money net = printed.net();
        Message next = net == null || printed.rows().isEmpty()
                ? Message.of("audit.part.add-rows")
                : Evidence.gap(printed, net);
        String outcome = wrongUnder.containsValue(Set.of())
                ? "audit.part.causes"
                : bill.ledger() == null ? "audit.part.no-cause" : "audit.part.no-cause-panels";
        return Optional.of(Obstacle.of(Obstacle.Kind.TYPED_IN_PART, outcome, next));
    }

    private String startHelp() {
        return bill.depositPaid().isPresent() ? "audit.part.start-panels" : "audit.part.start";
    }

    private Optional<Obstacle> ofWhole() {
        VatCheck.of(printed, bill).ifPresent(findings::add);
        if (findings.stream().noneMatch(Finding::differs)) {
            return Optional.empty();
        } else if (!wrongBy(bill).isEmpty()) {
            tryCauses();
        }
        Optional<Obstacle> obstacle = Evidence.ofCase(held, findings)
                .or(() -> Evidence.ofReading(printed, bill, findings))
                .or(() ->
                        printed.confirmed() ? byConvention() : byAnotherGroup().or(this::byShortContract));
        findings.replaceAll(finding -> finding.differs() ? explained(finding) : finding);
        return obstacle;
    }

    /** A seller's way of counting months or of rounding is no error. A read invoice has been fitted to it already. */
    private Optional<Obstacle> byConvention() {
        return !wrongBy(bill).isEmpty() && tryConventions()
                ? Optional.of(Obstacle.of(Obstacle.Kind.CASE_INCOMPLETE, "audit.none.convention"))
                : Optional.empty();
    }

    /** Where every row is right in another group, the group's symbol is the likelier thing to be misread. */
    private Optional<Obstacle> byAnotherGroup() {

        return wrongUnder.entrySet().stream()
                .filter(under -> under.getValue().isEmpty()
                        && under.getKey().changes().touches(TariffInputs.GROUP)
                        && held.text(TariffInputs.GROUP).equalsIgnoreCase(invoice.group()))
                .findFirst()
                .map(under -> Evidence.inDoubt(
                        Message.of("audit.suspect.cause", under.getKey().description())));
    }

    /** An invoice seldom says that its contract both began and ended within its days. */
    private Optional<Obstacle> byShortContract() {
        InvoiceCause whole = new InvoiceCause(
                Message.of("invoice.cause.short-contract"),
                Edits.of(ChangeInputs.CONTRACT_START, YesOrNo.YES)
                        .and(ChangeInputs.CONTRACT_END, YesOrNo.YES)
                        .and(ConventionInputs.PART_MONTHS, null));
        return !wrongBy(bill).isEmpty() && attempt(whole)
                ? Optional.of(Evidence.inDoubt(Message.of("audit.suspect.cause", whole.description())))
                : Optional.empty();
    }

    private void tryCauses() {
        InvoiceCauses.of(library, held, bill, request).forEach(this::attempt);
    }

    /** Habits come together, so where no single cause fits, the fewest conventions that do are named. */
    private boolean tryConventions() {
        boolean found = false;
        for (Map.Entry<Integer, List<InvoiceCause>> ways :
                Conventions.of(request).entrySet()) {
            if (ways.getKey() == 1 || !wrongUnder.containsValue(Set.of())) {
                for (InvoiceCause way : ways.getValue()) {
                    found |= attempt(way);
                }
            }
        }
        return found;
    }

    /** Tells whether everything would be right. */
    private boolean attempt(InvoiceCause cause) {
        library.tryBill(held.with(cause.changes())).ifPresent(other -> wrongUnder.put(cause, wrongBy(other)));
        return Set.of().equals(wrongUnder.get(cause));
    }

    /** The charges that differ from a bill. Of an invoice typed in part, only what was typed counts, totals too. */
    private Set<Identified> wrongBy(Bill other) {
        Set<Identified> wrong = new HashSet<>();
        RowCheck.of(printed, other).stream()
                .filter(finding -> finding.differs() && !(inPart && finding.fault() == Fault.ABSENT))
                .forEach(finding -> wrong.add(requireNonNull(finding.charge())));
        for (Total total : inPart ? List.of(Total.values()) : List.<Total>of()) {
            if (total.on(invoice) != null
                    && total.calculated(invoice, bill).isPresent()
                    && !total.difference(invoice, other).equals(Optional.of(Money.ZERO))) {
                wrong.add(total);
            }
        }
        return wrong;
    }

    /** Names the cause under which this charge is right and the fewest others are wrong. */
    private Finding explained(Finding finding) {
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
}
