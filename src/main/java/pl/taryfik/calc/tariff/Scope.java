package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** The half of a bill that a charge belongs to. */
public enum Scope implements Identified {
    SALE,
    DISTRIBUTION,
    /** Charged once, whether the firm supplies one half or both. */
    EITHER
}
