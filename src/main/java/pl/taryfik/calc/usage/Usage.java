package pl.taryfik.calc.usage;

import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** A customer's consumption over a period. */
public interface Usage {
    DateRange period();

    /** The consumption divided among a schedule's zones. */
    ZoneEnergy energy(ZoneSchedule schedule);

    /** What a bill under this schedule should say about the consumption. */
    default List<Notice> notices(ZoneSchedule schedule) {
        return List.of();
    }

    /** Whether it feeds alarm sirens, which bear no fixed network charge. */
    default boolean sirens() {
        return false;
    }

    /** Profiles that add up to its hours, measured or likely; none where those are not known. */
    default List<LoadProfile> hours() {
        return intervals().map(data -> List.of(data.consumption())).orElse(List.of());
    }

    /** The measured intervals behind it, where there are any. */
    default Optional<MeterData> intervals() {
        return Optional.empty();
    }
}
