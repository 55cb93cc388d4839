package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import pl.taryfik.calc.core.Identified;

/** What a bill line counts. */
public enum Unit implements Identified {
    KWH,
    KVARH,
    KW,
    MONTH,
    KW_MONTH,
    ITEM;

    /** A rate with as many decimals as invoices give it, and more where it has them. */
    public BigDecimal shown(BigDecimal rate) {
        return rate.setScale(
                Math.max(rate.stripTrailingZeros().scale(), this == KWH || this == KVARH ? 4 : 2),
                RoundingMode.UNNECESSARY);
    }
}
