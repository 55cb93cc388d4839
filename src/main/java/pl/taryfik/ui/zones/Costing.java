package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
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

    private record HourPrices(long firstHour, List<BigDecimal> prices) {}

    private final ZonedUsage usage;
    private final ZonePrices prices;
    private final Map<LocalDate, Map<Zone, BigDecimal>> known = new HashMap<>();
    private final Map<LocalDate, HourPrices> knownHours = new HashMap<>();

    Costing(ZonedUsage usage, ZonePrices prices) {
        this.usage = usage;
        this.prices = prices;
    }

    /** Each day is priced at its own rates. */
    Map<Zone, Amount> of(Slice slice) {
        if (prices.contract().dynamic()) {
            return byHours(slice);
        }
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
                amounts.merge(zone, new Amount(kwh, kwh.multiply(price(zone, part))), Amount::plus);
            }
        }
        return amounts;
    }

    private Map<Zone, Amount> byHours(Slice slice) {
        Map<Zone, Amount> amounts = new TreeMap<>();
        DateRange days = slice.days();
        usage.hours().visit(days, (day, fromHour, toHour, zone) -> {
            LocalDate date = days.from().plusDays(day);
            for (long hour = Math.max(fromHour, slice.from() / 60); hour < toHour && hour * 60 < slice.to(); hour++) {
                BigDecimal kwh = LoadProfile.toKwh(usage.profile()
                        .sumMinutes(Math.max(hour * 60, slice.from()), Math.min(hour * 60 + 60, slice.to())));
                amounts.merge(zone, new Amount(kwh, kwh.multiply(inHour(date, hour))), Amount::plus);
            }
        });
        return amounts;
    }

    private BigDecimal inHour(LocalDate day, long epochHour) {
        LocalDate first = Collections.max(List.of(prices.runStart(day), day.withDayOfMonth(1)));
        HourPrices run = knownHours.computeIfAbsent(
                first,
                any -> new HourPrices(
                        Warsaw.startMinute(first) / 60,
                        prices.hours(new DateRange(first, YearMonth.from(first).atEndOfMonth()))));
        return run.prices().get((int) (epochHour - run.firstHour()));
    }

    /** The price at a slice's start. Only for a zone and a slice of the bill, which could not have been made without it. */
    BigDecimal price(Zone zone, Slice slice) {
        LocalDate day = slice.days().from();
        return prices.contract().dynamic()
                ? inHour(day, slice.from() / 60)
                : requireNonNull(known.computeIfAbsent(prices.runStart(day), start -> prices.on(day))
                        .get(zone));
    }
}
