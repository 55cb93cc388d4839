package pl.taryfik.io.invoice.reading;

import java.util.List;
import pl.taryfik.calc.invoice.Invoice;

/**
 * One delivery point's invoice, with the source's own words. Those may name a person or a place, so they are only shown.
 *
 * @param point what the invoice calls the delivery point; may be empty
 * @param rowTexts the label and figures of each of the invoice's rows, in their order
 * @param unread lines that look like priced rows, but were not understood
 */
public record Reading(Invoice invoice, String point, List<String> rowTexts, List<String> unread) {
    @Override
    public String toString() {
        return invoice.toString();
    }
}
