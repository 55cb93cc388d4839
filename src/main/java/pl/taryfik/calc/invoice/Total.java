package pl.taryfik.calc.invoice;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Money;

/** A sum that an invoice prints besides its rows. */
public enum Total implements Identified {
    NET,
    VAT,
    /** A prosumer may give the amount due in its place. */
    GROSS,
    /** What a prosumer's deposit paid. */
    DEPOSIT;

    /** Null where the invoice does not give it. */
    public @Nullable Money on(Invoice invoice) {
        return switch (this) {
            case NET -> invoice.printed().net();
            case VAT -> invoice.printed().vat();
            case GROSS -> invoice.printed().gross();
            case DEPOSIT -> invoice.panels() == null ? null : invoice.panels().depositUsed();
        };
    }

    public Invoice set(Invoice invoice, @Nullable Money amount) {
        PrintedBill printed = invoice.printed();
        return switch (this) {
            case NET -> invoice.with(printed.totalling(amount, printed.vat(), printed.gross()));
            case VAT -> invoice.with(printed.totalling(printed.net(), amount, printed.gross()));
            case GROSS -> invoice.with(printed.totalling(printed.net(), printed.vat(), amount));
            case DEPOSIT -> invoice.withDeposit(amount);
        };
    }

    /** The bill's figure to set against the invoice's; empty for the deposit of a bill that has none. */
    public Optional<Money> calculated(Invoice invoice, Bill bill) {
        return switch (this) {
            case NET -> Optional.of(bill.net());
            case VAT -> Optional.of(bill.vat());
            case GROSS -> Optional.of(givesAmountDue(invoice, bill) ? bill.due() : bill.gross());
            case DEPOSIT -> bill.depositPaid();
        };
    }

    /** Positive where the invoice's is the greater; empty unless both have it. */
    public Optional<Money> difference(Invoice invoice, Bill bill) {
        return Optional.ofNullable(on(invoice))
                .flatMap(amount -> calculated(invoice, bill).map(amount::minus));
    }

    /** Whether the user has typed a total that is nearer to the amount due than to the gross. */
    public static boolean givesAmountDue(Invoice invoice, Bill bill) {
        Money total = invoice.printed().gross();
        return total != null
                && invoice.printed().confirmed()
                && total.minus(bill.due())
                                .abs()
                                .compareTo(total.minus(bill.gross()).abs())
                        < 0;
    }
}
