package pl.taryfik.calc.invoice;

import pl.taryfik.calc.core.Identified;

/** Something about a whole invoice that its reader saw, and that limits what may be said of it. */
public enum Flaw implements Identified {
    /** The document holds two invoices, or an invoice and its copy. */
    SEVERAL_BILLS,
    /** A correction that lists only some rows, or only the differences. */
    PARTIAL_CORRECTION,
    /** The amounts are not in złoty. */
    FOREIGN_CURRENCY,
    /** More than one stretch of days could be the billing period. */
    UNCLEAR_PERIOD,
    /** It speaks of a prepaid meter or of several meters, which change the monthly charges. */
    SPECIAL_METERING,
    /** The invoice shows signs of a prosumer's settlement, but its figures were not understood. */
    UNREAD_PANELS,
    /** A table of readings was seen, but not all of it was understood. */
    UNREAD_READINGS,
    /** A gross total or the VAT was seen, but not understood. */
    UNREAD_GROSS;

    /** Whether it leaves no verdict at all, however well the figures were read. */
    public boolean barsVerdict() {
        return this == SEVERAL_BILLS || this == PARTIAL_CORRECTION || this == FOREIGN_CURRENCY;
    }
}
