package pl.taryfik.io.meter.portal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.series.Labels;

/**
 * The columns that hold the intervals of a day.
 *
 * @param step in minutes
 * @param regular those of a day of 24 hours, in their order
 * @param added those of autumn's added hour
 * @param addedAt their place among the regular ones
 */
record DayColumns(int step, List<Integer> regular, List<Integer> added, int addedAt) {
    private static final String UNIT = "(?:\\h*[\\[(]?[km]?(?:wh?|varh?)[\\])]?)?";
    private static final Pattern CLOCK = Pattern.compile(
            "(?i)(?:godz\\.?\\h*)?(\\d\\d?)(a?):(\\d\\d)(?::00)?\\h*([ap]m)?(?:\\h*\\p{Pd}\\h*\\d\\d?a?:\\d\\d(?::00)?)?([a*]?)"
                    + UNIT);
    private static final Pattern ORDINAL = Pattern.compile(
            "(?i)(?:[hgq]|godz(?:ina)?|hour|kwadrans)?[\\h._]*(\\d{1,3})(?:[.,]0+)?(?:\\p{Pd}\\d\\d?)?([a*]?)" + UNIT);
    private static final Pattern FRACTION = Pattern.compile("[01]([.,]\\d+)?|\\d[.,]\\d+[eE]-0?\\d");
    private static final List<Integer> STEPS = List.of(60, 30, 15, 10);

    /** A column's minute of the day or its number, and whether it is marked as of the added hour. */
    private record Label(int column, int value, boolean marked) {}

    /** Empty unless the header names every interval of a day, and one more column for the date. */
    static Optional<DayColumns> of(Header header) {
        if (header.names().size() <= 24) {
            return Optional.empty();
        }
        List<Label> clocks = labels(header, DayColumns::clock);
        List<Label> fractions = labels(header, DayColumns::fraction);
        List<Label> ordinals = labels(header, DayColumns::ordinal);
        return STEPS.stream()
                .flatMap(step -> Stream.of(of(clocks, step, step), of(fractions, step, step), of(ordinals, step, 1)))
                .flatMap(Optional::stream)
                .filter(columns -> columns.all().size() < header.names().size())
                .findFirst();
    }

    private static List<Label> labels(Header header, BiFunction<Integer, String, Optional<Label>> reading) {
        return IntStream.range(0, header.names().size())
                .boxed()
                .flatMap(column -> reading.apply(column, header.names().get(column)).stream())
                .toList();
    }

    private static Optional<Label> clock(int column, String name) {
        Matcher time = CLOCK.matcher(name);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(4) != null) {
            hour = hour % 12 + (time.group(4).equalsIgnoreCase("pm") ? 12 : 0);
        }
        return Optional.of(new Label(
                column, hour * 60 + Integer.parseInt(time.group(3)), !(time.group(2) + time.group(5)).isEmpty()));
    }

    /** A spreadsheet stores a time as a part of a day. */
    private static Optional<Label> fraction(int column, String name) {
        return FRACTION.matcher(name).matches()
                ? Optional.of(new Label(
                        column, (int) Math.round(Double.parseDouble(name.replace(',', '.')) * Labels.DAY), false))
                : Optional.empty();
    }

    private static Optional<Label> ordinal(int column, String name) {
        Matcher number = ORDINAL.matcher(name);
        return number.matches()
                ? Optional.of(new Label(
                        column,
                        Integer.parseInt(number.group(1)),
                        !number.group(2).isEmpty()))
                : Optional.empty();
    }

    /** Starts and ends name the same intervals, so only their order matters. {@code apart} is how labels advance. */
    private static Optional<DayColumns> of(List<Label> labels, int step, int apart) {
        int count = Labels.DAY / step;
        NavigableMap<Integer, Integer> regular = new TreeMap<>();
        List<Label> added = new ArrayList<>();
        for (Label label : labels) {
            // A closing 00:00 is the day's end.
            int value = label.value() == 0
                            && label.equals(labels.get(labels.size() - 1))
                            && labels.get(0).value() == apart
                    ? count * apart
                    : label.value();
            if (label.marked() || value > count * apart || regular.putIfAbsent(value, label.column()) != null) {
                added.add(label);
            }
        }
        int perHour = 60 / step;
        if (regular.size() != count
                || regular.lastKey() - regular.firstKey() != (count - 1) * apart
                || regular.keySet().stream().anyMatch(value -> value % apart != 0)
                || (!added.isEmpty() && added.size() != perHour)) {
            return Optional.empty();
        }
        boolean appended = added.isEmpty() || added.get(0).value() > count * apart;
        // The hour 2A follows hour 2, which ends at 2:00.
        boolean afterTwo = !appended
                && perHour == 1
                && regular.firstKey() > 0
                && added.get(0).value() == 2 * apart;
        return Optional.of(new DayColumns(
                step,
                List.copyOf(regular.values()),
                added.stream().map(Label::column).toList(),
                added.isEmpty() && apart > 1 ? 3 * perHour : appended ? count : (afterTwo ? 2 : 3) * perHour));
    }

    int perHour() {
        return 60 / step;
    }

    /** Every column in the order of an autumn day; -1 where the table has none for the added hour. */
    List<Integer> ofLongDay() {
        List<Integer> all = new ArrayList<>(regular);
        all.addAll(addedAt, added.isEmpty() ? Collections.nCopies(perHour(), -1) : added);
        return all;
    }

    /** The regular columns, and then the added ones. */
    List<Integer> all() {
        return Stream.concat(regular.stream(), added.stream()).toList();
    }
}
