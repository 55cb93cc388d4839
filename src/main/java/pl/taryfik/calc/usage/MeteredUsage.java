package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** The part of a meter's intervals that falls in a period. */
public record MeteredUsage(MeterData data, DateRange period) implements Usage {
    /** The key of the notice that the data hold export which no scheme credits. */
    public static final String UNCREDITED = "bill.notice.export";

    public MeteredUsage {
        DateRange span = data.consumption().span();
        if (span.overlap(period).isEmpty()) {
            throw InputException.of("input.outside-profile", period, span);
        }
    }

    @Override
    public ZoneEnergy energy(ZoneSchedule schedule) {
        return data.consumption().byZone(schedule, period);
    }

    @Override
    public List<Notice> notices(ZoneSchedule schedule) {
        List<Notice> notices = new ArrayList<>();
        LoadProfile profile = data.consumption();
        long missing = profile.missingIn(period);
        if (missing > 0) {
            BigDecimal minutes = BigDecimal.valueOf(missing * profile.stepMinutes());
            BigDecimal hours = Decimals.trimmed(Decimals.share(minutes, 1, 60), 2);
            long allHours = period.hours();
            notices.add(Notice.warning(
                    "bill.notice.gap", hours, allHours, Decimals.percentOf(hours, BigDecimal.valueOf(allHours), 1)));
        }
        if (data.spread() && schedule.zones().size() > 1) {
            notices.add(Notice.warning("bill.notice.spread"));
        }
        if (data.export() != null && data.export().totalKwh().signum() > 0) {
            notices.add(Notice.warning(UNCREDITED));
        }
        data.warnings().forEach(warning -> notices.add(Notice.warning("bill.notice.meter", warning)));
        return notices;
    }

    @Override
    public Optional<MeterData> intervals() {
        return data.spread() ? Optional.empty() : Optional.of(data);
    }
}
