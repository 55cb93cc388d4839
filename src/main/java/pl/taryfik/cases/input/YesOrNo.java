package pl.taryfik.cases.input;

import pl.taryfik.calc.core.Identified;

/** The value of a flag, and of a question that may also be left to the tariff. */
public enum YesOrNo implements Identified {
    YES,
    NO
}
