package pl.taryfik.calc.invoice;

import pl.taryfik.calc.core.Identified;

/** A reason to doubt that a row was read as its seller meant it. Such a row may agree, but never proves an error. */
public enum RowFlaw implements Identified {
    /** Its label names a charge of the sale while it stands under distribution, or the reverse. */
    MISPLACED,
    /** A number on the row was not accounted for. */
    STRAY_NUMBER,
    /** Its charge or its zone was guessed, as from a label that stands further up or has words that are not known. */
    GUESSED_LABEL
}
