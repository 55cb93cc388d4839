package pl.taryfik.calc.usage;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.DayKind;
import pl.taryfik.calc.tariff.PolishCalendar;

/** A standard household's use on a working day, a Saturday and a Sunday of midwinter and of midsummer. */
public record TypicalDays(Localized source, Season winter, Season summer, Sun sun, Sunlight sunlight) {
    /** What panels yield in each hour of each month's mean day, on winter time. */
    public record Sun(Localized source, List<List<Integer>> months) {
        // Export that was typed for a zone without daylight must still fall somewhere.
        private static final double AT_NIGHT = 0.001;

        public HourlyShape shape(DateRange range, PolishCalendar calendar) {
            return HourlyShape.of(range, calendar, day -> {
                List<Integer> hours = months.get(day.date().getMonthValue() - 1);
                // Winter time is an hour ahead of UTC.
                int ahead =
                        Warsaw.timeAt((day.startHour() + 12) * 60).getHour() - Math.floorMod(day.startHour() + 13, 24);
                return hour -> hours.get(Math.floorMod(hour - ahead, 24)) + AT_NIGHT;
            });
        }
    }

    /** Hourly weights for the days around {@code dayOfYear}. */
    public record Season(int dayOfYear, List<BigDecimal> working, List<BigDecimal> saturday, List<BigDecimal> sunday) {
        double[] weights(DayKind kind) {
            List<BigDecimal> hours = switch (kind) {
                case WORKING -> working;
                case SATURDAY -> saturday;
                case SUNDAY, HOLIDAY -> sunday;
            };
            return hours.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        }
    }

    /** A weight for every hour of the range, blended between the two seasons. */
    public HourlyShape shape(DateRange range, PolishCalendar calendar) {
        Map<DayKind, double[]> cold = new EnumMap<>(DayKind.class);
        Map<DayKind, double[]> warm = new EnumMap<>(DayKind.class);
        for (DayKind kind : DayKind.values()) {
            cold.put(kind, winter.weights(kind));
            warm.put(kind, summer.weights(kind));
        }
        return HourlyShape.of(range, calendar, day -> {
            double warmth = warmth(day.date().getDayOfYear());
            double[] from = requireNonNull(cold.get(day.kind()));
            double[] to = requireNonNull(warm.get(day.kind()));
            return hour -> from[hour] + (to[hour] - from[hour]) * warmth;
        });
    }

    /** Runs smoothly from 0 on the winter day to 1 on the summer day and back. */
    private double warmth(int dayOfYear) {
        int rising = summer.dayOfYear() - winter.dayOfYear();
        int since = Math.floorMod(dayOfYear - winter.dayOfYear(), 365);
        double progress = since <= rising ? (double) since / rising : (365.0 - since) / (365 - rising);
        return (1 - StrictMath.cos(Math.PI * progress)) / 2;
    }
}
