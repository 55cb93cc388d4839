package pl.taryfik.cases.invoice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.ChangeInputs;
import pl.taryfik.cases.topics.ConventionInputs;
import pl.taryfik.cases.topics.PageInputs;
import pl.taryfik.cases.topics.PriceInputs;

/** Settles anew what an invoice could not show while no tariff covered its days. */
public final class Refitting {
    private static final List<Input<?>> CONVENTIONS = List.of(
            ChangeInputs.CONTRACT_START,
            ChangeInputs.CONTRACT_END,
            ConventionInputs.PART_MONTHS,
            ConventionInputs.WHOLE_MONTHS_AT_CHANGE,
            ConventionInputs.LEVIES_BY_ZONE,
            ConventionInputs.VAT_PER_LINE);

    private Refitting() {}

    /** With the seller's way of counting months and rounding, and with {@code prices} its tariff for the printed ones. */
    public static CaseSheet of(
            Library library, CaseSheet sheet, PrintedBill printed, DateRange period, boolean prices) {
        Predicate<String> open =
                key -> CONVENTIONS.stream().anyMatch(input -> input.id().equals(key)) || (prices && isPrice(key));
        CaseSheet settled = sheet.retaining(open.negate());
        Invoice invoice = Invoice.BLANK.with(printed).during(period);
        CaseSheet filled =
                Filling.of(library, invoice, settled.retaining(key -> !key.startsWith(PageInputs.INFERRED.key(""))));
        CaseSheet fitted = settled.with(filled.retaining(open).values())
                .withExtras(sheet.extras().isEmpty() ? filled.extras() : sheet.extras());
        Function<CaseSheet, Optional<Money>> gap = each -> library.tryBill(each)
                .map(bill -> bill.net().minus(printed.rowsNet()).abs());
        return gap.apply(fitted)
                        .filter(after -> after.compareTo(gap.apply(sheet).orElse(after)) <= 0)
                        .isPresent()
                ? fitted
                : sheet;
    }

    /** The case at its seller's tariff. */
    public static CaseSheet withoutPrices(CaseSheet sheet) {
        return sheet.retaining(key -> !isPrice(key));
    }

    private static boolean isPrice(String key) {
        return key.startsWith(PriceInputs.SALE_PRICE.key(""))
                || Stream.of(PriceInputs.OWN_PRICE, PriceInputs.SALE_FEE, PriceInputs.PRICES_GROSS)
                        .anyMatch(input -> input.id().equals(key));
    }
}
