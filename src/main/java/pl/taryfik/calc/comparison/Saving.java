package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/**
 * What something saves in a year; negative where it costs more. A measured saving is exact to the grosz, and both ends
 * of its range equal it. An estimated one is rounded to tens of złoty, and its range is rounded outwards.
 */
public record Saving(Money amount, Money low, Money high, boolean estimated) {
    public static Saving measured(Money amount) {
        return new Saving(amount, amount, amount, false);
    }

    public static Saving between(Money amount, Money low, Money high) {
        return new Saving(
                tens(amount),
                tens(low.compareTo(amount) < 0 ? low : amount, RoundingMode.FLOOR),
                tens(high.compareTo(amount) > 0 ? high : amount, RoundingMode.CEILING),
                true);
    }

    /** An estimate that may be wrong by {@code margin} either way. */
    public static Saving around(Money amount, Money margin) {
        return between(amount, amount.minus(margin), amount.plus(margin));
    }

    /** To the nearest ten złoty. */
    public static Money tens(Money amount) {
        return tens(amount, RoundingMode.HALF_UP);
    }

    private static Money tens(Money amount, RoundingMode mode) {
        return Money.of(amount.amount().setScale(-1, mode));
    }

    /** The same difference, seen from the other side. */
    public Saving negated() {
        return new Saving(Money.ZERO.minus(amount), Money.ZERO.minus(high), Money.ZERO.minus(low), estimated);
    }

    /** A loss is worded as an extra cost, so its figures change their sign. */
    public Saving abs() {
        return amount.signum() < 0 ? negated() : this;
    }

    /** The amount, such as "104.72 zł" or "about 340 zł". */
    public Message describe() {
        return estimated ? Message.of("advice.saving.about", whole(amount)) : Message.of("bill.text", amount);
    }

    /** The range of an estimate, such as "likely 120 to 560 zł". */
    public Optional<Message> range() {
        if (low.equals(high)) {
            return Optional.empty();
        } else if (amount.signum() == 0) {
            return Optional.of(
                    Message.of("advice.saving.give-or-take", whole(low.abs()).max(whole(high))));
        }
        return Optional.of(
                low.signum() < 0
                        ? Message.of("advice.saving.either-way", whole(low.abs()), whole(high))
                        : Message.of("advice.saving.range", whole(low), whole(high)));
    }

    /** A clause about this saving, followed by any range. */
    public Message qualify(Message clause) {
        return range().map(range -> Message.of("advice.saving.with-range", clause, range))
                .orElse(clause);
    }

    private static BigDecimal whole(Money amount) {
        return amount.amount().setScale(0, RoundingMode.HALF_UP);
    }
}
