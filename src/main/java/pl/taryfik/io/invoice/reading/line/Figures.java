package pl.taryfik.io.invoice.reading.line;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/**
 * The figures of a row, before its label is known.
 *
 * @param unit null where none is printed
 * @param itemised false where only the amount is printed
 */
public record Figures(
        BigDecimal quantity,
        @Nullable Unit unit,
        BigDecimal rate,
        Money amount,
        @Nullable BigDecimal vatPercent,
        boolean gross,
        boolean itemised) {

    public static Figures lump(Money amount, @Nullable BigDecimal vatPercent, boolean gross) {
        return new Figures(BigDecimal.ONE, Unit.ITEM, amount.amount(), amount, vatPercent, gross, false);
    }

    /**
     * Figures in a printed unit, brought to kWh, kW or months.
     *
     * @param factors months and coefficients; a zero among them is a blank
     */
    public static Figures of(
            BigDecimal quantity,
            List<BigDecimal> factors,
            String unit,
            BigDecimal rate,
            Money amount,
            @Nullable BigDecimal vatPercent,
            boolean gross) {
        Words.UnitName name = Words.unit(unit);
        int shift = name == null ? 0 : name.shift();
        BigDecimal counted = quantity;
        for (BigDecimal factor : factors) {
            counted = factor.signum() == 0 ? counted : counted.multiply(factor.stripTrailingZeros());
        }
        Figures plain = new Figures(
                counted.movePointRight(shift),
                name == null ? null : name.unit(),
                rate.movePointLeft(shift),
                amount,
                vatPercent,
                gross,
                true);
        if (plain.multiplies()) {
            return plain;
        }
        // A price per MWh may stand beside kWh, and a coefficient may be there only to inform.
        Stream<Figures> others = Stream.of(plain.with(quantity.movePointRight(shift), plain.rate));
        if (plain.unit == Unit.KWH
                && factors.isEmpty()
                && (shift > 0 || rate.abs().compareTo(BigDecimal.ONE) >= 0)) {
            others = Stream.concat(others, Stream.of(plain.with(plain.quantity, rate.movePointLeft(3 - shift))));
        }
        return others.filter(Figures::multiplies).findFirst().orElse(plain);
    }

    public static boolean isMonthly(String unit) {
        Words.UnitName name = Words.unit(unit);
        return name != null && name.unit() == Unit.MONTH;
    }

    Figures with(BigDecimal otherQuantity, BigDecimal otherRate) {
        return new Figures(otherQuantity, unit, otherRate, amount, vatPercent, gross, itemised);
    }

    public boolean multiplies() {
        return as(Charge.EXTRA, null, requireNonNullElse(unit, Unit.MONTH)).multiplies();
    }

    public Money net() {
        return as(Charge.EXTRA, null, Unit.ITEM).net();
    }

    public PrintedRow as(Charge charge, @Nullable Zone zone, Unit counted) {
        return new PrintedRow(charge, zone, quantity, counted, rate, amount, vatPercent, gross);
    }
}
