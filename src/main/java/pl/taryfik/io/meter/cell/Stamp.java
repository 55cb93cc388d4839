package pl.taryfik.io.meter.cell;

/** A time label, its marks and its row number packed in a {@code long}, so that millions fit in memory. */
public final class Stamp {
    /** No time at all. */
    public static final long NONE = 0;

    /** The seconds count in UTC; without this mark they are what a clock on the wall showed. */
    public static final int INSTANT = 1;

    public static final int DATE_ONLY = 1 << 1;
    public static final int MONTH_ONLY = 1 << 2;

    /** Written as 24:00; the seconds are those of the next midnight. */
    public static final int DAY_END = 1 << 3;

    /** Marked as the second of autumn's two like hours. */
    public static final int WINTER = 1 << 4;

    public static final int ESTIMATED = 1 << 5;
    public static final int MOST_ZONES = 7;

    private static final int ZONE_SHIFT = 6;
    private static final int LINE_SHIFT = 9;

    private Stamp() {}

    public static long of(long second, int marks, int line) {
        return (second << 32) | ((long) line << LINE_SHIFT) | marks;
    }

    public static long second(long stamp) {
        return stamp >>> 32;
    }

    public static int minute(long stamp) {
        return (int) (second(stamp) / 60);
    }

    public static boolean isMidnight(long stamp) {
        return second(stamp) % 86_400 == 0;
    }

    public static int line(long stamp) {
        return ((int) stamp) >>> LINE_SHIFT;
    }

    public static boolean has(long stamp, int mark) {
        return (stamp & mark) != 0;
    }

    /** The tariff zone that the row belongs to, counted from 1; 0 stands for all zones. */
    public static int zone(long stamp) {
        return (int) (stamp >>> ZONE_SHIFT) & MOST_ZONES;
    }

    public static long inZone(long stamp, int zone) {
        return (stamp & ~((long) MOST_ZONES << ZONE_SHIFT)) | ((long) zone << ZONE_SHIFT);
    }

    public static long later(long stamp, long seconds) {
        return stamp + (seconds << 32);
    }
}
