package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** What a bill line counts. */
public enum Unit implements Identified {
    KWH,
    KVARH,
    KW,
    MONTH,
    KW_MONTH,
    ITEM
}
