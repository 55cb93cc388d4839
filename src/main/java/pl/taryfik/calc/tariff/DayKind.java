package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** What a day is to a zone table. A holiday on a weekend is a holiday. */
public enum DayKind implements Identified {
    WORKING,
    SATURDAY,
    SUNDAY,
    HOLIDAY
}
