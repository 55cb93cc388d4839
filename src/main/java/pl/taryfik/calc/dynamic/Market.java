package pl.taryfik.calc.dynamic;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.HourlyShape;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.ZoneEnergy;

/**
 * What a dynamic price is reckoned from.
 *
 * @param typical shapes use whose hours were not measured; without it, all hours of a zone are alike
 */
public record Market(MarketPrices prices, @Nullable TypicalDays typical) {

    public static final Market NONE = new Market(MarketPrices.NONE, null);

    /**
     * The likely hours of some days' use, with each zone's total kept.
     *
     * @param exportedKwh a prosumer's, whose import falls less in the sunny hours
     */
    public LoadProfile likelyHours(DateRange days, ZoneEnergy energy, ZoneSchedule schedule, BigDecimal exportedKwh) {
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        schedule.zones().forEach(zone -> kwh.put(zone, energy.within(zone, days)));
        if (typical == null) {
            return HourlyShape.even(days, schedule.calendar()).scaledTo(kwh, schedule);
        }
        HourlyShape shape = typical.shape(days, schedule.calendar());
        if (exportedKwh.signum() > 0) {
            shape = shape.beside(
                    typical.sun().shape(days, schedule.calendar()),
                    Decimals.ratio(exportedKwh, Decimals.sum(kwh.values())).doubleValue());
        }
        return shape.scaledTo(kwh, schedule);
    }
}
