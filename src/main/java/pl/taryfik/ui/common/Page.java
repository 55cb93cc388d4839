package pl.taryfik.ui.common;

import pl.taryfik.calc.core.Identified;

/** A tab of the window. */
public enum Page implements Identified {
    BILL,
    ZONES,
    COMPARE,
    INVOICE,
    DESK,
    TARIFFS
}
