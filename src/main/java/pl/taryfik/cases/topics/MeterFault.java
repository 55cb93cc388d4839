package pl.taryfik.cases.topics;

import pl.taryfik.calc.core.Identified;

/** What replaces the zone readings of a meter that has failed. */
public enum MeterFault implements Identified {
    PROPORTIONS,
    FALLBACK
}
