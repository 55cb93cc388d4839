package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/**
 * One line of a bill, with all that is needed to explain it.
 *
 * @param variant what tells it from another line of the same charge and zone; for an extra line, its name
 * @param rate złoty per {@code unit}
 * @param working the steps from the inputs to the quantity and rate
 * @param kvarh the reactive energy behind a quantity that a formula gives in kWh; otherwise null
 */
public record BillLine(
        Charge charge,
        @Nullable Zone zone,
        @Nullable Message variant,
        DateRange period,
        Fraction quantity,
        Unit unit,
        BigDecimal rate,
        BigDecimal vatPercent,
        Citation citation,
        List<Message> working,
        @Nullable BigDecimal kvarh) {

    public BillLine(
            Charge charge,
            @Nullable Zone zone,
            @Nullable Message variant,
            DateRange period,
            Fraction quantity,
            Unit unit,
            BigDecimal rate,
            BigDecimal vatPercent,
            Citation citation,
            List<Message> working) {
        this(charge, zone, variant, period, quantity, unit, rate, vatPercent, citation, working, null);
    }

    BillLine withKvarh(BigDecimal metered) {
        return new BillLine(
                charge, zone, variant, period, quantity, unit, rate, vatPercent, citation, working, metered);
    }

    /** With one more step ahead of its working. */
    BillLine after(Message step) {
        return new BillLine(
                charge,
                zone,
                variant,
                period,
                quantity,
                unit,
                rate,
                vatPercent,
                citation,
                Stream.concat(Stream.of(step), working.stream()).toList(),
                kvarh);
    }

    public Money net() {
        return quantity.priceAt(rate);
    }

    /** The quantity to ten decimals, enough to reproduce the amount. */
    public BigDecimal decimalQuantity() {
        return Decimals.trimmed(quantity.rounded(10), 10);
    }

    /** Whether the rate is from the customer's own contract rather than a tariff. */
    public boolean contractual() {
        return citation.contractual();
    }
}
