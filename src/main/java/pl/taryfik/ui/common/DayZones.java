package pl.taryfik.ui.common;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** One day's zones as unbroken stretches of the clock, with the gross price of a kWh where it is known. */
public record DayZones(LocalDate date, List<Stretch> stretches, Map<Zone, BigDecimal> prices) {
    /** Hours on the civil clock, half-open. */
    public record Stretch(int from, int to, Zone zone) {}

    public static DayZones of(ZoneSchedule schedule, LocalDate date, Map<Zone, BigDecimal> prices) {
        List<Stretch> stretches = new ArrayList<>();
        for (int hour = 0; hour < 24; hour++) {
            Zone zone = schedule.at(date.atTime(hour, 0).atZone(Warsaw.ZONE).toEpochSecond() / 3600)
                    .zone();
            int last = stretches.size() - 1;
            int from = last >= 0 && stretches.get(last).zone().equals(zone)
                    ? stretches.remove(last).from()
                    : hour;
            stretches.add(new Stretch(from, hour + 1, zone));
        }
        return new DayZones(date, List.copyOf(stretches), prices);
    }
}
