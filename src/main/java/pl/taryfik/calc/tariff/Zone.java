package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** A part of the day with a price of its own. */
public enum Zone implements Identified {
    ALL_DAY,
    DAY,
    NIGHT,
    PEAK,
    OFF_PEAK,
    MORNING_PEAK,
    AFTERNOON_PEAK,
    REST,
    RESTRICTED,
    OTHER_HOURS,
    RECOMMENDED
}
