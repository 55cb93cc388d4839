package pl.taryfik.calc.billing;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Trust;

/** Where a line's rate stands, the clause that says how it is applied, and how well the figure is attested. */
public record Citation(
        String tariffId,
        String tariffName,
        String clause,
        @Nullable String rule,
        Trust trust,
        boolean contractual) {
    /** Of a figure that is not from the customer's own contract. */
    public Citation(String tariffId, String tariffName, String clause, @Nullable String rule, Trust trust) {
        this(tariffId, tariffName, clause, rule, trust, false);
    }
}
