package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** Energy agreed without a meter. */
public record UnmeteredUsage(Readings readings, boolean sirens) implements Usage {
    /** What the installation feeds. */
    public enum Kind implements Identified {
        APPLIANCES,
        SIRENS,
        CATHODIC;

        public boolean offeredBy(Rules.Unmetered rule) {
            return this == APPLIANCES
                    || (this == SIRENS ? rule.sirenKwhMonthly() : rule.lowestCathodicFactor()) != null;
        }
    }

    public static UnmeteredUsage appliances(DateRange period, BigDecimal kw, BigDecimal hours, Rules.Unmetered rule) {
        if (hours.compareTo(hoursIn(period)) > 0) {
            throw InputException.of("input.too-many-hours", hours, hoursIn(period))
                    .about(Subject.AGREED_HOURS);
        }
        return of(period, kw.multiply(hours), false, Notice.info("bill.notice.unmetered", kw, hours, rule.clause()));
    }

    public static UnmeteredUsage sirens(DateRange period, int motors, Rules.Unmetered rule) {
        BigDecimal monthly = offered(rule.sirenKwhMonthly());
        int months = period.roundedMonths();
        return of(
                period,
                monthly.multiply(BigDecimal.valueOf((long) motors * months)),
                true,
                Notice.info("bill.notice.sirens", motors, monthly, months, rule.clause()));
    }

    public static UnmeteredUsage cathodic(DateRange period, BigDecimal kw, BigDecimal factor, Rules.Unmetered rule) {
        BigDecimal lowest = offered(rule.lowestCathodicFactor());
        if (factor.compareTo(lowest) < 0 || factor.compareTo(BigDecimal.ONE) > 0) {
            throw InputException.of("input.cathodic-factor", factor, lowest).about(Subject.CATHODIC_FACTOR);
        }
        return of(
                period,
                kw.multiply(hoursIn(period)).multiply(factor),
                false,
                Notice.info("bill.notice.cathodic", kw, hoursIn(period), factor, rule.clause()));
    }

    private static BigDecimal offered(@Nullable BigDecimal figure) {
        if (figure == null) {
            throw InputException.unsupported("input.no-rule.unmetered").about(Subject.UNMETERED_USE);
        }
        return figure;
    }

    private static BigDecimal hoursIn(DateRange period) {
        return BigDecimal.valueOf(period.hours());
    }

    private static UnmeteredUsage of(DateRange period, BigDecimal kwh, boolean sirens, Notice working) {
        return new UnmeteredUsage(new Readings(period, Map.of(Zone.ALL_DAY, kwh), List.of(working)), sirens);
    }

    @Override
    public DateRange period() {
        return readings.period();
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return readings.energy(schedule);
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        return readings.remarks();
    }
}
