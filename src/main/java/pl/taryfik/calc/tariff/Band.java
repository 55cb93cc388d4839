package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;

/** A range of values; a bound that is null does not limit it. */
public record Band(
        @Nullable BigDecimal atLeast,
        @Nullable BigDecimal above,
        @Nullable BigDecimal atMost,
        @Nullable BigDecimal below) {

    public boolean contains(BigDecimal value) {
        return (atLeast == null || value.compareTo(atLeast) >= 0)
                && (above == null || value.compareTo(above) > 0)
                && (atMost == null || value.compareTo(atMost) <= 0)
                && (below == null || value.compareTo(below) < 0);
    }

    /** Each bound and the values one to either side of it. */
    public Stream<BigDecimal> edges() {
        return Stream.of(atLeast, above, atMost, below)
                .filter(Objects::nonNull)
                .flatMap(bound -> Stream.of(bound.subtract(BigDecimal.ONE), bound, bound.add(BigDecimal.ONE)));
    }

    public Message describe() {
        List<Message> bounds = new ArrayList<>();
        addBound(bounds, "bill.band.at-least", atLeast);
        addBound(bounds, "bill.band.above", above);
        addBound(bounds, "bill.band.at-most", atMost);
        addBound(bounds, "bill.band.below", below);
        return bounds.size() == 1 ? bounds.get(0) : Message.of("bill.band.both", bounds.toArray());
    }

    private static void addBound(List<Message> bounds, String key, @Nullable BigDecimal bound) {
        if (bound != null) {
            bounds.add(Message.of(key, bound));
        }
    }
}
