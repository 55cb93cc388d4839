package pl.taryfik.calc.fees;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/**
 * The clauses by which a wrong invoice is corrected, in the order in which they are tried.
 *
 * @param bothWays whether an invoice that was too low is corrected too
 */
public record CorrectionRules(
        String errorClause,
        String averageClause,
        String nextPeriodClause,
        boolean bothWays,
        @Nullable Localized note) {}
