package pl.taryfik.calc.prosumer;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;

/**
 * What is left of one month's export: kWh of a zone in a bank, or złote in a deposit.
 *
 * @param month null for an opening amount without a date, which does not expire
 * @param zone null in a deposit
 * @param whole what was credited at first
 */
public record Lot(@Nullable YearMonth month, @Nullable Zone zone, BigDecimal left, BigDecimal whole) {
    static final Comparator<Lot> OLDEST_FIRST =
            Comparator.comparing(lot -> requireNonNullElse(lot.month(), YearMonth.of(0, 1)));

    Lot less(BigDecimal taken) {
        return new Lot(month, zone, left.subtract(taken), whole);
    }
}
