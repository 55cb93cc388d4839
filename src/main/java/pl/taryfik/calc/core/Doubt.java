package pl.taryfik.calc.core;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A figure that is used as it stands, but is probably not what was meant.
 *
 * @param guess names the likely meaning; null where {@code meant} is
 */
public record Doubt(
        Message finding, @Nullable Message guess, @Nullable BigDecimal meant) {
    public Message warning() {
        return guess == null ? finding : Message.of("doubt.both", finding, guess);
    }

    /** A figure with its unit, which is left out where it has no name. */
    public static Message amount(BigDecimal value, Identified unit) {
        return Message.of("doubt.amount", Decimals.trimmed(value, 6), unit);
    }
}
