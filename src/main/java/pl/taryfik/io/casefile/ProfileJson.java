package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigInteger;
import java.time.Instant;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.io.catalog.Json;

/** A load profile as lines of whole numbers, in the coarsest decimal unit that loses nothing. */
final class ProfileJson {
    private static final int PER_LINE = 96;
    private static final char GAP = '-';
    private static final Instant EARLIEST = Instant.parse("1900-01-01T00:00:00Z");
    private static final Instant LATEST = Instant.parse("2200-01-01T00:00:00Z");

    private ProfileJson() {}

    static ObjectNode write(LoadProfile profile) {
        long[] values = profile.values();
        int decimals = 0;
        long unit = unit(decimals);
        for (long value : values) {
            while (value > 0 && value % unit != 0) {
                unit = unit(++decimals);
            }
        }
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("start", Instant.ofEpochSecond(profile.startMinute() * 60).toString())
                .put("stepMinutes", profile.stepMinutes())
                .put("count", values.length)
                .put("decimals", decimals);
        ArrayNode lines = json.putArray("values");
        StringBuilder line = new StringBuilder();
        for (int index = 0; index < values.length; index++) {
            if (values[index] == LoadProfile.MISSING) {
                line.append(GAP);
            } else {
                line.append(values[index] / unit);
            }
            if ((index + 1) % PER_LINE == 0 || index + 1 == values.length) {
                lines.add(line.toString());
                line.setLength(0);
            } else {
                line.append(' ');
            }
        }
        return json;
    }

    static LoadProfile read(Place json) {
        json.having("start", "stepMinutes", "count", "decimals", "values");
        int step = json.get("stepMinutes").whole(1, 60);
        json.get("stepMinutes").require(60 % step == 0);
        long unit = unit(json.get("decimals").whole(0, LoadProfile.SCALE));
        long[] values = json.get("values").list(line -> line(line, unit)).stream()
                .flatMapToLong(Arrays::stream)
                .toArray();
        // A lost value would move every later one to another hour.
        json.get("count").require(json.get("count").whole(1, Integer.MAX_VALUE) == values.length);
        try {
            return LoadProfile.of(startMinute(json.get("start"), step), step, values);
        } catch (ArithmeticException e) {
            throw json.get("values").fault();
        }
    }

    static void writeLabels(ObjectNode meter, @Nullable ZoneLabels labels) {
        if (labels != null) {
            meter.set("zoneLabels", write(labels.numbers()));
        }
    }

    static ZoneLabels readLabels(Place json) {
        LoadProfile numbers = read(json);
        json.require(numbers.stepMinutes() == 60
                && Arrays.stream(numbers.values()).allMatch(label -> label < ZoneLabels.MOST));
        return new ZoneLabels(numbers);
    }

    private static long startMinute(Place start, int step) {
        try {
            Instant instant = Instant.parse(start.text());
            start.require(instant.isAfter(EARLIEST)
                    && instant.isBefore(LATEST)
                    && instant.getEpochSecond() % (60L * step) == 0);
            return instant.getEpochSecond() / 60;
        } catch (DateTimeParseException e) {
            throw start.fault();
        }
    }

    private static long[] line(Place line, long unit) {
        String text = line.text();
        LongStream.Builder values = LongStream.builder();
        try {
            for (int from = 0; from < text.length(); ) {
                int space = text.indexOf(' ', from);
                int to = space < 0 ? text.length() : space;
                if (text.charAt(from) == GAP) {
                    line.require(to == from + 1);
                    values.add(LoadProfile.MISSING);
                } else {
                    values.add(Math.multiplyExact(Long.parseLong(text, from, to, 10), unit));
                }
                from = to + 1;
            }
        } catch (NumberFormatException | ArithmeticException e) {
            throw line.fault();
        }
        return values.build().toArray();
    }

    private static long unit(int decimals) {
        return BigInteger.TEN.pow(LoadProfile.SCALE - decimals).longValue();
    }
}
