package pl.taryfik.calc.usage;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Memo;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** The zone that a meter file itself gives to each hour. What the labels are called does not matter. */
public final class ZoneLabels implements FileZones {

    /** How many different labels are told apart. */
    public static final int MOST = 7;

    private record Asked(ZoneSchedule schedule, DateRange range) {}

    private final LoadProfile numbers;
    private final Memo<Asked, Integer> answers = new Memo<>(256);

    /** {@code numbers} has hourly values below {@link #MOST}, one for each label. */
    public ZoneLabels(LoadProfile numbers) {
        this.numbers = numbers;
    }

    public LoadProfile numbers() {
        return numbers;
    }

    /** The hours that lie in another zone than their label's, with labels and zones paired as well as they can be. */
    public int hoursAgainst(ZoneSchedule schedule, DateRange range) {
        return answers.get(new Asked(schedule, range), () -> count(schedule, range));
    }

    private int count(ZoneSchedule schedule, DateRange range) {
        int[][] hours = new int[schedule.zones().size()][MOST];
        long first = numbers.startMinute() / 60;
        schedule.visit(range, (day, from, to, zone) -> {
            for (long hour = Math.max(from, first); hour < Math.min(to, first + numbers.size()); hour++) {
                long label = numbers.value((int) (hour - first));
                if (label != LoadProfile.MISSING) {
                    hours[zone][(int) label]++;
                }
            }
        });
        return Arrays.stream(hours).flatMapToInt(Arrays::stream).sum() - mostAgreeing(hours, 0, 0);
    }

    /** Gives each zone from this one on a label that is not yet {@code taken}, or none. */
    private static int mostAgreeing(int[][] hours, int zone, int taken) {
        if (zone == hours.length) {
            return 0;
        }
        int most = mostAgreeing(hours, zone + 1, taken);
        for (int label = 0; label < MOST; label++) {
            if (hours[zone][label] > 0 && (taken & (1 << label)) == 0) {
                most = Math.max(most, hours[zone][label] + mostAgreeing(hours, zone + 1, taken | (1 << label)));
            }
        }
        return most;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ZoneLabels labels && numbers.equals(labels.numbers);
    }

    @Override
    public int hashCode() {
        return numbers.hashCode();
    }
}
