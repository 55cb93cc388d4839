package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.HourlyShape;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.TypicalDays;

/** Hours for a home of which only totals, or only a part of the year, are known: a typical use beside the usual roof. */
public record LikelyHours(TypicalDays typical, PolishCalendar calendar) {
    // As a multiple of the use.
    private static final double LARGEST_ROOF = 64;
    private static final int STEPS = 24;

    // Energy that was typed for a zone must fall somewhere in it.
    private static final double TRACE = 1e-6;

    /** Multiples of the typical use and of the usual roof. */
    private record Fit(double use, double roof) {}

    /** With exactly these kWh in each zone. */
    public Flows of(
            DateRange days, ZoneSchedule schedule, Map<Zone, BigDecimal> imported, Map<Zone, BigDecimal> exported) {
        double[] balance = balance(days, fit(days, Decimals.sum(imported.values()), Decimals.sum(exported.values())));
        BiFunction<Integer, Map<Zone, BigDecimal>, LoadProfile> side = (sign, kwh) -> HourlyShape.of(
                        days,
                        Arrays.stream(balance)
                                .map(value -> Math.max(0, sign * value) + TRACE)
                                .toArray())
                .scaledTo(kwh, schedule);
        return Flows.of(days, side.apply(1, imported), side.apply(-1, exported));
    }

    /**
     * The year that ends with the flows, with the hours that they lack filled in. Without panels, each hour of a working
     * day and of a day off keeps its known share of the use.
     */
    Flows year(Flows known) {
        DateRange year = DateRange.yearTo(known.range().to());
        Flows last = Flows.of(year, known.importProfile(), known.exportProfile());
        if (IntStream.range(0, last.size()).allMatch(last::has)) {
            return last;
        }
        Fit fit = fit(year, last::has, last.importedKwh(), last.exportedKwh());
        double[] balance = balance(year, fit);
        int[] kinds = kinds(year);
        double[] seen = new double[48];
        double[] expected = new double[48];
        IntStream.range(0, last.size()).filter(last::has).forEach(hour -> {
            seen[kinds[hour]] += last.imported(hour);
            expected[kinds[hour]] += balance[hour];
        });
        long[] imported = new long[last.size()];
        long[] exported = new long[last.size()];
        for (int hour = 0; hour < imported.length; hour++) {
            double habit = fit.roof() > 0 || expected[kinds[hour]] <= 0 ? 1 : seen[kinds[hour]] / expected[kinds[hour]];
            imported[hour] = last.has(hour) ? last.imported(hour) : Math.round(Math.max(0, balance[hour] * habit));
            exported[hour] = last.has(hour) ? last.exported(hour) : Math.round(Math.max(0, -balance[hour]));
        }
        return new Flows(year, imported, exported);
    }

    /** Each hour on the clock, and 24 more on a day off. */
    private int[] kinds(DateRange days) {
        return Arrays.stream(HourlyShape.of(
                                days, calendar, day -> hour -> hour + (day.kind() == DayKind.WORKING ? 0 : 24))
                        .weights())
                .mapToInt(kind -> (int) kind)
                .toArray();
    }

    private Fit fit(DateRange days, BigDecimal imported, BigDecimal exported) {
        return fit(days, hour -> true, imported, exported);
    }

    /** The sizes that give this import and export in the counted hours. */
    private Fit fit(DateRange days, IntPredicate counted, BigDecimal imported, BigDecimal exported) {
        int[] hours = IntStream.range(0, (int) days.hours()).filter(counted).toArray();
        double[] use = typical.shape(days, calendar).weights();
        long[] sun = Roof.USUAL.hours(typical.sunlight(), days);
        double drawn = imported.movePointRight(LoadProfile.SCALE).doubleValue();
        double fed = exported.movePointRight(LoadProfile.SCALE).doubleValue();
        double sunSum = IntStream.of(hours).mapToDouble(hour -> sun[hour]).sum();
        double low = 0;
        double high = fed == 0 || sunSum == 0
                ? 0
                : LARGEST_ROOF
                        * IntStream.of(hours).mapToDouble(hour -> use[hour]).sum()
                        / sunSum;
        double through = 0;
        for (int step = 0; step < (high == 0 ? 1 : STEPS); step++) {
            double size = (low + high) / 2;
            double in = 0;
            double out = 0;
            for (int hour : hours) {
                in += Math.max(0, use[hour] - size * sun[hour]);
                out += Math.max(0, size * sun[hour] - use[hour]);
            }
            through = in + out;
            if (out * drawn < in * fed) {
                low = size;
            } else {
                high = size;
            }
        }
        double scale = through == 0 ? 0 : (drawn + fed) / through;
        return new Fit(scale, scale * low);
    }

    /** Import, or below zero export, in millionths of a kWh. */
    private double[] balance(DateRange days, Fit fit) {
        double[] use = typical.shape(days, calendar).weights();
        long[] sun = Roof.USUAL.hours(typical.sunlight(), days);
        Arrays.setAll(use, hour -> fit.use() * use[hour] - fit.roof() * sun[hour]);
        return use;
    }
}
