package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** The level of the network that supplies a customer. */
public enum Voltage implements Identified {
    LOW,
    MEDIUM,
    HIGH
}
