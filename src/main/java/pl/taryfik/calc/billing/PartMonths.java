package pl.taryfik.calc.billing;

import pl.taryfik.calc.core.Identified;

/** How the months at the ends of a running contract's bill are counted. */
public enum PartMonths implements Identified {
    /** Each month in full, on the bill that holds its first day. */
    WHOLE,
    DAYS,
    /** By days, except for the subscription and the trade fee. */
    FIXED_BY_DAYS
}
