package pl.taryfik.testing;

import java.time.LocalTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Meter files in the product's own layout. */
public final class PlainCsv {
    private PlainCsv() {}

    /** One winter day with the same energy in every hour. */
    public static String winterDay(String date, String kwh) {
        return IntStream.range(0, 24)
                .mapToObj(hour -> date + "T" + LocalTime.of(hour, 0) + "+01:00," + kwh + "\n")
                .collect(Collectors.joining("", "start,kwh\n", ""));
    }
}
