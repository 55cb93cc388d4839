package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.LongUnaryOperator;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Memos;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/**
 * Energy in equal intervals, in millionths of a kWh (or kvarh). It is held as running totals, so that the sum of any
 * stretch is one subtraction.
 */
public final class LoadProfile {
    /** Marks an interval with no value, which is not the same as zero. */
    public static final long MISSING = -1;

    /** The decimals of a kWh that a value holds. */
    public static final int SCALE = 6;

    // Enough for every group and meter setting that the adviser tries on one keystroke.
    private static final Memos.Kind<Division, ZoneEnergy> DIVISIONS = new Memos.Kind<>(32);
    private static final Memos.Kind<Against, Exchange> BALANCES = new Memos.Kind<>(1);

    private final long firstInterval;
    private final int stepMinutes;
    private final int perHour;
    private final long[] runningTotals;
    private final long highest;
    private final BitSet missing = new BitSet();

    private final Memos memos = new Memos();

    // Worked out on first use. Threads that race for it find the same immutable value.
    private @Nullable DateRange span;

    private record Division(ZoneSchedule schedule, DateRange range) {}

    private record Against(LoadProfile export, Balancing given) {}

    private LoadProfile(long startMinute, int stepMinutes, long[] values, long unit) {
        if (stepMinutes <= 0 || 60 % stepMinutes != 0 || startMinute % stepMinutes != 0 || values.length == 0) {
            throw new IllegalArgumentException(
                    "A profile needs values, a step that divides the hour and a start on that step");
        }
        this.firstInterval = startMinute / stepMinutes;
        this.stepMinutes = stepMinutes;
        this.perHour = 60 / stepMinutes;
        long[] totals = new long[values.length + 1];
        long sum = 0;
        long most = 0;
        for (int index = 0; index < values.length; index++) {
            long value = values[index];
            if (value >= 0) {
                most = Math.max(most, value);
                sum = Math.addExact(sum, value * unit);
            } else if (value == MISSING) {
                missing.set(index);
            } else {
                throw new IllegalArgumentException("Interval " + index + " is negative");
            }
            totals[index + 1] = sum;
        }
        this.runningTotals = totals;
        // Where the largest value fits, every product above did.
        this.highest = Math.multiplyExact(most, unit);
    }

    /** {@code startMinute} counts from 1970-01-01T00:00Z. */
    public static LoadProfile of(long startMinute, int stepMinutes, long[] values) {
        return new LoadProfile(startMinute, stepMinutes, values, 1);
    }

    /** As {@link #of}, from values in watt-hours. */
    public static LoadProfile ofWattHours(long startMinute, int stepMinutes, long[] wattHours) {
        return new LoadProfile(startMinute, stepMinutes, wattHours, 1000);
    }

    public static BigDecimal toKwh(long millionths) {
        return BigDecimal.valueOf(millionths, SCALE);
    }

    public long startMinute() {
        return firstInterval * stepMinutes;
    }

    /** The minute at which the last interval ends. */
    public long endMinute() {
        return (firstInterval + size()) * stepMinutes;
    }

    public int stepMinutes() {
        return stepMinutes;
    }

    /** The number of intervals, with and without a value. */
    public int size() {
        return runningTotals.length - 1;
    }

    /** The value of an interval, or {@link #MISSING}. */
    public long value(int index) {
        return missing.get(index) ? MISSING : runningTotals[index + 1] - runningTotals[index];
    }

    public long[] values() {
        long[] values = new long[size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = runningTotals[index + 1] - runningTotals[index];
        }
        missing.stream().forEach(index -> values[index] = MISSING);
        return values;
    }

    /** The largest value of any interval. */
    public long highest() {
        return highest;
    }

    /** With every value that is not missing changed. */
    public LoadProfile mapped(LongUnaryOperator change) {
        return of(
                startMinute(),
                stepMinutes,
                LongStream.of(values())
                        .map(value -> value == MISSING ? value : change.applyAsLong(value))
                        .toArray());
    }

    public BigDecimal totalKwh() {
        return toKwh(runningTotals[size()]);
    }

    /** The civil days that the profile touches. */
    public DateRange span() {
        DateRange days = span;
        if (days == null) {
            days = new DateRange(
                    Warsaw.timeAt(startMinute()).toLocalDate(),
                    Warsaw.timeAt(endMinute() - 1).toLocalDate());
            span = days;
        }
        return days;
    }

    /** The sum over half-open epoch hours; what is missing or outside the profile adds nothing. */
    public long sumHours(long fromHour, long toHour) {
        return runningTotals[indexAt(toHour * perHour)] - runningTotals[indexAt(fromHour * perHour)];
    }

    /** The sum over half-open epoch minutes that lie on the profile's step. */
    public long sumMinutes(long fromMinute, long toMinute) {
        return runningTotals[indexAt(toMinute / stepMinutes)] - runningTotals[indexAt(fromMinute / stepMinutes)];
    }

    /** How many intervals in half-open epoch minutes have no value, those outside the profile included. */
    public long missingIn(long fromMinute, long toMinute) {
        int first = indexAt(fromMinute / stepMinutes);
        int end = indexAt(toMinute / stepMinutes);
        return (toMinute - fromMinute) / stepMinutes
                - (end - first)
                + missing.get(first, end).cardinality();
    }

    /** Whether any interval of an epoch hour has a value. */
    public boolean hasHour(long epochHour) {
        return missing.nextClearBit(indexAt(epochHour * perHour)) < indexAt((epochHour + 1) * perHour);
    }

    public long missingIn(DateRange range) {
        return missingIn(range.startMinute(), range.endMinute());
    }

    /** An hour's highest 15-minute mean power, or the mean of a longer step, in millionths of a kW. */
    public long peakPower(long epochHour) {
        int window = 15 % stepMinutes == 0 ? 15 / stepMinutes : 1;
        long highest = 0;
        for (long first = epochHour * perHour; first < (epochHour + 1) * perHour; first += window) {
            highest = Math.max(highest, runningTotals[indexAt(first + window)] - runningTotals[indexAt(first)]);
        }
        return highest * perHour / window;
    }

    /** What has been worked out from this profile. */
    public Memos memos() {
        return memos;
    }

    /** The profile's running totals per zone over a range of days. */
    public ZoneEnergy byZone(ZoneSchedule schedule, DateRange range) {
        return memos.get(DIVISIONS, new Division(schedule, range), () -> divide(schedule, range));
    }

    /** This import set against an export, hour by hour. */
    Exchange against(LoadProfile export, Balancing given) {
        return memos.get(BALANCES, new Against(export, given), () -> Exchange.balance(this, export, given));
    }

    private ZoneEnergy divide(ZoneSchedule schedule, DateRange range) {
        List<Zone> zones = schedule.zones();
        long[][] totals = new long[zones.size()][range.days() + 1];
        schedule.visit(range, (day, fromHour, toHour, zone) -> totals[zone][day + 1] += sumHours(fromHour, toHour));
        for (long[] daily : totals) {
            for (int day = 1; day < daily.length; day++) {
                daily[day] += daily[day - 1];
            }
        }
        long dayBefore = range.from().toEpochDay() - 1;
        return (zone, day) -> toKwh(totals[zones.indexOf(zone)][(int) (day.toEpochDay() - dayBefore)]);
    }

    private int indexAt(long interval) {
        long index = interval - firstInterval;
        return index <= 0 ? 0 : index < runningTotals.length ? (int) index : runningTotals.length - 1;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this
                || (other instanceof LoadProfile profile
                        && firstInterval == profile.firstInterval
                        && stepMinutes == profile.stepMinutes
                        && missing.equals(profile.missing)
                        && Arrays.equals(runningTotals, profile.runningTotals));
    }

    @Override
    public int hashCode() {
        return Objects.hash(firstInterval, stepMinutes, size(), runningTotals[size()]);
    }
}
