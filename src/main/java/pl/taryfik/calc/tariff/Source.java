package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Localized;

/** Where figures come from. */
public record Source(Trust trust, Localized note) {}
