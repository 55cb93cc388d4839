package pl.taryfik.io.prices;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Collection;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.io.meter.table.Limits;

/** Prices gathered by day, before it is known which days are whole. */
final class PriceDays {
    private static final int ABSENT = Integer.MIN_VALUE;
    /** A quarter-hour with a row but no price, or with two prices. */
    private static final int SPOILT = ABSENT + 1;
    /** Ten złote a MWh, in grosze: no real day stays below it throughout. */
    private static final int TINY = 1_000;

    private static final int RUNS_NAMED = 6;

    private final NavigableMap<LocalDate, int[]> days = new TreeMap<>();
    private final Set<LocalDate> replaced = new TreeSet<>();
    private final Set<LocalDate> zeros = new TreeSet<>();
    private int hourlyAt = -1;

    void put(long epochMinute, int quarters, OptionalInt price) {
        LocalDate date = Warsaw.timeAt(epochMinute).toLocalDate();
        int[] day = day(date);
        int first = (int) (epochMinute - Warsaw.startMinute(date)) / 15;
        int value = price.orElse(SPOILT);
        for (int quarter = first; quarter < first + quarters; quarter++) {
            day[quarter] = day[quarter] == ABSENT || day[quarter] == value ? value : SPOILT;
        }
    }

    void spoil(LocalDate date) {
        Arrays.fill(day(date), SPOILT);
    }

    private int[] day(LocalDate date) {
        int[] day = days.computeIfAbsent(
                date,
                any -> IntStream.generate(() -> ABSENT)
                        .limit(new DateRange(date, date).hours() * 4)
                        .toArray());
        Limits.checkDays(days.size());
        return day;
    }

    /** The rows tell no length, so an hour's price would stand at this quarter of it. */
    void expectHoursAt(int quarter) {
        hourlyAt = quarter;
    }

    /** A day with a row for every hour and none between is hourly. */
    void spreadHours() {
        for (int[] day : days.values()) {
            if (hourlyAt >= 0
                    && IntStream.range(0, day.length)
                            .allMatch(quarter -> (day[quarter] != ABSENT) == (quarter % 4 == hourlyAt))) {
                Arrays.setAll(day, quarter -> day[quarter - quarter % 4 + hourlyAt]);
            }
        }
    }

    boolean isEmpty() {
        return days.isEmpty();
    }

    int runs() {
        return MarketPrices.runsOf(days.keySet()).size();
    }

    boolean hasDaysOf(PriceDays other) {
        return days.keySet().equals(other.days.keySet());
    }

    boolean seemsPerKwh() {
        IntSummaryStatistics sizes = days.values().stream()
                .flatMapToInt(Arrays::stream)
                .filter(price -> price > SPOILT)
                .map(Math::abs)
                .summaryStatistics();
        return sizes.getCount() >= 92 && sizes.getMax() > 0 && sizes.getMax() < TINY;
    }

    /** Quarter by quarter, since the pages of PSE's API part days. */
    void add(PriceDays later) {
        zeros.addAll(later.zeros);
        later.days.forEach((date, prices) -> {
            int[] day = day(date);
            if (isAllZeros(prices)) {
                zeros.add(date);
                return;
            }
            for (int quarter = 0; quarter < day.length; quarter++) {
                if (prices[quarter] > SPOILT) {
                    if (day[quarter] > SPOILT && day[quarter] != prices[quarter]) {
                        replaced.add(date);
                    }
                    day[quarter] = prices[quarter];
                }
            }
        });
    }

    /** Downloaders write zeros for a day that is not yet published; no real day has nothing else. */
    private static boolean isAllZeros(int[] prices) {
        return Arrays.stream(prices).allMatch(price -> price == 0);
    }

    /** The whole days; what else there is to say goes to {@code warnings}. */
    MarketPrices whole(List<Message> warnings) {
        Map<LocalDate, int[]> whole = new TreeMap<>(days);
        whole.values().removeIf(day -> Arrays.stream(day).anyMatch(price -> price <= SPOILT));
        whole.keySet().stream()
                .filter(day -> isAllZeros(requireNonNull(days.get(day))))
                .forEach(zeros::add);
        whole.values().removeIf(PriceDays::isAllZeros);
        zeros.removeAll(whole.keySet());
        if (whole.isEmpty()) {
            throw zeros.isEmpty()
                    ? InputException.of("prices.no-whole-day")
                    : InputException.of("prices.zeros", inWords(MarketPrices.runsOf(zeros)));
        }
        warn(warnings, "prices.zeros", zeros);
        warn(
                warnings,
                "prices.left-out",
                days.keySet().stream()
                        .filter(day -> !whole.containsKey(day) && !zeros.contains(day))
                        .toList());
        warn(
                warnings,
                "prices.gap",
                days.firstKey()
                        .datesUntil(days.lastKey())
                        .filter(day -> !days.containsKey(day))
                        .toList());
        warn(warnings, "prices.replaced", replaced);
        return MarketPrices.of(whole);
    }

    private static void warn(List<Message> warnings, String key, Collection<LocalDate> dates) {
        if (!dates.isEmpty()) {
            warnings.add(Message.of(key, inWords(MarketPrices.runsOf(dates))));
        }
    }

    static Message inWords(List<DateRange> runs) {
        return runs.size() <= RUNS_NAMED
                ? Message.of("prices.runs", runs)
                : Message.of("prices.runs.more", runs.subList(0, RUNS_NAMED), runs.size() - RUNS_NAMED);
    }
}
