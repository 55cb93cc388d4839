package pl.taryfik.calc.fees;

import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/** How often a customer may change group, and for how long new rates allow a change regardless. */
public record GroupChange(int months, @Nullable Integer daysAfterNewRates, List<Exit> exceptions) {
    /** A rule of their own for leaving some groups. */
    public record Exit(List<String> groups, String clause, Localized rule) {}

    /** The first day, from {@code wanted} on, on which a change may be asked for. */
    public LocalDate earliest(LocalDate lastChange, LocalDate wanted, LocalDate newRates) {
        LocalDate regular = Collections.max(List.of(wanted, lastChange.plusMonths(months)));
        if (daysAfterNewRates == null
                || !lastChange.isBefore(newRates)
                || wanted.isAfter(newRates.plusDays(daysAfterNewRates))) {
            return regular;
        }
        return Collections.min(List.of(regular, Collections.max(List.of(wanted, newRates))));
    }
}
