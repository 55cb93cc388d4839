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
 * @param coefficient the product of the factors that are multiplied into the quantity; null where there are none
 * @param stray whether a number of the row is not accounted for
 */
public record Figures(
        BigDecimal quantity,
        @Nullable Unit unit,
        BigDecimal rate,
        Money amount,
        @Nullable BigDecimal vatPercent,
        boolean gross,
        boolean itemised,
        @Nullable BigDecimal coefficient,
        boolean stray) {

    public Figures(
            BigDecimal quantity,
            @Nullable Unit unit,
            BigDecimal rate,
            Money amount,
            @Nullable BigDecimal vatPercent,
            boolean gross,
            boolean itemised) {
        this(quantity, unit, rate, amount, vatPercent, gross, itemised, null, false);
    }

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
        BigDecimal coefficient = factors.stream()
                .filter(factor -> factor.signum() != 0)
                .map(BigDecimal::stripTrailingZeros)
                .reduce(BigDecimal::multiply)
                .orElse(null);
        BigDecimal counted = coefficient == null ? quantity : quantity.multiply(coefficient);
        Figures plain = new Figures(
                counted.movePointRight(shift),
                name == null ? null : name.unit(),
                rate.movePointLeft(shift),
                amount,
                vatPercent,
                gross,
                true,
                coefficient,
                false);
        if (plain.multiplies()) {
            return plain;
        }
        // A price per MWh may stand beside kWh, and a coefficient may be there only to inform.
        Stream<Figures> others = Stream.of(new Figures(
                quantity.movePointRight(shift), plain.unit, plain.rate, amount, vatPercent, gross, true, null, true));
        if (plain.unit == Unit.KWH
                && factors.stream().allMatch(factor -> factor.scale() > 0 && factor.compareTo(BigDecimal.ONE) <= 0)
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
        return new Figures(otherQuantity, unit, otherRate, amount, vatPercent, gross, itemised, coefficient, stray);
    }

    Figures withStray(boolean found) {
        return new Figures(quantity, unit, rate, amount, vatPercent, gross, itemised, coefficient, stray || found);
    }

    Figures asGross() {
        return new Figures(quantity, unit, rate, amount, vatPercent, true, itemised, coefficient, stray);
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
