package pl.taryfik.calc.prosumer;

import pl.taryfik.calc.core.Identified;

/** How export is credited, oldest first. A move down the list is final. */
public enum Scheme implements Identified {
    NET_METERING,
    RCEM,
    RCE;

    /** Whether it keeps złote rather than kWh. */
    public boolean hasDeposit() {
        return this != NET_METERING;
    }
}
