package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.ZoneEnergy;

/**
 * The days of a bill on which the contract stays the same.
 *
 * @param energy running totals from the leg's first day, losses included
 * @param rounded the same as billed, so that the parts of a period always sum to its whole
 * @param lowered whether the fixed rate bears the surcharge for lowered power
 */
record Leg(
        Contract contract,
        DateRange period,
        Edge start,
        Edge end,
        boolean lowered,
        ZoneSchedule schedule,
        ZoneEnergy energy,
        ZoneEnergy rounded,
        List<RateBook> books,
        Settings settings,
        DynamicEnergy dynamic) {
    /** What the leg begins or ends with. */
    enum Edge {
        RUNNING,
        CONTRACT,
        AMENDMENT
    }

    /** The same days and rates, for other kWh. */
    Leg billing(ZoneEnergy other) {
        ZoneEnergy billed = other.rounded(settings::round);
        return new Leg(contract, period, start, end, lowered, schedule, billed, billed, books, settings, dynamic);
    }

    List<Zone> zones() {
        return schedule.zones();
    }

    /** The billed kWh of a zone, or of all zones where it is null. */
    BigDecimal kwh(@Nullable Zone zone, DateRange range) {
        return zone != null ? rounded.within(zone, range) : rounded.total(zones(), range);
    }

    /** A charge's runs in every book. */
    List<Run> runs(Charge charge, @Nullable Zone zone) {
        List<Run> runs = new ArrayList<>();
        books.forEach(book -> runs.addAll(book.runs(charge, zone)));
        return runs;
    }

    BigDecimal powerKw() {
        return requireNonNull(contract.supply().powerKw());
    }
}
