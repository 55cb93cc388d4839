package pl.taryfik.calc.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pl.taryfik.calc.core.DateRange;

/** RCE for whole days: a price in grosze per MWh, which may be negative, for each quarter-hour from midnight. */
public final class MarketPrices {
    public static final MarketPrices NONE = new MarketPrices(new TreeMap<>());

    private final NavigableMap<LocalDate, int[]> days;

    private MarketPrices(NavigableMap<LocalDate, int[]> days) {
        this.days = days;
    }

    public static MarketPrices of(Map<LocalDate, int[]> quarters) {
        NavigableMap<LocalDate, int[]> days = new TreeMap<>();
        quarters.forEach((day, prices) -> {
            if (prices.length != new DateRange(day, day).hours() * 4) {
                throw new IllegalArgumentException(day + " cannot have " + prices.length + " quarter-hours");
            }
            days.put(day, prices.clone());
        });
        return new MarketPrices(days);
    }

    public boolean has(LocalDate day) {
        return days.containsKey(day);
    }

    /** For each hour of a day that it has, the sum of its four prices, each first raised to zero. */
    public long[] flooredHourSums(LocalDate day) {
        int[] quarters = requireNonNull(days.get(day));
        long[] sums = new long[quarters.length / 4];
        for (int quarter = 0; quarter < quarters.length; quarter++) {
            sums[quarter / 4] += Math.max(0, quarters[quarter]);
        }
        return sums;
    }
}
