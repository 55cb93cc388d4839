package pl.taryfik.calc.invoice;

import pl.taryfik.calc.core.Identified;

/** What came of setting an invoice, or one of its charges, against the tariff. */
public enum Verdict implements Identified {
    AGREES,
    DIFFERS,
    UNCHECKED
}
