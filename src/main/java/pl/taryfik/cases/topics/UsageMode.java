package pl.taryfik.cases.topics;

import pl.taryfik.calc.core.Identified;

/** How consumption is given. */
public enum UsageMode implements Identified {
    KWH,
    REGISTERS,
    PROFILE,
    ESTIMATE
}
