package pl.taryfik.io.report;

import pl.taryfik.cases.Case;

/** Which comparison follows a statement's bill. */
public enum Compared {
    NOTHING,
    /** The adviser's ranking, then any contracts that the case sets side by side. */
    ADVICE,
    /** The case's contracts, or else its open groups, at the bill's rates: what the compare command prints. */
    SIDE_BY_SIDE;

    boolean hasAdvice() {
        return this == ADVICE;
    }

    boolean hasSideBySide(Case held) {
        return this == SIDE_BY_SIDE || (this == ADVICE && !held.options().isEmpty());
    }
}
