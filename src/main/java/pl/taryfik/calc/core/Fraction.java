package pl.taryfik.calc.core;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** A quantity such as 22/30 of a month, exact until it is priced. */
public record Fraction(BigDecimal numerator, long denominator) {
    public static Fraction of(BigDecimal value) {
        return new Fraction(value, 1);
    }

    public static Fraction of(long numerator, long denominator) {
        return new Fraction(BigDecimal.valueOf(numerator), denominator);
    }

    public Fraction times(BigDecimal factor) {
        return new Fraction(numerator.multiply(factor), denominator);
    }

    /** Quantity × rate, rounded once. */
    public Money priceAt(BigDecimal rate) {
        return Money.of(times(rate).rounded(2));
    }

    public BigDecimal rounded(int decimals) {
        return denominator == 1
                ? numerator.setScale(decimals, RoundingMode.HALF_UP)
                : numerator.divide(BigDecimal.valueOf(denominator), decimals, RoundingMode.HALF_UP);
    }

    public int signum() {
        return numerator.signum();
    }
}
