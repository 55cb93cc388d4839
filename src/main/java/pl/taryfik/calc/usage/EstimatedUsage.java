package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** A profile that was not measured but shaped like a typical household's. */
public record EstimatedUsage(LoadProfile profile, DateRange period) implements Usage {
    public static EstimatedUsage fromYearly(
            BigDecimal yearlyKwh, DateRange period, TypicalDays typical, PolishCalendar calendar) {
        HourlyShape shape = typical.shape(period, calendar);
        DateRange year = new DateRange(period.from(), period.from().plusDays(period.daysInYear() - 1));
        BigDecimal kwh = year.equals(period) ? yearlyKwh : shape.partOf(yearlyKwh, typical.shape(year, calendar));
        return new EstimatedUsage(shape.scaledTo(kwh), period);
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return profile.byZone(schedule, period);
    }

    @Override
    public List<LoadProfile> hours() {
        return List.of(profile);
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        return List.of(Notice.warning("bill.notice.estimate"));
    }
}
