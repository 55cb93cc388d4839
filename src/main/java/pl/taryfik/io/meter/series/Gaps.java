package pl.taryfik.io.meter.series;

import java.math.BigDecimal;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.text.Texts;

/** The stretches without data in the days that a profile touches, and their filling on request. */
public final class Gaps {
    private static final int WEEKS_AROUND = 4;

    /** Half-open epoch minutes. */
    public record Gap(long from, long to) {}

    private Gaps() {}

    /** The hours before the first value of a day and after the last count too, so a part never passes for a day. */
    public static long missing(LoadProfile profile) {
        return profile.missingIn(profile.span());
    }

    public static List<Gap> of(LoadProfile profile) {
        List<Gap> gaps = new ArrayList<>();
        if (missing(profile) == 0) {
            return gaps;
        }
        LoadProfile days = wholeDays(profile);
        for (int index = 0; index < days.size(); index++) {
            int first = index;
            while (index < days.size() && days.value(index) == LoadProfile.MISSING) {
                index++;
            }
            if (index > first) {
                gaps.add(new Gap(minute(days, first), minute(days, index)));
            }
        }
        return gaps;
    }

    /** Gives each missing interval the mean of its time in the nearest weeks, or else days, and says so. */
    public static MeterData filled(MeterData data) {
        long missing = missing(data.consumption());
        if (missing == 0) {
            return data;
        }
        LoadProfile days = wholeDays(data.consumption());
        long[] values = days.values();
        long mean = days.sumMinutes(days.startMinute(), days.endMinute()) / Math.max(1, days.size() - missing);
        long carried = 0;
        for (int index = 0; index < values.length; index++) {
            if (values[index] == LoadProfile.MISSING) {
                ZonedDateTime time = Warsaw.timeAt(minute(days, index));
                long weekly = twiceNearest(days, time, 7, WEEKS_AROUND);
                long found = weekly >= 0 ? weekly : twiceNearest(days, time, 1, 6);
                // The odd half of a mean goes to the next interval, so that a filled day adds up to the mean of days.
                long twice = (found >= 0 ? found : 2 * mean) + carried;
                values[index] = twice / 2;
                carried = twice % 2;
            }
        }
        LoadProfile whole = LoadProfile.of(days.startMinute(), days.stepMinutes(), values);
        BigDecimal added = whole.totalKwh().subtract(days.totalKwh());
        List<Localized> warnings = new ArrayList<>(data.warnings());
        warnings.add(Texts.both(texts -> texts.get("meter.filled", missing, texts.number(added, 3))));
        return new MeterData(
                data.name(),
                whole,
                data.export(),
                data.inductive(),
                data.capacitive(),
                data.spread(),
                data.summary(),
                List.copyOf(warnings),
                data.zoneLabels(),
                data.balancing());
    }

    private static long twiceNearest(LoadProfile profile, ZonedDateTime time, long daysApart, int tries) {
        for (int distance = 1; distance <= tries; distance++) {
            long before = valueAt(profile, time.minusDays(daysApart * distance));
            long after = valueAt(profile, time.plusDays(daysApart * distance));
            if (before >= 0 || after >= 0) {
                return before >= 0 && after >= 0 ? before + after : 2 * Math.max(before, after);
            }
        }
        return LoadProfile.MISSING;
    }

    private static long valueAt(LoadProfile profile, ZonedDateTime time) {
        long index = (time.toEpochSecond() / 60 - profile.startMinute()) / profile.stepMinutes();
        return index < 0 || index >= profile.size() ? LoadProfile.MISSING : profile.value((int) index);
    }

    private static long minute(LoadProfile profile, int index) {
        return profile.startMinute() + (long) index * profile.stepMinutes();
    }

    private static LoadProfile wholeDays(LoadProfile profile) {
        long from = profile.span().startMinute();
        long to = profile.span().endMinute();
        long[] values = new long[(int) ((to - from) / profile.stepMinutes())];
        Arrays.fill(values, LoadProfile.MISSING);
        System.arraycopy(
                profile.values(),
                0,
                values,
                (int) ((profile.startMinute() - from) / profile.stepMinutes()),
                profile.size());
        return LoadProfile.of(from, profile.stepMinutes(), values);
    }
}
