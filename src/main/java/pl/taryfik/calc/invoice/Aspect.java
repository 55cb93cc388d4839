package pl.taryfik.calc.invoice;

import pl.taryfik.calc.core.Identified;

/** Something about an invoice that a verdict can cover. */
public enum Aspect implements Identified {
    /** The rows' rates are the tariff's. */
    RATES,
    /** Each row multiplies, and the rows add up. */
    ARITHMETIC,
    /** The kWh follow from the table of readings. */
    READINGS,
    VAT,
    /** The capacity charge is that of the yearly use that the invoice states. */
    CAPACITY_BAND
}
