package pl.taryfik.calc.market;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Memos;

/** RCE for whole days: a price in grosze per MWh, which may be negative, for each quarter-hour from midnight. */
public final class MarketPrices {
    public static final MarketPrices NONE = new MarketPrices(new TreeMap<>());

    private final NavigableMap<LocalDate, int[]> days;
    private final Memos memos = new Memos();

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

    /** What has been worked out from these prices. Prices outlive a case, so nothing of a customer's belongs here. */
    public Memos memos() {
        return memos;
    }

    public boolean isEmpty() {
        return days.isEmpty();
    }

    public List<LocalDate> days() {
        return List.copyOf(days.keySet());
    }

    public int[] quarters(LocalDate day) {
        return requireNonNull(days.get(day)).clone();
    }

    /** From the first day to the last, gaps included. */
    public Optional<DateRange> span() {
        return isEmpty() ? Optional.empty() : Optional.of(new DateRange(days.firstKey(), days.lastKey()));
    }

    /** The stretches of days without a gap. */
    public List<DateRange> runs() {
        return runsOf(days.keySet());
    }

    /** Joins ascending days into stretches. */
    public static List<DateRange> runsOf(Collection<LocalDate> ascending) {
        List<DateRange> runs = new ArrayList<>();
        for (LocalDate day : ascending) {
            boolean joins = !runs.isEmpty()
                    && runs.get(runs.size() - 1).to().plusDays(1).equals(day);
            runs.add(new DateRange(joins ? runs.remove(runs.size() - 1).from() : day, day));
        }
        return runs;
    }

    /** The days of both; where both have a day, it is {@code later}'s. */
    public MarketPrices with(MarketPrices later) {
        if (isEmpty() || later.isEmpty()) {
            return isEmpty() ? later : this;
        }
        NavigableMap<LocalDate, int[]> both = new TreeMap<>(days);
        both.putAll(later.days);
        return new MarketPrices(both);
    }

    public MarketPrices within(DateRange range) {
        return new MarketPrices(new TreeMap<>(days.subMap(range.from(), true, range.to(), true)));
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

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof MarketPrices that
                        && days.size() == that.days.size()
                        && days.entrySet().stream()
                                .allMatch(day -> Arrays.equals(day.getValue(), that.days.get(day.getKey()))));
    }

    @Override
    public int hashCode() {
        return Objects.hash(span(), days.size());
    }

    @Override
    public String toString() {
        return "MarketPrices" + runs();
    }
}
