package pl.taryfik.ui.invoice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.Finding;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.invoice.Audit;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.PrintedInputs;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.invoice.drop.Batch;
import pl.taryfik.ui.invoice.drop.InvoiceImport;
import pl.taryfik.ui.invoice.drop.ReadInvoice;

/** The verdict on the invoice that the open case holds, and the corrections to what was read. */
final class AuditViewModel {
    private static final List<Input> ROW_PARTS = List.of(
            PrintedInputs.CHARGE,
            PrintedInputs.ZONE,
            PrintedInputs.QUANTITY,
            PrintedInputs.UNIT,
            PrintedInputs.RATE,
            PrintedInputs.AMOUNT,
            PrintedInputs.VAT_PERCENT,
            PrintedInputs.WITH_VAT);

    private final CaseModel model;
    private final Texts texts;
    private final Batch batch;
    private @Nullable Audit audit;
    private @Nullable InputException fault;

    AuditViewModel(Context context) {
        this.model = context.model();
        this.texts = context.texts();
        this.batch = InvoiceImport.of(context.workspace()).batch();
    }

    /** Unlike an {@link Analysis}, an audit has something to say of a case that cannot be billed. */
    void refresh() {
        try {
            audit = Audit.of(model.library(), model.sheet());
            fault = null;
        } catch (InputException e) {
            fault = e;
        }
    }

    /** Stale while there is a fault. */
    Optional<Audit> audit() {
        return Optional.ofNullable(audit);
    }

    /** Why a figure of the invoice cannot be read. */
    @Nullable
    InputException fault() {
        return fault;
    }

    /** The invoice's own words, which only the case that was made from it has. */
    Optional<Reading> reading() {
        return batch.sourceOf(model.sheet()).map(ReadInvoice::reading);
    }

    /** Which invoice this is. */
    String subject(Audit shown) {
        Bill bill = shown.bill();
        List<String> parts = new ArrayList<>();
        if (bill != null) {
            parts.addAll(List.of(texts.of(bill.period()), new BillTexts(texts).contract(bill.contract())));
        }
        Optional.ofNullable(shown.printed().gross()).ifPresent(gross -> parts.add(texts.get("drop.gross", gross)));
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

    /** The adviser's answer; empty where it has none. */
    String advice() {
        try {
            return model.evaluation().fault() == null
                    ? texts.of(model.evaluation().comparison().advice().verdict())
                    : "";
        } catch (InputException e) {
            return "";
        }
    }

    List<String> rows() {
        return PrintedInputs.rows(Interview.lenient(model.sheet().values()));
    }

    /** Gives the new row's number, which no row of the invoice has had, so that it takes nobody's words. */
    String addRow() {
        List<String> rows = rows();
        int number = reading().map(reading -> reading.rowTexts().size()).orElse(0) + 1;
        while (rows.contains(String.valueOf(number))) {
            number++;
        }
        String row = String.valueOf(number);
        Map<String, String> values = new HashMap<>(Map.of(
                PrintedInputs.CHARGE.key(row), Charge.EXTRA.id(),
                PrintedInputs.QUANTITY.key(row), "1",
                PrintedInputs.UNIT.key(row), Unit.ITEM.id()));
        rows.stream()
                .findFirst()
                .ifPresent(first -> Stream.of(PrintedInputs.VAT_PERCENT, PrintedInputs.WITH_VAT)
                        .forEach(part -> values.put(part.key(row), model.sheet().get(part.key(first)))));
        model.apply(values);
        return row;
    }

    void removeRow(String row) {
        model.apply(ROW_PARTS.stream().collect(Collectors.toMap(part -> part.key(row), part -> "")));
    }

    /** The case keeps the contract and the consumption. */
    void putAway() {
        model.edit(sheet -> sheet.retaining(key -> !PrintedInputs.owns(key)).with(PageInputs.INVOICE_TOTAL, ""));
    }
}
