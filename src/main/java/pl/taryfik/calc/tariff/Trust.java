package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** How well a figure is attested, best first. */
public enum Trust implements Identified {
    DOCUMENT,
    OWN,
    SECOND_HAND,
    /** From one second-hand source only, inferred, or hard to read. */
    DOUBTFUL,
    /** Copied from an earlier tariff, and not yet retyped or confirmed. */
    CARRIED
}
