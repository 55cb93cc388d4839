package pl.taryfik.calc.prosumer;

import java.math.BigDecimal;
import java.time.YearMonth;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;

/**
 * What the export of a month, or of the part of it that is billed, is worth under net-billing.
 *
 * @param perMwh the month's price, or the mean of its hours' prices weighted by export
 * @param value in złoty, unrounded and before the multiplier
 */
public record Earning(DateRange days, BigDecimal kwh, BigDecimal perMwh, BigDecimal value, Basis basis) {
    /** Where the price comes from. */
    public enum Basis implements Identified {
        MONTHLY,
        TYPED,
        HOURLY,
        /** The month's own RCEm is not known. */
        EARLIER_YEAR,
        /** The hours' prices were due, but the hours or their prices are not known. */
        MONTHLY_INSTEAD,
        /** Some days have the usual prices for their own. */
        PARTLY_USUAL;

        public boolean estimated() {
            return this == EARLIER_YEAR || this == MONTHLY_INSTEAD || this == PARTLY_USUAL;
        }
    }

    public YearMonth month() {
        return YearMonth.from(days.from());
    }
}
