package pl.taryfik.cases.invoice;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.Topics;

/**
 * Sets an invoice's figures beside a case's bill, and looks for a usual cause of any difference.
 *
 * @param lines one for each line of the bill
 * @param total the invoice's gross total or its amount due, where it was typed
 * @param deposit what the invoice says that the deposit paid, where that was typed
 * @param causes the changes that each reproduce every typed figure
 */
public record InvoiceCheck(
        Bill bill,
        List<Line> lines,
        @Nullable Money total,
        @Nullable Money deposit,
        List<InvoiceCause> causes) {
    /** The field for what a prosumer's deposit paid. */
    public static final String DEPOSIT = PageInputs.INVOICE_LINE.key("deposit." + Zone.ALL_DAY.id() + ".1");

    /** A line of ours, and the invoice's net amount for it where that was typed. */
    public record Line(String key, BillLine ours, @Nullable Money invoiced) {
        public Optional<Money> difference() {
            return Optional.ofNullable(invoiced).map(amount -> amount.minus(ours.net()));
        }
    }

    /** {@code sheet} may hold values that its contract has no use for; a cause can bring them into use. */
    public static InvoiceCheck of(Library library, CaseSheet sheet, Bill bill) {
        InvoiceCheck plain = beside(bill, sheet);
        if (!plain.typed() || plain.agrees()) {
            return plain;
        }
        BillRequest request = library.form(sheet).request();
        Predicate<InvoiceCause> fits = cause -> plain.reproducedBy(library, sheet.with(cause.changes()));
        List<InvoiceCause> causes = new ArrayList<>();
        InvoiceCauses.of(library, sheet, bill, request).stream().filter(fits).forEach(causes::add);
        // Habits come together, so where no single cause fits, the fewest conventions that do are named.
        Conventions.of(request).forEach((count, ways) -> {
            if (count == 1 || causes.isEmpty()) {
                ways.stream().filter(fits).forEach(causes::add);
            }
        });
        return new InvoiceCheck(plain.bill(), plain.lines(), plain.total(), plain.deposit(), List.copyOf(causes));
    }

    /** The bill's lines with nothing typed beside them. */
    public static InvoiceCheck blank(Bill bill) {
        return beside(bill, CaseSheet.EMPTY);
    }

    /** Names a line by its charge, its zone and its place among lines of the same two. */
    public static String key(Bill bill, int index) {
        BillLine line = bill.lines().get(index);
        long earlier = bill.lines().subList(0, index).stream()
                .filter(other -> other.charge() == line.charge() && Objects.equals(other.zone(), line.zone()))
                .count();
        return PageInputs.INVOICE_LINE.key(line.charge().id() + "."
                + (line.zone() == null ? Zone.ALL_DAY : line.zone()).id() + "." + (earlier + 1));
    }

    private static InvoiceCheck beside(Bill bill, CaseSheet sheet) {

        List<Line> lines = IntStream.range(0, bill.lines().size())
                .mapToObj(index -> new Line(
                        key(bill, index),
                        bill.lines().get(index),
                        money(sheet.number(Topics.find(key(bill, index)).orElseThrow()))))
                .toList();
        return new InvoiceCheck(
                bill,
                lines,
                money(sheet.number(PageInputs.INVOICE_TOTAL)),
                paid(bill).isPresent() ? deposit(sheet) : null,
                List.of());
    }

    /** What the invoice says that the deposit paid; it prints that with a minus or without. */
    static @Nullable Money deposit(CaseSheet sheet) {
        BigDecimal typed = sheet.number(Topics.find(DEPOSIT).orElseThrow());
        return typed == null ? null : Money.of(typed.abs());
    }

    /** What a bill's deposit paid; empty where it has none. */
    public static Optional<Money> paid(Bill bill) {
        return Optional.ofNullable(bill.ledger())
                .filter(ledger -> ledger.scheme().hasDeposit())
                .map(Ledger::paid);
    }

    private static @Nullable Money money(@Nullable BigDecimal amount) {
        return amount == null ? null : Money.of(amount);
    }

    public boolean typed() {
        return total != null || deposit != null || lines.stream().anyMatch(line -> line.invoiced() != null);
    }

    /** Whether the typed total is nearer to the amount due than to the gross. */
    public boolean totalIsDue() {
        return total != null
                && total.minus(bill.due())
                                .abs()
                                .compareTo(total.minus(bill.gross()).abs())
                        < 0;
    }

    public Optional<Money> totalDifference() {
        return Optional.ofNullable(total).map(amount -> amount.minus(totalIsDue() ? bill.due() : bill.gross()));
    }

    public Optional<Money> depositDifference() {
        return Optional.ofNullable(deposit).flatMap(amount -> paid(bill).map(amount::minus));
    }

    public boolean agrees() {
        return Stream.concat(
                        Stream.concat(totalDifference().stream(), depositDifference().stream()),
                        lines.stream().flatMap(line -> line.difference().stream()))
                .allMatch(difference -> difference.signum() == 0);
    }

    // Another group names its zones otherwise, so typed lines are matched by charge and amount.
    private boolean reproducedBy(Library library, CaseSheet changed) {
        Bill other;
        try {
            other = library.bill(library.relevant(changed));
        } catch (InputException e) {
            return false;
        }
        List<BillLine> unmatched = new ArrayList<>(other.lines());
        boolean sameZones = other.kwh().keySet().equals(bill.kwh().keySet());
        for (Line line : lines) {
            if (line.invoiced() != null) {
                Optional<BillLine> match = unmatched.stream()
                        .filter(each -> each.charge() == line.ours().charge()
                                && each.net().equals(line.invoiced())
                                && (!sameZones
                                        || Objects.equals(
                                                each.zone(), line.ours().zone())))
                        .findFirst();
                if (match.isEmpty()) {
                    return false;
                }
                unmatched.remove(match.get());
            }
        }
        return (total == null || total.equals(other.gross()) || total.equals(other.due()))
                && (deposit == null || paid(other).equals(Optional.of(deposit)));
    }
}
