package pl.taryfik.ui.zones;

import java.time.LocalTime;
import java.time.Month;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoField;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.text.Texts;

/** The labelled moments of a timeline's axis. */
final class TimeTicks {
    /** {@code minute} counts from the epoch. */
    record Tick(long minute, String label) {}

    private record Spacing(Grain grain, int every) {
        /** Counted from a fixed origin, so that the same ticks stay while the view pans. */
        long count(ZonedDateTime time) {
            if (grain.withinDay()) {
                return time.getHour();
            }
            return grain.equals(Grain.MONTH)
                    ? time.getLong(ChronoField.PROLEPTIC_MONTH)
                    : time.toLocalDate().toEpochDay() / (grain.minutes() / Grain.DAY.minutes());
        }
    }

    private static final List<Spacing> SPACINGS = List.of(
            new Spacing(Grain.QUARTER, 1),
            new Spacing(Grain.HOUR, 1),
            new Spacing(Grain.HOUR, 3),
            new Spacing(Grain.HOUR, 6),
            new Spacing(Grain.HOUR, 12),
            new Spacing(Grain.DAY, 1),
            new Spacing(Grain.DAY, 2),
            new Spacing(Grain.WEEK, 1),
            new Spacing(Grain.WEEK, 2),
            new Spacing(Grain.MONTH, 1),
            new Spacing(Grain.MONTH, 3),
            new Spacing(Grain.MONTH, 6),
            new Spacing(Grain.MONTH, 12),
            new Spacing(Grain.MONTH, 60));

    private TimeTicks() {}

    static List<Tick> of(Viewport view, double most, Texts texts) {
        Spacing spacing = SPACINGS.stream()
                .filter(each -> view.span() / each.grain().minutes() / each.every() <= most)
                .findFirst()
                .orElse(SPACINGS.get(SPACINGS.size() - 1));
        boolean monthly = spacing.grain().equals(Grain.MONTH);
        List<Tick> ticks = new ArrayList<>();
        for (long minute : spacing.grain().edges(view.firstMinute(), view.endMinute())) {
            ZonedDateTime time = Warsaw.timeAt(minute);
            long count = spacing.count(time);
            if (minute >= view.from() && minute < view.to() && count % spacing.every() == 0) {
                ticks.add(new Tick(minute, label(time, monthly, texts)));
            }
        }
        return ticks;
    }

    private static String label(ZonedDateTime time, boolean monthly, Texts texts) {
        if (monthly) {
            return time.getMonth() == Month.JANUARY
                    ? String.valueOf(time.getYear())
                    : texts.abbreviated(time.getMonth());
        }
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.getDayOfMonth() + " " + texts.abbreviated(time.getMonth())
                : texts.of(time.toLocalTime());
    }
}
