package pl.taryfik.calc.core;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;

/** Polish civil time, which every day and hour is reckoned in, whatever the computer's own zone. */
public final class Warsaw {
    public static final ZoneId ZONE = ZoneId.of("Europe/Warsaw");

    private Warsaw() {}

    /** The hour at which the day begins, counted from 1970-01-01T00:00Z. */
    public static long startHour(LocalDate day) {
        return day.atStartOfDay(ZONE).toEpochSecond() / 3600;
    }

    public static long startMinute(LocalDate day) {
        return startHour(day) * 60;
    }

    public static ZonedDateTime timeAt(long epochMinute) {
        return Instant.ofEpochSecond(epochMinute * 60).atZone(ZONE);
    }
}
