package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import pl.taryfik.calc.core.Identified;

/** The unit in which a document prints a rate. */
public enum RateUnit implements Identified {
    PER_KWH(Unit.KWH, 0),
    PER_MWH(Unit.KWH, 3),
    PER_MONTH(Unit.MONTH, 0),
    PER_KW_MONTH(Unit.KW_MONTH, 0),
    PER_MW_MONTH(Unit.KW_MONTH, 3);

    private final Unit billed;
    private final int shift;

    RateUnit(Unit billed, int shift) {
        this.billed = billed;
        this.shift = shift;
    }

    /** The unit that bills count in. */
    public Unit billed() {
        return billed;
    }

    /** The printed rate per {@link #billed()} unit. */
    public BigDecimal toBilled(BigDecimal printed) {
        return printed.movePointLeft(shift);
    }

    /** The reverse of {@link #toBilled}. */
    public BigDecimal toPrinted(BigDecimal rate) {
        return rate.movePointRight(shift);
    }

    public boolean converted() {
        return shift != 0;
    }
}
