package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;

/**
 * Losses between the meter and the point of delivery: measured in kWh, agreed in percent, or else at the tariff's
 * default. A transformer's losses of power and reactive energy may be agreed apart.
 */
public record Loss(
        Place place,
        Direction direction,
        @Nullable BigDecimal kwh,
        @Nullable BigDecimal percent,
        @Nullable BigDecimal powerPercent,
        @Nullable BigDecimal reactivePercent) {
    /** Where the energy is lost. */
    public enum Place implements Identified {
        TRANSFORMER,
        LINE
    }

    /** Whether the meter missed the losses or counted the operator's. */
    public enum Direction implements Identified {
        ADD,
        DEDUCT
    }

    BigDecimal signed(BigDecimal amount) {
        return direction == Direction.ADD ? amount : amount.negate();
    }
}
