package pl.taryfik.calc.billing;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.usage.Usage;

/**
 * What happens to the contract during the period.
 *
 * @param starts whether the period's first day begins the contract
 * @param ends whether its last day ends it
 * @param powerLowered whether contracted power was lowered earlier in the tariff year
 */
public record Term(
        boolean starts,
        boolean ends,
        boolean powerLowered,
        @Nullable Amendment amendment) {
    public static final Term RUNNING = new Term(false, false, false, null);

    /**
     * Another power or group from a day inside the period.
     *
     * @param readings the use from that day on, where a new group's registers were read; the bill's own usage then
     *     ends the day before
     */
    public record Amendment(
            LocalDate from, Contract contract, @Nullable Usage readings) {}
}
