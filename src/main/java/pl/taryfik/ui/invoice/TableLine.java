package pl.taryfik.ui.invoice;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.invoice.Verdict;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.PrintedInputs;

/**
 * A line of the table of what was read, in words.
 *
 * @param id the row's number, or the key of a total; empty for a charge that the invoice lacks
 * @param words the invoice's own
 * @param verdict null where nothing is said of it
 */
record TableLine(
        String id,
        String name,
        String words,
        String quantity,
        String rate,
        String amount,
        String due,
        @Nullable Verdict verdict) {
    static final List<Input> TOTALS = List.of(PrintedInputs.NET, PrintedInputs.VAT, PageInputs.INVOICE_TOTAL);

    boolean isTotal() {
        return TOTALS.stream().anyMatch(total -> total.id().equals(id));
    }
}
