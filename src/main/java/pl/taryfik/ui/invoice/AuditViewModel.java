package pl.taryfik.ui.invoice;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.invoice.InvoiceEdits;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.invoice.drop.Batch;
import pl.taryfik.ui.invoice.drop.ReadInvoice;

/** The verdict on the open case's invoice, and the user's changes to that invoice. */
final class AuditViewModel {
    private final CaseModel model;
    private final Texts texts;
    private final Batch batch;
    private Audit audit;

    AuditViewModel(Context context, Batch batch) {
        this.model = context.model();
        this.texts = context.texts();
        this.batch = batch;
        this.audit = Audit.of(model.library(), model.sheet().read());
    }

    void refresh() {
        audit = Audit.of(model.library(), model.sheet().read());
    }

    Audit audit() {
        return audit;
    }

    Invoice invoice() {
        return requireNonNullElse(model.sheet().invoice(), Invoice.BLANK);
    }

    /** The invoice's own words, which only the case that was made from it has. */
    Optional<Reading> reading() {
        return source().map(ReadInvoice::reading);
    }

    Optional<ReadInvoice> source() {
        return batch.sourceOf(model.sheet());
    }

    List<TableLine> lines() {
        List<String> words =
                source().map(read -> read.wordsFor(invoice().printed().rows())).orElse(List.of());
        return new TableLines(texts, audit, invoice(), words).all();
    }

    /** Which invoice this is. */
    String subject(Audit shown) {
        Bill bill = shown.bill();
        List<String> parts = new ArrayList<>();
        if (bill != null) {
            parts.addAll(List.of(texts.of(bill.period()), new BillTexts(texts).contract(bill.contract())));
        }

        return String.join("  ·  ", parts);
    }

    String basis(Finding finding) {
        return finding.lines().stream()
                .map(new BillTexts(texts)::basis)
                .distinct()
                .collect(Collectors.joining(" "));
    }

    /** How the lines' differences, which are net, come to the headline's amount. */
    Optional<String> withVat(Audit shown) {
        return Optional.of(shown.netExcess())
                .filter(net -> net.signum() != 0)
                .map(net -> texts.get("drop.with-vat", texts.signed(net), texts.signed(shown.excess())));
    }

    /** The adviser's answer for a whole invoice; empty where it has none. It runs in the background. */
    String advice(Evaluation evaluation) {
        Invoice invoice = evaluation.sheet().invoice();
        if (invoice == null
                || !invoice.printed().isWhole()
                || !invoice.printed().isItemised()) {
            return "";
        }
        try {
            return verdict(evaluation
                    .comparison()
                    .advise(Basis.ofAdviser(evaluation.sheet().read()).rates()));
        } catch (InputException e) {
            return "";
        }
    }

    private String verdict(YearlyAdvice advice) {
        return texts.of(advice.groups().verdict()) + " "
                + texts.of(advice.year().statement());
    }

    /** An invoice that the user has emptied leaves the case. */
    void edit(UnaryOperator<Invoice> change) {
        Invoice changed = change.apply(invoice());
        model.edit(sheet -> sheet.withInvoice(changed.isBlank() ? null : changed));
    }

    void changeRow(int place, UnaryOperator<PrintedRow> change) {
        edit(invoice -> InvoiceEdits.replacing(
                invoice, place, change.apply(invoice.printed().rows().get(place))));
    }

    void setAmount(TableLine.Subject subject, @Nullable Money amount) {
        if (subject instanceof TableLine.OfRow row) {
            changeRow(row.place(), old -> old.priced(old.quantity(), old.rate(), requireNonNull(amount)));
        } else if (subject instanceof TableLine.OfLine line) {
            edit(invoice -> InvoiceEdits.beside(invoice, line.place(), amount));
        } else if (subject instanceof TableLine.OfTotal sum) {
            edit(invoice -> sum.total().set(invoice, amount));
        }
    }

    boolean hasEditor(TableLine.Subject subject) {
        Bill bill = audit.bill();
        return subject instanceof TableLine.OfLine line
                ? bill != null
                        && line.place().charge() != Charge.EXTRA
                        && LinePlace.of(bill).contains(line.place())
                : subject instanceof TableLine.OfRow;
    }

    /** Gives the new row's place. */
    int addRow() {
        edit(InvoiceEdits::withNewRow);
        return invoice().printed().rows().size() - 1;
    }

    /** A row for one of the bill's lines, without the quantity and the rate, which only the invoice can give. */
    PrintedRow draftOf(LinePlace place) {
        Bill bill = requireNonNull(audit.bill());
        BillLine line = bill.lines().get(LinePlace.of(bill).indexOf(place));
        return new PrintedRow(
                line.charge(),
                line.zone(),
                BigDecimal.ZERO,
                line.unit(),
                BigDecimal.ZERO,
                Money.ZERO,
                line.vatPercent(),
                false);
    }

    void confirmReading() {
        edit(invoice -> invoice.with(invoice.printed().asConfirmed()));
    }

    /** The case keeps the contract and the consumption. */
    void putAway() {
        model.edit(
                sheet -> CaseSheet.of(sheet.read().without(PageInputs.INFERRED).withInvoice(null)));
    }
}
