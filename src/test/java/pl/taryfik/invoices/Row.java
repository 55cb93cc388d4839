package pl.taryfik.invoices;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;

/** One charge as an invoice prints it; {@code zone} is an id, or empty. */
public record Row(
        Charge charge,
        String zone,
        DateRange period,
        boolean monthly,
        BigDecimal quantity,
        BigDecimal rate,
        BigDecimal net) {
    static Row of(BillLine line) {
        return new Row(
                line.charge().invoiced(),
                line.zone() == null ? "" : line.zone().id(),
                line.period(),
                line.unit() == Unit.MONTH,
                line.quantity().rounded(4),
                line.rate(),
                line.net().amount());
    }

    /** The amount follows. */
    public Row withRate(BigDecimal other) {
        return new Row(charge, zone, period, monthly, quantity, other, grosze(quantity.multiply(other)));
    }

    /** The amount follows. */
    public Row withQuantity(BigDecimal other) {
        return new Row(charge, zone, period, monthly, other, rate, grosze(other.multiply(rate)));
    }

    /** The quantity and the rate stay. */
    public Row withNet(BigDecimal other) {
        return new Row(charge, zone, period, monthly, quantity, rate, other);
    }

    boolean sale() {
        return charge == Charge.ENERGY || charge == Charge.EXCISE || charge == Charge.TRADE_FEE;
    }

    static BigDecimal vatOn(BigDecimal net) {
        return grosze(net.multiply(new BigDecimal("0.23")));
    }

    static BigDecimal grosze(BigDecimal amount) {
        return amount.setScale(2, RoundingMode.HALF_UP);
    }
}
