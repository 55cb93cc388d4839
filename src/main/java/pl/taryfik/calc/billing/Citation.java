package pl.taryfik.calc.billing;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Trust;

/** Where a line's rate stands, the clause that says how it is applied, and how well the figure is attested. */
public record Citation(
        String tariffId,
        String tariffName,
        String clause,
        @Nullable String rule,
        Trust trust) {}
