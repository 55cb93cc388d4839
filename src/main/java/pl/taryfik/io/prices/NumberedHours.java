package pl.taryfik.io.prices;

import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;

/** The prices of a day of 23 or 25 numbered hours, whose numbers make sense only as a whole set. */
final class NumberedHours {
    private final LocalDate date;

    /** By twice the hour's number, and one more for a lettered hour, so that 2A follows 2. */
    private final NavigableMap<Integer, OptionalInt> prices = new TreeMap<>();

    private boolean contradictory;

    NumberedHours(LocalDate date) {
        this.date = date;
    }

    void add(int number, boolean lettered, OptionalInt price) {
        OptionalInt earlier = prices.put(2 * number + (lettered ? 1 : 0), price);
        contradictory |= earlier != null && !earlier.equals(price);
    }

    /** The hours are counted through, or 1 to 24 with hour 2 or 3 lettered in autumn and left out in spring. */
    void putInto(PriceDays days) {
        int hours = (int) new DateRange(date, date).hours();
        if (hours == 23) {
            prices.values().removeIf(OptionalInt::isEmpty);
        }
        boolean known = prices.keySet().equals(numbers(hours));
        for (int changed : List.of(2, 3)) {
            Set<Integer> onClock = numbers(24);
            if (hours == 25) {
                onClock.add(2 * changed + 1);
            } else {
                onClock.remove(2 * changed);
            }
            known |= prices.keySet().equals(onClock);
        }
        if (contradictory || !known) {
            days.spoil(date);
            return;
        }
        long minute = Warsaw.startMinute(date);
        for (OptionalInt price : prices.values()) {
            days.put(minute, 4, price);
            minute += 60;
        }
    }

    private static Set<Integer> numbers(int last) {
        return IntStream.rangeClosed(1, last)
                .mapToObj(number -> 2 * number)
                .collect(Collectors.toCollection(HashSet::new));
    }
}
