package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Localized;

/**
 * Where figures come from.
 *
 * @param contractual whether they are the customer's own contract's, which no tariff file can be
 */
public record Source(Trust trust, Localized note, boolean contractual) {}
