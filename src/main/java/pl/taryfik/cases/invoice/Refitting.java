package pl.taryfik.cases.invoice;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.cases.Case;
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
    public static Case of(Library library, Case held, PrintedBill printed, DateRange period, boolean prices) {
        Case settled = (prices ? withoutPrices(held) : held).dropping(CONVENTIONS::contains);
        Case filled =
                Filling.of(library, Invoice.BLANK.with(printed).during(period), settled.without(PageInputs.INFERRED));
        Case fitted = filled.dropping(input -> !CONVENTIONS.contains(input) && !(prices && isPrice(input)))
                .overlaidBy(settled)
                .withInvoice(held.invoice())
                .withExtras(held.extras().isEmpty() ? filled.extras() : held.extras());
        Function<Case, Optional<Money>> gap = each -> library.tryBill(each)
                .map(bill -> bill.net().minus(printed.rowsNet()).abs());
        return gap.apply(fitted)
                        .filter(after -> after.compareTo(gap.apply(held).orElse(after)) <= 0)
                        .isPresent()
                ? fitted
                : held;
    }

    /** The case at its seller's tariff. */
    public static Case withoutPrices(Case held) {
        return held.dropping(Refitting::isPrice);
    }

    private static boolean isPrice(Input<?> input) {
        return Stream.of(PriceInputs.SALE_PRICE, PriceInputs.OWN_PRICE, PriceInputs.SALE_FEE, PriceInputs.PRICES_GROSS)
                .anyMatch(price -> price.id().equals(input.id()));
    }
}
