package pl.taryfik.io.invoice.reading;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;

/**
 * A document's lines by delivery point.
 *
 * @param common the lines before the first of several points
 */
record Points(List<Phrase> common, List<Point> all) {
    record Point(String name, List<Phrase> lines) {}

    private static final int MAX_LINES_BEFORE_HEADING = 3;

    static Points of(List<Phrase> lines) {
        List<List<Phrase>> stretches = stretches(lines);
        Map<String, List<Phrase>> byName = new LinkedHashMap<>();
        String current = name(stretches.get(0));
        boolean numbered = !number(stretches.get(0)).isEmpty();
        Phrase second = null;
        for (List<Phrase> stretch : stretches) {
            String name = name(stretch);
            boolean isNew = stretch.stream().anyMatch(Phrase::isRow)
                    && !current.isEmpty()
                    && numbered == !number(stretch).isEmpty();
            current = byName.containsKey(name) || isNew ? name : current;
            byName.computeIfAbsent(current, key -> new ArrayList<>()).addAll(stretch);
            second = second == null && byName.size() == 2 ? heading(stretch).orElse(stretch.get(0)) : second;
        }
        if (second == null) {
            return new Points(List.of(), List.of(new Point(current, lines)));
        }
        List<Point> all = new ArrayList<>();
        byName.forEach((name, own) -> all.add(new Point(name, own)));
        List<Phrase> first = all.get(0).lines();
        int start = firstStart(first, second);
        all.set(0, new Point(all.get(0).name(), first.subList(start, first.size())));
        List<Phrase> common = new ArrayList<>(first.subList(0, start));
        // A fact above the first point holds for all of them, unless another point states its own.
        all.get(0).lines().stream()
                .takeWhile(line -> !isHeading(line) && !line.isRow())
                .filter(line ->
                        Stream.of(Cue.PERIOD, Cue.GROUP).noneMatch(cue -> line.says(cue) && statedByOthers(all, cue)))
                .forEach(common::add);
        return new Points(common, all);
    }

    private static boolean statedByOthers(List<Point> all, Cue cue) {
        return all.stream()
                .skip(1)
                .anyMatch(point -> cue == Cue.PERIOD
                        ? Dates.period(point.lines()) != null
                        : point.lines().stream().anyMatch(line -> line.says(cue)));
    }

    /** Cuts the lines wherever a point is named after some rows. */
    private static List<List<Phrase>> stretches(List<Phrase> lines) {
        List<List<Phrase>> stretches = new ArrayList<>();
        int start = 0;
        boolean rows = false;
        for (int place = 0; place < lines.size(); place++) {
            Phrase line = lines.get(place);
            if (rows && (isHeading(line) || (line.isRow() && !line.pointNumber().isEmpty()))) {
                int cut = line.isRow() ? place : withFactsAbove(lines, place);
                stretches.add(lines.subList(start, cut));
                start = cut;
                rows = false;
            }
            rows |= line.isRow();
        }
        stretches.add(lines.subList(start, lines.size()));
        return stretches;
    }

    private static int withFactsAbove(List<Phrase> lines, int heading) {
        int start = heading;
        while (start > Math.max(0, heading - MAX_LINES_BEFORE_HEADING)
                && !lines.get(start - 1).hasMoney()
                && !lines.get(start - 1).says(Cue.OTHER_PERIOD)
                && (lines.get(start - 1).says(Cue.PERIOD)
                        || lines.get(start - 1).says(Cue.GROUP))) {
            start--;
        }
        return start;
    }

    /** The first point starts at the last heading before its rows that is worded like the second point's. */
    private static int firstStart(List<Phrase> first, Phrase second) {
        int start = 0;
        for (int place = 0; place < first.size(); place++) {
            Phrase line = first.get(place);
            if (line.isRow()) {
                return second.isRow() ? place : start;
            }
            if (isHeading(line) && wording(line).equals(wording(second))) {
                start = withFactsAbove(first, place);
            }
        }
        return start;
    }

    private static String wording(Phrase heading) {
        return heading.tokens().stream()
                .filter(Token::isWord)
                .map(Token::folded)
                .findFirst()
                .orElse("");
    }

    private static boolean isHeading(Phrase line) {
        return !line.isRow()
                && (line.says(Cue.POINT)
                        || (!line.hasMoney() && !line.pointNumber().isEmpty()));
    }

    private static Optional<Phrase> heading(List<Phrase> stretch) {
        return stretch.stream()
                .takeWhile(line -> !line.isRow())
                .filter(Points::isHeading)
                .findFirst();
    }

    private static String name(List<Phrase> stretch) {
        String number = number(stretch);
        if (!number.isEmpty()) {
            return number;
        }
        int place = heading(stretch).map(stretch::indexOf).orElse(-1);
        if (place < 0) {
            return "";
        }
        Phrase heading = stretch.get(place);
        String rest = heading.text().substring(heading.text().indexOf(':') + 1).strip();
        return rest.isEmpty()
                        || (heading.after(Cue.POINT).size() < 2
                                && !heading.text().contains(":"))
                ? (heading.text() + " "
                                + (place + 1 < stretch.size()
                                        ? stretch.get(place + 1).text()
                                        : ""))
                        .strip()
                : rest;
    }

    /** The last number of a point up to the first row. */
    private static String number(List<Phrase> stretch) {
        String number = "";
        for (Phrase line : stretch) {
            number = line.pointNumber().isEmpty() ? number : line.pointNumber();
            if (line.isRow()) {
                break;
            }
        }
        return number;
    }
}
