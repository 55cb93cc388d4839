package pl.taryfik.calc.market;

import java.math.BigDecimal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;

/**
 * The figures of the renewables act, and the prices that it refers to.
 *
 * @param lifeMonths how long banked kWh and deposited złote can be used
 */
public record ProsumerLaw(
        BankRules bank,
        DepositRules deposit,
        int lifeMonths,
        BigDecimal excisePerKwh,
        MonthlyPrices monthlyPrices,
        UsualPrices usualPrices) {
    /** The part of an exported kWh that can be taken back (art. 4 ust. 1). */
    public record BankRules(BigDecimal share, BigDecimal largeShare, BigDecimal largeAboveKw) {
        public BigDecimal shareFor(@Nullable BigDecimal modulesKw) {
            return modulesKw != null && modulesKw.compareTo(largeAboveKw) > 0 ? largeShare : share;
        }
    }

    /**
     * How export becomes a deposit (art. 4c ust. 4), and how much of it can be refunded (art. 4 ust. 11).
     *
     * @param allByInterval the days on which everyone's export was valued at the interval's price
     */
    public record DepositRules(
            BigDecimal multiplier,
            YearMonth multipliedFrom,
            BigDecimal refundPercentMonthly,
            BigDecimal refundPercentByInterval,
            DateRange allByInterval) {
        public BigDecimal multiplierIn(YearMonth month) {
            return month.isBefore(multipliedFrom) ? BigDecimal.ONE : multiplier;
        }
    }
}
