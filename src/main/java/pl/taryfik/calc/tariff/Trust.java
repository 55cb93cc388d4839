package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** How well a figure is attested, best first. */
public enum Trust implements Identified {
    DOCUMENT,
    OWN,
    SECOND_HAND,
    /** From one second-hand source only, inferred, or hard to read. */
    DOUBTFUL,
    /** Read from an invoice, which may itself be wrong. */
    INVOICE,
    /** Copied from an earlier tariff, and not yet retyped or confirmed. */
    CARRIED;

    /** Whether the figure stands in for one that nobody has looked up yet. */
    public boolean provisional() {
        return this == INVOICE || this == CARRIED;
    }
}
