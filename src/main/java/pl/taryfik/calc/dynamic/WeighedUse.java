package pl.taryfik.calc.dynamic;

import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Some days' use and its worth on the market, as an exact fraction: {@code worth} / {@code weight} is złoty per kWh.
 *
 * @param usualDays on how many days with use the usual prices stood in for imported ones
 */
public record WeighedUse(BigDecimal weight, BigDecimal worth, int usualDays) {

    public static final WeighedUse NONE = new WeighedUse(BigDecimal.ZERO, BigDecimal.ZERO, 0);

    public WeighedUse plus(WeighedUse other) {
        return new WeighedUse(weight.add(other.weight), worth.add(other.worth), Math.max(usualDays, other.usualDays));
    }

    /** The mean price plus a margin, rounded once. Without use it is the margin alone. */
    public BigDecimal rate(BigDecimal margin, int decimals) {
        return weight.signum() == 0
                ? margin.setScale(decimals, RoundingMode.HALF_UP)
                : worth.add(margin.multiply(weight)).divide(weight, decimals, RoundingMode.HALF_UP);
    }
}
