package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * How far a register moved: two readings whose difference, times the multiplier, is the printed use.
 *
 * @param opening the lower reading
 * @param kwh with any losses that are printed
 * @param skipped how many numbers stand before the readings
 */
record Advance(BigDecimal opening, BigDecimal kwh, boolean closingFirst, int skipped) {
    private static final int MAX_NUMBERS = 14;
    private static final int MAX_SKIPPED = 3;

    /**
     * What a table says apart from its lines.
     *
     * @param multiplier the one that holds where a line has none
     * @param mega whether the use is in MWh
     */
    record Scale(BigDecimal multiplier, boolean mega) {}

    /** @param variants the ways to read a register's numbers, the likeliest first */
    static Optional<Advance> among(Stream<List<BigDecimal>> variants, Scale scale) {
        return variants.filter(values -> values.size() <= MAX_NUMBERS)
                .flatMap(values -> all(values, scale).stream())
                .min(Comparator.comparingInt(Advance::skipped));
    }

    private static List<Advance> all(List<BigDecimal> values, Scale scale) {
        List<Advance> found = new ArrayList<>();
        // A meter's number, an ordinal or the multiplier may come first.
        for (int first = 0;
                first + 2 < values.size() && first <= MAX_SKIPPED && (first == 0 || isWhole(values.get(first - 1)));
                first++) {
            BigDecimal difference = values.get(first + 1).subtract(values.get(first));
            BigDecimal opening = values.get(first).min(values.get(first + 1));
            List<BigDecimal> after = values.subList(first + 2, values.size());
            List<BigDecimal> multipliers =
                    first == 0 ? List.of(scale.multiplier()) : List.of(scale.multiplier(), values.get(first - 1));
            int skipped = first;
            uses(difference.abs(), after, multipliers, scale.mega())
                    .findFirst()
                    .ifPresent(kwh -> found.add(new Advance(opening, kwh, difference.signum() < 0, skipped)));
        }
        return found;
    }

    /** After the readings come the multiplier and the use, or the use alone; their difference may come before either. */
    private static Stream<BigDecimal> uses(
            BigDecimal difference, List<BigDecimal> after, List<BigDecimal> multipliers, boolean mega) {
        boolean repeats = after.size() > 1 && after.get(0).compareTo(difference) == 0;
        return (repeats ? Stream.of(after, after.subList(1, after.size())) : Stream.of(after))
                .flatMap(rest -> Stream.concat(
                        multipliers.stream().flatMap(multiplier -> use(difference, multiplier, rest, mega).stream()),
                        use(difference, rest.get(0), rest.subList(1, rest.size()), mega).stream()));
    }

    /** @param rest the use, and the numbers after it */
    private static Optional<BigDecimal> use(
            BigDecimal difference, BigDecimal multiplier, List<BigDecimal> rest, boolean mega) {
        if (rest.isEmpty() || multiplier.signum() <= 0) {
            return Optional.empty();
        }
        int shift = mega ? 3 : 0;
        BigDecimal use = rest.get(0);
        BigDecimal counted = difference.multiply(multiplier);
        // Beside a use in MWh, the readings may count kWh or MWh.
        boolean agrees = Stream.of(counted, counted.movePointRight(shift))
                .anyMatch(kwh -> kwh.subtract(use.movePointRight(shift)).abs().compareTo(BigDecimal.ONE) < 0);
        return agrees ? withLosses(rest).map(total -> total.movePointRight(shift)) : Optional.empty();
    }

    /** Empty where a number after the use is neither a blank, a multiplier of 1, the use again, nor a loss and a total. */
    private static Optional<BigDecimal> withLosses(List<BigDecimal> rest) {
        BigDecimal use = rest.get(0);
        BigDecimal last = rest.get(rest.size() - 1);
        if (rest.size() >= 3
                && rest.size() <= 4
                && use.add(rest.get(rest.size() - 2)).compareTo(last) == 0) {
            return Optional.of(last);
        }
        boolean idle = rest.stream()
                .allMatch(value ->
                        value.signum() == 0 || value.compareTo(BigDecimal.ONE) == 0 || value.compareTo(use) == 0);
        return idle ? Optional.of(use) : Optional.empty();
    }

    private static boolean isWhole(BigDecimal value) {
        return value.scale() <= 0;
    }
}
