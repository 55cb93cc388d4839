package pl.taryfik.calc.whatif;

import java.math.BigDecimal;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Sunlight;

/** Panels to add; {@code tilt} is in degrees from the horizontal. */
public record Roof(BigDecimal kwp, Direction direction, BigDecimal tilt) {
    /** Where the panels face. */
    public enum Direction implements Identified {
        EAST(-90),
        SOUTH_EAST(-45),
        SOUTH(0),
        SOUTH_WEST(45),
        WEST(90);

        private final int azimuth;

        Direction(int azimuth) {
            this.azimuth = azimuth;
        }
    }

    /** The usual roof, which also stands in for panels of which only the export is known. */
    public static final Roof USUAL = new Roof(BigDecimal.ONE, Direction.SOUTH, BigDecimal.valueOf(35));

    public Roof sized(BigDecimal other) {
        return new Roof(other, direction, tilt);
    }

    /** The output in each hour, in millionths of a kWh. */
    public long[] hours(Sunlight sunlight, DateRange range) {
        double[] perKwp = sunlight.hours(range, direction.azimuth, tilt.doubleValue());
        double size = kwp.movePointRight(LoadProfile.SCALE).doubleValue();
        long[] hours = new long[perKwp.length];
        for (int hour = 0; hour < hours.length; hour++) {
            hours[hour] = (long) (perKwp[hour] * size);
        }
        return hours;
    }
}
