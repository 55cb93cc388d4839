package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;

/** Relative weights of a range's hours, from which a profile of any total can be cut. */
public final class HourlyShape {
    // As a multiple of the use.
    private static final double LARGEST_ROOF = 16;
    private static final int ROOF_STEPS = 12;
    // A mean day has no dull spells, in which a part of the use is imported even at noon.
    private static final double UNDER_CLOUD = 0.15;

    private final DateRange range;
    private final long startHour;
    private final double[] weights;

    private HourlyShape(DateRange range, long startHour, double[] weights) {
        this.range = range;
        this.startHour = startHour;
        this.weights = weights;
    }

    /** {@code weight} gives each day's weight by the hour on the clock. */
    public static HourlyShape of(
            DateRange range, PolishCalendar calendar, Function<PolishCalendar.Day, IntToDoubleFunction> weight) {
        long start = range.startHour();
        double[] weights = new double[(int) range.hours()];
        for (PolishCalendar.Day day : calendar.days(range)) {
            IntToDoubleFunction byHour = weight.apply(day);
            for (int hour = 0; hour < day.hours(); hour++) {
                int onClock = day.hours() == 24
                        ? hour
                        : Warsaw.timeAt((day.startHour() + hour) * 60).getHour();
                weights[(int) (day.startHour() - start) + hour] = byHour.applyAsDouble(onClock);
            }
        }
        return new HourlyShape(range, start, weights);
    }

    /** With a weight for each hour of the range. */
    public static HourlyShape of(DateRange range, double[] weights) {
        return new HourlyShape(range, range.startHour(), weights.clone());
    }

    public double[] weights() {
        return weights.clone();
    }

    public static HourlyShape even(DateRange range, PolishCalendar calendar) {
        return of(range, calendar, day -> hour -> 1);
    }

    /** The part of a yearly figure that falls in this shape, judged against a whole year's shape. */
    BigDecimal partOf(BigDecimal yearlyKwh, HourlyShape year) {
        return yearlyKwh.multiply(BigDecimal.valueOf(sum() / year.sum())).setScale(3, RoundingMode.HALF_UP);
    }

    /** A profile of this shape with exactly this total. */
    public LoadProfile scaledTo(BigDecimal kwh) {
        return cut(new int[weights.length], List.of(kwh));
    }

    /** A profile of this shape within each zone, with exactly these zone totals where the zone has any hours. */
    public LoadProfile scaledTo(Map<Zone, BigDecimal> kwh, ZoneSchedule schedule) {
        int[] zoneOfHour = new int[weights.length];
        schedule.visit(
                range,
                (day, from, to, zone) ->
                        Arrays.fill(zoneOfHour, (int) (from - startHour), (int) (to - startHour), zone));
        return cut(
                zoneOfHour,
                schedule.zones().stream()
                        .map(zone -> kwh.getOrDefault(zone, BigDecimal.ZERO))
                        .toList());
    }

    /** What is left to import beside panels that are just large enough to export {@code exportPerImport} as much. */
    public HourlyShape beside(HourlyShape sun, double exportPerImport) {
        double low = 0;
        double high = LARGEST_ROOF * sum() / sun.sum();
        for (int step = 0; step < ROOF_STEPS; step++) {
            double size = (low + high) / 2;
            double drawn = 0;
            double fed = 0;
            for (int hour = 0; hour < weights.length; hour++) {
                double balance = weights[hour] - size * sun.weights[hour];
                drawn += Math.max(0, balance);
                fed += Math.max(0, -balance);
            }
            if (fed < exportPerImport * drawn) {
                low = size;
            } else {
                high = size;
            }
        }
        double[] left = new double[weights.length];
        for (int hour = 0; hour < weights.length; hour++) {
            left[hour] = Math.max(UNDER_CLOUD * weights[hour], weights[hour] - low * sun.weights[hour]);
        }
        return new HourlyShape(range, startHour, left);
    }

    private double sum() {
        double sum = 0;
        for (double weight : weights) {
            sum += weight;
        }
        return sum;
    }

    private LoadProfile cut(int[] partOfHour, List<BigDecimal> totals) {
        long[] values = new long[weights.length];
        for (int part = 0; part < totals.size(); part++) {
            long total = totals.get(part)
                    .setScale(LoadProfile.SCALE, RoundingMode.HALF_UP)
                    .unscaledValue()
                    .longValueExact();
            double whole = 0;
            for (int hour = 0; hour < weights.length; hour++) {
                whole += partOfHour[hour] == part ? weights[hour] : 0;
            }
            // Running totals are rounded, so the last hour lands on the total.
            double soFar = 0;
            long given = 0;
            for (int hour = 0; hour < weights.length && whole > 0; hour++) {
                if (partOfHour[hour] == part) {
                    soFar += weights[hour];
                    long due = soFar >= whole ? total : Math.min(total, Math.round(total * (soFar / whole)));
                    values[hour] = due - given;
                    given = due;
                }
            }
        }
        return LoadProfile.of(startHour * 60, 60, values);
    }
}
