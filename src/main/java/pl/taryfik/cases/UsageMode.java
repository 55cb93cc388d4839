package pl.taryfik.cases;

import pl.taryfik.calc.core.Identified;

/** How consumption is given. */
public enum UsageMode implements Identified {
    KWH,
    REGISTERS,
    PROFILE,
    ESTIMATE
}
