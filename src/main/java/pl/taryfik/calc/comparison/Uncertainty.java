package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;

/**
 * How far a yearly saving may be wrong. Each thing that was guessed adds a margin; docs/comparing.md lists them, and
 * says how often the range holds.
 *
 * @param knownDays how many of the year's days the data cover
 */
public record Uncertainty(Billing billing, int knownDays, int yearDays) {
    // Percentage points by which a guessed share of cheap hours may differ from the true one.
    private static final BigDecimal GUESSED_SHARE = BigDecimal.valueOf(10);
    // The same for a share that is known, but only for other days.
    private static final BigDecimal OTHER_DAYS_SHARE = BigDecimal.valueOf(3);
    // The percentage by which the use of days that were filled in may differ from the true one.
    private static final BigDecimal OTHER_DAYS_USE = BigDecimal.valueOf(40);
    // The percentage by which an estimated market price may differ from the true one.
    private static final BigDecimal MARKET_PRICE = BigDecimal.valueOf(10);

    /** Whether a part of the year was filled in. */
    public boolean completed() {
        return knownDays < yearDays;
    }

    /** What {@code to} saves against {@code from}. */
    public Saving saving(Comparison.Entry from, Comparison.Entry to) {
        Money amount = from.cost().minus(to.cost());
        if (!completed() && !from.estimated() && !to.estimated()) {
            return Saving.measured(amount);
        }
        // Use that moves into the cheap hours of one group mostly moves into those of the other, so the two do not add
        // up.
        Money one = byShare(from);
        Money other = byShare(to);
        Money shares = from.option().group().equals(to.option().group())
                ? one.minus(other).abs()
                : one.compareTo(other) > 0 ? one : other;
        return Saving.around(amount, together(shares, byUse(amount), byPrice(from), byPrice(to)));
    }

    /** A saving that rests on the estimated worth of a prosumer's export. */
    Saving onExport(Money amount, Money worth) {
        return Saving.around(amount, together(byUse(amount), worth.percent(MARKET_PRICE)));
    }

    /** Independent errors seldom all go one way, so their margins add as squares. */
    private static Money together(Money... margins) {
        return Money.of(Decimals.sum(
                        Stream.of(margins).map(margin -> margin.amount().pow(2)).toList())
                .sqrt(MathContext.DECIMAL64));
    }

    private Money byShare(Comparison.Entry entry) {
        BigDecimal points = entry.candidate().estimated() ? GUESSED_SHARE : unknownPart(OTHER_DAYS_SHARE);
        return entry.zoned() && points.signum() > 0
                ? BreakEven.span(billing, entry).percent(points)
                : Money.ZERO;
    }

    /** The margin for the use of the days that were filled in. */
    public Money byUse(Money amount) {
        return amount.abs().percent(unknownPart(OTHER_DAYS_USE));
    }

    private static Money byPrice(Comparison.Entry entry) {
        return entry.bill().has(Caveat.PRICES_ESTIMATED) || entry.bill().has(Caveat.HOURS_ESTIMATED)
                ? entry.net(Charge.ENERGY).orElse(Money.ZERO).abs().percent(MARKET_PRICE)
                : Money.ZERO;
    }

    private BigDecimal unknownPart(BigDecimal whole) {
        return Decimals.share(whole, yearDays - knownDays, yearDays);
    }
}
