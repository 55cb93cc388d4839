package pl.taryfik.calc.core;

import java.math.BigDecimal;

/** A common way to type a figure in the wrong unit, and the power of ten that puts it right. */
public enum Slip implements Identified {
    GROSZE(-2),
    PER_THOUSAND(-3),
    PER_ONE(3),
    MEGA(3),
    UNPREFIXED(-3),
    FRACTION(2),
    PERCENT(-2),
    COMMA_LOST(-2),
    COMMA_LATE(-1),
    COMMA_EARLY(1);

    private final int shift;

    Slip(int shift) {
        this.shift = shift;
    }

    BigDecimal mended(BigDecimal value) {
        return value.movePointRight(shift);
    }
}
