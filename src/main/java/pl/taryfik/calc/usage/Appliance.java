package pl.taryfik.calc.usage;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Memos;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.PolishCalendar;

/** A load that a household may add: so many kWh a year, drawn evenly in some hours. */
public record Appliance(Kind kind, BigDecimal yearlyKwh, List<HourRange> hours) {
    /** The usual additions, each with starting figures that are assumptions, not measurements. */
    public enum Kind implements Identified {
        ELECTRIC_CAR(2500, "22-6", false),
        HEAT_PUMP(4000, "0-24", true),
        WATER_HEATER(1800, "22-6, 13-15", false),
        STORAGE_HEATER(5000, "22-6, 13-15", true);

        private final int usualKwh;
        private final String usualHours;
        private final boolean heatsRooms;

        Kind(int usualKwh, String usualHours, boolean heatsRooms) {
            this.usualKwh = usualKwh;
            this.usualHours = usualHours;
            this.heatsRooms = heatsRooms;
        }

        public int usualKwh() {
            return usualKwh;
        }

        public String usualHours() {
            return usualHours;
        }
    }

    // An assumed heating season, January first, in percent of the year.
    private static final List<Integer> HEATING = List.of(19, 16, 14, 8, 2, 0, 0, 0, 2, 8, 13, 18);

    private static final Memos.Kind<Spread, LoadProfile> PROFILES = new Memos.Kind<>(Kind.values().length);

    private record Spread(Appliance appliance, DateRange period, PolishCalendar calendar) {}

    /** The same as {@link #profile}. A meter's data may span years, so the result is kept with them. */
    public LoadProfile profileBeside(@Nullable MeterData meter, DateRange period, PolishCalendar calendar) {
        return meter == null
                ? profile(period, calendar)
                : meter.consumption()
                        .memos()
                        .get(PROFILES, new Spread(this, period, calendar), () -> profile(period, calendar));
    }

    public LoadProfile profile(DateRange period, PolishCalendar calendar) {
        DateRange year = new DateRange(period.from(), period.from().plusDays(period.daysInYear() - 1));
        HourlyShape shape = shape(period, calendar);
        return shape.scaledTo(shape.partOf(yearlyKwh, shape(year, calendar)));
    }

    private HourlyShape shape(DateRange range, PolishCalendar calendar) {
        boolean[] running = new boolean[24];
        for (int hour = 0; hour < 24; hour++) {
            for (HourRange stretch : hours) {
                running[hour] |= stretch.contains(hour);
            }
        }
        return HourlyShape.of(range, calendar, day -> {
            LocalDate date = day.date();
            double weight = kind.heatsRooms ? (double) HEATING.get(date.getMonthValue() - 1) / date.lengthOfMonth() : 1;
            return hour -> running[hour] ? weight : 0;
        });
    }
}
