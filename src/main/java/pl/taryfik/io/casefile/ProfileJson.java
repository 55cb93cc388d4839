package pl.taryfik.io.casefile;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.usage.FileZones;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.calc.usage.ZoneSums;
import pl.taryfik.io.catalog.Json;

/** A load profile as lines of whole numbers, in the coarsest decimal unit that loses nothing. */
final class ProfileJson {
    private static final int PER_LINE = 96;
    private static final char GAP = '-';
    private static final String IMPORT_SUMS = "importSums";
    private static final String EXPORT_SUMS = "exportSums";
    private static final Pattern SUMS = Pattern.compile("[-\\d]{10} [-\\d]{10}( \\d{1,12}(\\.\\d{1,6})?){1,7}");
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

    static void writeLabels(ObjectNode meter, @Nullable FileZones zones) {
        if (zones instanceof ZoneLabels labels) {
            meter.set("zoneLabels", write(labels.numbers()));
        } else if (zones instanceof ZoneSums sums) {
            ObjectNode json = meter.putObject("zoneLabels");
            writeSums(json.putArray(IMPORT_SUMS), sums.drawn());
            writeSums(json.putArray(EXPORT_SUMS), sums.fed());
        }
    }

    /** A line for each period: its first and last day, and each zone's kWh. */
    private static void writeSums(ArrayNode lines, List<ZoneSums.Period> periods) {
        for (ZoneSums.Period period : periods) {
            lines.add(period.zones().stream()
                    .map(value -> LoadProfile.toKwh(value).stripTrailingZeros().toPlainString())
                    .collect(Collectors.joining(
                            " ", period.days().from() + " " + period.days().to() + " ", "")));
        }
    }

    private static List<ZoneSums.Period> readSums(Place lines) {
        List<ZoneSums.Period> periods = lines.list(ProfileJson::readPeriod);
        lines.require(IntStream.range(1, periods.size())
                .allMatch(index -> periods.get(index)
                        .days()
                        .from()
                        .isAfter(periods.get(index - 1).days().to())));
        return periods;
    }

    private static ZoneSums.Period readPeriod(Place line) {
        line.require(SUMS.matcher(line.text()).matches());
        List<String> cells = List.of(line.text().split(" ", -1));
        try {
            LocalDate from = LocalDate.parse(cells.get(0));
            LocalDate to = LocalDate.parse(cells.get(1));
            line.require(!to.isBefore(from));
            return new ZoneSums.Period(
                    new DateRange(from, to),
                    cells.stream()
                            .skip(2)
                            .map(kwh -> new BigDecimal(kwh)
                                    .movePointRight(LoadProfile.SCALE)
                                    .longValueExact())
                            .toList());
        } catch (DateTimeParseException e) {
            throw line.fault();
        }
    }

    static FileZones readLabels(Place json) {
        if (json.get(IMPORT_SUMS).present()) {
            json.having(IMPORT_SUMS, EXPORT_SUMS);
            return new ZoneSums(readSums(json.get(IMPORT_SUMS)), readSums(json.get(EXPORT_SUMS)));
        }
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
