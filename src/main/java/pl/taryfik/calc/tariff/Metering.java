package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** How the meter is wired: directly, or through current or also voltage transformers. */
public enum Metering implements Identified {
    DIRECT,
    SEMI_INDIRECT,
    INDIRECT
}
