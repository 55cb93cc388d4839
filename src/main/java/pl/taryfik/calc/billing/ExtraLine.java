package pl.taryfik.calc.billing;

import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;

/** A one-off amount put on a bill, negative for a rebate; {@code taxed} where VAT is due on it. */
public record ExtraLine(
        Localized label,
        Localized working,
        Money net,
        boolean taxed,
        String tariffId,
        String tariffName,
        String clause) {}
