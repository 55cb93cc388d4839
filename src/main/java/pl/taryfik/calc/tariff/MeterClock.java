package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** The clock by which a meter switches zones. */
public enum MeterClock implements Identified {
    LOCAL,
    /** UTC+1 all year. */
    WINTER
}
