package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;

/**
 * A one-off amount put on a bill, negative for a rebate.
 *
 * @param taxed whether VAT is due on it
 * @param vatPercent the rate of the amount's own day; null where it bears the bill's
 * @param origin names what gave it, so that a newer amount can take its place; may be empty
 */
public record ExtraLine(
        Localized label,
        Localized working,
        Money net,
        boolean taxed,
        String tariffId,
        String tariffName,
        String clause,
        @Nullable BigDecimal vatPercent,
        String origin) {}
