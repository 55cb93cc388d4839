package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.LongStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.LoadProfile;

/** Prices slices of consumption by the kWh, without monthly charges. */
final class Costing {
    /** Unrounded kWh and gross złoty. */
    record Amount(BigDecimal kwh, BigDecimal zloty) {
        static final Amount ZERO = new Amount(BigDecimal.ZERO, BigDecimal.ZERO);

        static Amount sum(Collection<Amount> amounts) {
            return amounts.stream().reduce(ZERO, Amount::plus);
        }

        Amount plus(Amount other) {
            return new Amount(kwh.add(other.kwh), zloty.add(other.zloty));
        }
    }

    private final ZonedUsage usage;
    private final ZonePrices prices;
    private final Map<LocalDate, Map<Zone, BigDecimal>> known = new HashMap<>();

    Costing(ZonedUsage usage, ZonePrices prices) {
        this.usage = usage;
        this.prices = prices;
    }

    /** Each day is priced at its own rates. */
    Map<Zone, Amount> of(Slice slice) {
        DateRange days = slice.days();
        SortedSet<LocalDate> changes = prices.changes().subSet(days.from(), false, days.to(), true);
        List<Slice> parts = changes.isEmpty()
                ? List.of(slice)
                : usage.slices(LongStream.concat(
                                LongStream.of(slice.from(), slice.to()),
                                changes.stream().mapToLong(Warsaw::startMinute))
                        .sorted()
                        .toArray());
        Map<Zone, Amount> amounts = new TreeMap<>();
        for (Slice part : parts) {
            for (Zone zone : part.zones()) {
                BigDecimal kwh = LoadProfile.toKwh(part.in(zone));
                amounts.merge(
                        zone,
                        new Amount(kwh, kwh.multiply(price(zone, part.days().from()))),
                        Amount::plus);
            }
        }
        return amounts;
    }

    /** Only for a zone and a day of the bill, which could not have been made without this price. */
    BigDecimal price(Zone zone, LocalDate day) {
        return requireNonNull(known.computeIfAbsent(prices.runStart(day), start -> prices.on(day))
                .get(zone));
    }
}
