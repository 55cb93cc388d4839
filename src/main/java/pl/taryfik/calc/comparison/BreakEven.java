package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.Usage;

/**
 * How a zoned contract's cost moves with the share of use in its cheapest zone.
 *
 * @param noneCheap the cost with no use in that zone
 * @param allCheap the cost with all use in it
 * @param share the share, from 0 to 1, at which it costs the same as {@code rival}; null where it never does
 */
public record BreakEven(
        Comparison.Entry entry,
        Comparison.Entry rival,
        Money noneCheap,
        Money allCheap,
        @Nullable BigDecimal share) {
    private static final BigDecimal CLOSE_ENOUGH = new BigDecimal("0.05");
    private static final int MOST_STEPS = 40;

    public static BreakEven of(Billing billing, Comparison.Entry entry, Comparison.Entry rival) {
        Function<BigDecimal, Money> cost = costByShare(billing, entry);
        Money none = cost.apply(BigDecimal.ZERO);
        Money all = cost.apply(BigDecimal.ONE);
        BigDecimal low = BigDecimal.ZERO;
        BigDecimal high = BigDecimal.ONE;
        BigDecimal over = none.minus(rival.cost()).amount();
        BigDecimal under = all.minus(rival.cost()).amount();
        if (over.signum() * under.signum() >= 0) {
            return new BreakEven(entry, rival, none, all, null);
        }
        // The cost is a straight line unless a rate is tiered, so one step is usually enough.
        BigDecimal share = low;
        // The share is shown to a tenth of a percent, and a long ledger's rounding outweighs a few grosze.
        BigDecimal closeEnough = CLOSE_ENOUGH.max(over.subtract(under).abs().movePointLeft(4));
        for (int step = 0; step < MOST_STEPS; step++) {
            share = low.add(Decimals.ratio(high.subtract(low).multiply(over), over.subtract(under)));
            BigDecimal miss = cost.apply(share).minus(rival.cost()).amount();
            if (miss.abs().compareTo(closeEnough) <= 0) {
                break;
            } else if (miss.signum() == over.signum()) {
                low = share;
                over = miss;
            } else {
                high = share;
                under = miss;
            }
        }
        return new BreakEven(entry, rival, none, all, share);
    }

    /** The difference that moving all the use into the cheapest zone makes. */
    static Money span(Billing billing, Comparison.Entry entry) {
        Function<BigDecimal, Money> cost = costByShare(billing, entry);
        return cost.apply(BigDecimal.ZERO).minus(cost.apply(BigDecimal.ONE)).abs();
    }

    private static Function<BigDecimal, Money> costByShare(Billing billing, Comparison.Entry entry) {
        BillRequest request = entry.candidate().request().with(entry.contract());
        List<Zone> zones = entry.contract().zoneTable().zones();
        BillRequest exact = request.with(request.settings().withFractions());
        Prosumer prosumer = request.prosumer();
        return share -> {
            Usage moved = entry.usage().withCheapShare(zones, share);
            return LastingCost.of(billing.bill(exact.with(moved)
                    .crediting(
                            prosumer == null
                                    ? null
                                    : prosumer.with(
                                            prosumer.export().beside(entry.usage(), moved), prosumer.opening()))));
        };
    }

    public Optional<BigDecimal> percent() {
        return Optional.ofNullable(share).map(value -> Decimals.percentOf(value, BigDecimal.ONE, 1));
    }
}
