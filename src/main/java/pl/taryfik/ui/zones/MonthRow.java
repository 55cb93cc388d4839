package pl.taryfik.ui.zones;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Zone;

/**
 * One line of the table of kWh and złoty by zone and month. Złoty are rounded in each cell, so that the sums add up.
 *
 * @param month null for the line of totals
 */
record MonthRow(@Nullable YearMonth month, Map<Zone, Costing.Amount> amounts, long missingMinutes) {
    /** A line for each month of the period, and then their totals. */
    static List<MonthRow> all(ZonedUsage usage, ZonePrices prices) {
        Costing costing = new Costing(usage, prices);
        List<MonthRow> rows = new ArrayList<>();
        Map<Zone, Costing.Amount> totals = new TreeMap<>();
        for (Slice month : Grain.MONTH.bars(usage, usage.startMinute(), usage.endMinute())) {
            Map<Zone, Costing.Amount> amounts = costing.of(month);
            amounts.replaceAll((zone, exact) ->
                    new Costing.Amount(exact.kwh(), Money.of(exact.zloty()).amount()));
            amounts.forEach((zone, amount) -> totals.merge(zone, amount, Costing.Amount::plus));
            rows.add(new MonthRow(YearMonth.from(month.days().from()), amounts, month.missingMinutes()));
        }
        rows.add(new MonthRow(
                null, totals, rows.stream().mapToLong(MonthRow::missingMinutes).sum()));
        return rows;
    }

    Costing.Amount in(Zone zone) {
        return amounts.getOrDefault(zone, Costing.Amount.ZERO);
    }

    Costing.Amount sum() {
        return Costing.Amount.sum(amounts.values());
    }
}
