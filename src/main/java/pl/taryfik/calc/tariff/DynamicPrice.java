package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/**
 * Makes a seller's energy rate a margin on the month's market price, weighted by use.
 *
 * @param floorPerMwh the least that a quarter-hour's market price counts as; {@code ceilingPerMwh} is the most
 * @param lowestRate the least that a month's rate can be, in złoty per kWh with excise
 * @param prosumerMargin in złoty per kWh, where it is not everyone's; likewise {@code prosumerFee} a month
 * @param feeUnknown whether there may be a monthly fee that the tariff does not give
 */
public record DynamicPrice(
        @Nullable BigDecimal floorPerMwh,
        @Nullable BigDecimal ceilingPerMwh,
        @Nullable BigDecimal lowestRate,
        @Nullable BigDecimal prosumerMargin,
        @Nullable BigDecimal prosumerFee,
        boolean feeUnknown) {

    public static final DynamicPrice UNLIMITED = new DynamicPrice(null, null, null, null, null, false);

    public DynamicPrice {
        if (floorPerMwh != null && ceilingPerMwh != null && floorPerMwh.compareTo(ceilingPerMwh) > 0) {
            throw InputException.of("dynamic.fault.limits", floorPerMwh, ceilingPerMwh);
        }
    }
}
