package pl.taryfik.calc.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;

/** Decimal arithmetic that several calculations share. */
public final class Decimals {
    public static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    // Far finer than any input, so that a later rounding to kWh or grosz is not disturbed.
    private static final int WORKING_SCALE = 18;

    private Decimals() {}

    /** The quotient, or zero where there is nothing to divide by. */
    public static BigDecimal ratio(BigDecimal part, BigDecimal whole) {
        return whole.signum() == 0 ? BigDecimal.ZERO : part.divide(whole, WORKING_SCALE, RoundingMode.HALF_EVEN);
    }

    /** value × part / whole. */
    public static BigDecimal share(BigDecimal value, long part, long whole) {
        return part == whole ? value : ratio(value.multiply(BigDecimal.valueOf(part)), BigDecimal.valueOf(whole));
    }

    public static BigDecimal percentOf(BigDecimal part, BigDecimal whole, int decimals) {
        return ratio(part.movePointRight(2), whole).setScale(decimals, RoundingMode.HALF_UP);
    }

    public static BigDecimal sum(Collection<BigDecimal> values) {
        BigDecimal sum = BigDecimal.ZERO;
        for (BigDecimal value : values) {
            sum = sum.add(value);
        }
        return sum;
    }

    /** At most this many decimals, without trailing zeros. */
    public static BigDecimal trimmed(BigDecimal value, int decimals) {
        BigDecimal bare = value.setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros();
        return bare.scale() < 0 ? bare.setScale(0, RoundingMode.UNNECESSARY) : bare;
    }
}
