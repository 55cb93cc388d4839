package pl.taryfik.calc.tariff;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The rates of one charge that a document prints in one unit.
 *
 * @param clause where the figures stand; {@code {area}} stands for the area's own section
 * @param rule the clause that says how the charge is reckoned
 * @param billedWith the charge whose rate this one is added to, in place of a line of its own
 * @param until the last day on which the charge exists, where it ends before the tariff
 * @param source where it differs from the tariff's
 */
public record RateTable(
        Charge charge,
        Scope scope,
        RateUnit unit,
        String clause,
        @Nullable String rule,
        @Nullable Charge billedWith,
        @Nullable LocalDate until,
        @Nullable Source source,
        List<Rate> rates) {

    public String clauseIn(@Nullable Area area) {
        return area == null ? clause : clause.replace("{area}", area.clause());
    }

    /** With one group's rows, made to hold for any. */
    public RateTable lentFrom(String group) {
        return new RateTable(
                charge,
                scope,
                unit,
                clause,
                rule,
                billedWith,
                until,
                source,
                rates.stream()
                        .filter(rate -> rate.covers(group))
                        .map(Rate::forAnyGroup)
                        .toList());
    }

    public boolean endedBy(LocalDate day) {
        return until != null && day.isAfter(until);
    }
}
