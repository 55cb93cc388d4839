package pl.taryfik.calc.usage;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Memo;

/**
 * A year of bright and dull days, and what it yields on a roof. The sun's path shapes the hours, and a table sets their sum.
 *
 * @param noon when the sun is due south, in hours of winter time
 * @param clearness for each month, the percentage of sunlight that gets through on its days, the dullest fifth first
 * @param weather the order in which those days follow one another
 * @param azimuths degrees west of south
 * @param yields kWh a year from 1 kWp, by tilt and azimuth
 */
public record Sunlight(
        Localized source,
        double latitude,
        double noon,
        List<List<Integer>> clearness,
        List<Integer> weather,
        List<Integer> azimuths,
        List<Integer> tilts,
        List<List<Integer>> yields) {
    private static final int DAYS = 365;
    private static final double GROUND_REFLECTS = 0.2;
    // The sun's yield on a plane is reference data, the same for everyone whose roof lies so.
    private static final Memo<Plane, double[]> YEARS = new Memo<>(4);

    private record Plane(Sunlight sunlight, int azimuth, double tilt) {}

    /** The kWh from 1 kWp in each hour of the range. The azimuth is one of the table's. */
    public double[] hours(DateRange range, int azimuth, double tilt) {
        double[] year = YEARS.get(new Plane(this, azimuth, tilt), () -> year(azimuth, tilt));
        double[] hours = new double[(int) range.hours()];
        // Winter time is an hour ahead of UTC.
        long first = range.startHour() + 1;
        int day = 0;
        for (int hour = 0; hour < hours.length; hour++) {
            int ofDay = Math.floorMod(first + hour, 24);
            if (hour == 0 || ofDay == 0) {
                LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(first + hour, 24));
                day = date.getDayOfYear() - (date.isLeapYear() && date.getDayOfYear() > 31 + 28 ? 2 : 1);
            }
            hours[hour] = year[day * 24 + ofDay];
        }
        return hours;
    }

    /** Beyond the table's tilts, the nearest one's correction holds. */
    private double[] year(int azimuth, double tilt) {
        double listed = Math.max(tilts.get(0), Math.min(tilts.get(tilts.size() - 1), tilt));
        double scale = listedYield(azimuth, listed)
                / Arrays.stream(light(azimuth, listed)).sum();
        return Arrays.stream(light(azimuth, tilt)).map(value -> value * scale).toArray();
    }

    private double listedYield(int azimuth, double tilt) {
        int above = 1;
        while (tilts.get(above) < tilt) {
            above++;
        }
        int low = yields.get(above - 1).get(azimuths.indexOf(azimuth));
        int high = yields.get(above).get(azimuths.indexOf(azimuth));
        return low + (high - low) * (tilt - tilts.get(above - 1)) / (tilts.get(above) - tilts.get(above - 1));
    }

    /** Direct, diffuse and reflected light on the plane, in any unit. StrictMath keeps it alike on every system. */
    private double[] light(int azimuth, double tilt) {
        double sinLatitude = sin(latitude);
        double cosLatitude = cos(latitude);
        double flat = cos(tilt);
        double southward = sin(tilt) * cos(azimuth);
        double westward = sin(tilt) * sin(azimuth);
        double[] sinHour = IntStream.range(0, 24)
                .mapToDouble(hour -> sin(15 * (hour + 0.5 - noon)))
                .toArray();
        double[] cosHour = IntStream.range(0, 24)
                .mapToDouble(hour -> cos(15 * (hour + 0.5 - noon)))
                .toArray();
        double[] light = new double[DAYS * 24];
        for (int day = 0; day < DAYS; day++) {
            double declination = 23.45 * sin(360.0 * (285 + day) / DAYS);
            double northing = sin(declination);
            double circle = cos(declination);
            int month = LocalDate.EPOCH.plusDays(day).getMonthValue() - 1;
            double clear = clearness.get(month).get(weather.get(day % weather.size())) / 100.0;
            for (int hour = 0; hour < 24; hour++) {
                double up = sinLatitude * northing + cosLatitude * circle * cosHour[hour];
                if (up > 0) {
                    double south = sinLatitude * circle * cosHour[hour] - cosLatitude * northing;
                    double facing = Math.max(0, up * flat + south * southward + circle * sinHour[hour] * westward);
                    // A low sun loses more to the air, and the less gets through, the more of it is diffuse.
                    double through = clear * StrictMath.pow(up, 0.15);
                    double diffuse = Math.max(0.17, Math.min(1, 1.3 - 1.5 * through));
                    light[day * 24 + hour] = through
                            * ((1 - diffuse) * facing + up * (diffuse * (1 + flat) + GROUND_REFLECTS * (1 - flat)) / 2);
                }
            }
        }
        return light;
    }

    private static double sin(double degrees) {
        return StrictMath.sin(Math.toRadians(degrees));
    }

    private static double cos(double degrees) {
        return StrictMath.cos(Math.toRadians(degrees));
    }
}
