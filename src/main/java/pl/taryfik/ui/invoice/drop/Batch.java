package pl.taryfik.ui.invoice.drop;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.invoice.InvoiceSeries;
import pl.taryfik.text.Texts;

/** The invoices that arrived together, by date, and the files that were refused. */
public record Batch(List<ReadInvoice> invoices, List<Refusal> refusals) {
    static final Batch NONE = new Batch(List.of(), List.of());

    /** A file that gave no invoice. */
    public record Refusal(String name, Message reason) {
        /** The cause, after the file's name unless it gives that itself. */
        public String worded(Texts texts) {
            String cause = texts.of(reason);
            return cause.contains(name) ? cause : name + ": " + cause;
        }
    }

    public Batch {
        invoices = invoices.stream()
                .sorted(Comparator.comparing(
                        invoice -> invoice.period().map(DateRange::from).orElse(LocalDate.MIN)))
                .toList();
        refusals = List.copyOf(refusals);
    }

    Batch checkedBy(Library library) {
        return new Batch(
                invoices.stream()
                        .map(invoice -> ReadInvoice.of(library, invoice.name(), invoice.text(), invoice.reading()))
                        .toList(),
                refusals);
    }

    public int size() {
        return invoices.size() + refusals.size();
    }

    public long count(Verdict verdict) {
        return invoices.stream()
                .filter(invoice -> invoice.audit().verdict() == verdict)
                .count();
    }

    /** How many invoices agree, differ, have no verdict and were refused, naming only what occurs. */
    public Message summary() {
        List<Message> parts = new ArrayList<>();
        Stream.of(Verdict.DIFFERS, Verdict.AGREES, Verdict.UNCHECKED)
                .filter(verdict -> count(verdict) > 0)
                .forEach(verdict -> parts.add(Message.of("drop.count." + verdict.id(), count(verdict))));
        if (!refusals.isEmpty()) {
            parts.add(Message.of("drop.count.refused", refusals.size()));
        }
        return Message.of("drop.summary", parts);
    }

    /** Throws where the invoices name different delivery points. */
    public InvoiceSeries series(Library library) {
        long points = invoices.stream()
                .map(invoice -> invoice.reading().point())
                .filter(point -> !point.isEmpty())
                .distinct()
                .count();
        if (points > 1) {
            throw InputException.of("drop.other-points");
        }
        return InvoiceSeries.of(
                library,
                invoices.stream().map(invoice -> invoice.sheet().read()).toList());
    }

    /** The invoice that a case came from: the one most like it, since the case may have been corrected or swapped. */
    public Optional<ReadInvoice> sourceOf(CaseSheet sheet) {
        List<PrintedRow> rows =
                sheet.invoice() == null ? List.of() : sheet.invoice().printed().rows();
        ToLongFunction<ReadInvoice> sameRows = invoice ->
                invoice.audit().printed().rows().stream().filter(rows::contains).count();
        return invoices.stream()
                .filter(invoice -> sameRows.applyAsLong(invoice) > 0)
                .max(Comparator.comparingLong(sameRows)
                        .thenComparingLong(invoice -> invoice.sheet().values().entrySet().stream()
                                .filter(sheet.values().entrySet()::contains)
                                .count()));
    }
}
