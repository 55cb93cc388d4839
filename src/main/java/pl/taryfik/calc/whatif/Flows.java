package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.usage.LoadProfile;

/** What passes the meter in each hour of some days, in millionths of a kWh. An hour without data has neither. */
public final class Flows {
    private final DateRange range;
    private final long[] imported;
    private final long[] exported;

    /** Keeps the arrays. An import may be {@link LoadProfile#MISSING}. */
    Flows(DateRange range, long[] imported, long[] exported) {
        this.range = range;
        this.imported = imported;
        this.exported = exported;
    }

    public static Flows of(DateRange range, LoadProfile imported, @Nullable LoadProfile exported) {
        long[] drawn = hours(range, imported);
        long[] fed = exported == null ? new long[drawn.length] : hours(range, exported);
        for (int hour = 0; hour < fed.length; hour++) {
            // An hour with export alone has been metered.
            fed[hour] = Math.max(0, fed[hour]);
            drawn[hour] = fed[hour] > 0 ? Math.max(0, drawn[hour]) : drawn[hour];
        }
        return new Flows(range, drawn, fed);
    }

    static long[] hours(DateRange range, LoadProfile profile) {
        long start = range.startHour();
        long[] hours = new long[(int) range.hours()];
        Arrays.setAll(
                hours,
                hour -> profile.hasHour(start + hour)
                        ? profile.sumHours(start + hour, start + hour + 1)
                        : LoadProfile.MISSING);
        return hours;
    }

    public DateRange range() {
        return range;
    }

    public int size() {
        return imported.length;
    }

    public boolean has(int hour) {
        return imported[hour] >= 0;
    }

    public long imported(int hour) {
        return Math.max(0, imported[hour]);
    }

    public long exported(int hour) {
        return exported[hour];
    }

    public BigDecimal importedKwh() {
        return LoadProfile.toKwh(
                IntStream.range(0, size()).mapToLong(this::imported).sum());
    }

    public BigDecimal exportedKwh() {
        return LoadProfile.toKwh(LongStream.of(exported).sum());
    }

    public LoadProfile importProfile() {
        return LoadProfile.of(range.startMinute(), 60, imported);
    }

    public LoadProfile exportProfile() {
        return LoadProfile.of(range.startMinute(), 60, exported);
    }

    /** Energy given to the home first spares import, and is then exported; energy taken, the other way round. */
    public Flows given(long[] energy) {
        long[] drawn = imported.clone();
        long[] fed = exported.clone();
        for (int hour = 0; hour < drawn.length; hour++) {
            long given = energy[hour];
            if (given != 0 && drawn[hour] >= 0) {
                long spared = given > 0 ? Math.min(given, drawn[hour]) : Math.min(0, given + fed[hour]);
                drawn[hour] -= spared;
                fed[hour] += given - spared;
            }
        }
        return new Flows(range, drawn, fed);
    }

    /** With a load added. */
    public Flows plus(LoadProfile load) {
        return given(LongStream.of(hours(range, load))
                .map(value -> -Math.max(0, value))
                .toArray());
    }
}
