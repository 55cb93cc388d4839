package pl.taryfik.io.invoice.reading;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Words;

/** Finds the period and the date of issue. A value stands after its heading, or on a line under it. */
final class Dates {
    private static final int LINES_UNDER = 2;
    private static final int MAX_TOKENS_BETWEEN = 4;

    private Dates() {}

    /** A stretch of days under a heading; {@code billing} where that calls it the billing period. */
    private record Candidate(DateRange days, boolean billing) {}

    static @Nullable DateRange period(List<Phrase> lines) {
        return periods(lines).stream().findFirst().orElse(null);
    }

    /** The stretches that are called the billing period, or where none is, those that are called a period. */
    static List<DateRange> periods(List<Phrase> lines) {
        List<Candidate> all = candidates(lines);
        boolean billing = all.stream().anyMatch(Candidate::billing);
        return all.stream()
                .filter(candidate -> candidate.billing() == billing)
                .map(Candidate::days)
                .distinct()
                .toList();
    }

    private static List<Candidate> candidates(List<Phrase> lines) {
        List<Candidate> found = new ArrayList<>();
        for (int place = 0; place < lines.size(); place++) {
            Phrase line = lines.get(place);
            if (!line.says(Cue.PERIOD) || line.says(Cue.OTHER_PERIOD) || line.says(Cue.NET) || line.isRow()) {
                continue;
            }
            List<Token> tokens = new ArrayList<>(line.after(Cue.PERIOD));
            under(lines, place)
                    .takeWhile(next -> !next.says(Cue.OTHER_PERIOD))
                    .forEach(next -> tokens.addAll(next.tokens()));
            DateRange range = range(tokens, false);
            range = range == null ? range(line.after(Cue.PERIOD), true) : range;
            if (range != null) {
                found.add(new Candidate(range, line.says(Cue.BILLING_PERIOD)));
            }
        }
        return found;
    }

    /** Whether another stated period, or the dates on the charges' rows, tell against the period that was taken. */
    static boolean isUnclear(DateRange period, List<DateRange> stated, List<Row> rows) {
        List<Phrase> charged = rows.stream()
                .filter(row -> row.charge() != Charge.EXTRA)
                .map(Row::line)
                .toList();
        DateRange span = charged.stream().allMatch(line -> line.dates().size() == 2) ? span(charged) : null;
        return stated.stream().anyMatch(other -> !reaches(period, other.from()) || !reaches(period, other.to()))
                || charged.stream().flatMap(line -> line.dates().stream()).anyMatch(day -> !reaches(period, day))
                || (span != null && !(reaches(span, period.from()) && reaches(span, period.to())));
    }

    /** A reading is dated the day before its period, or the day after. */
    private static boolean reaches(DateRange period, LocalDate day) {
        return !day.isBefore(period.from().minusDays(1))
                && !day.isAfter(period.to().plusDays(1));
    }

    /** The days that the rows cover, where they say so. */
    static @Nullable DateRange span(List<Phrase> lines) {
        List<LocalDate> dates = lines.stream()
                .filter(line -> line.isRow() && line.dates().size() == 2)
                .flatMap(line -> line.dates().stream())
                .sorted()
                .toList();
        return dates.isEmpty() ? null : new DateRange(dates.get(0), dates.get(dates.size() - 1));
    }

    static @Nullable LocalDate issued(List<Phrase> lines) {
        for (Cue cue : List.of(Cue.ISSUED, Cue.DATED)) {
            for (int place = 0; place < lines.size(); place++) {
                if (lines.get(place).says(cue)) {
                    List<Token> tokens = new ArrayList<>(lines.get(place).after(cue));
                    under(lines, place).limit(1).forEach(next -> tokens.addAll(next.tokens()));
                    DateRange range = range(tokens, false);
                    List<LocalDate> dates = tokens.stream()
                            .map(Token::date)
                            .filter(Objects::nonNull)
                            .collect(Collectors.toCollection(ArrayList::new));
                    if (range != null) {
                        dates.remove(range.from());
                        dates.remove(dates.lastIndexOf(range.to()));
                    }
                    if (!dates.isEmpty()) {
                        return dates.get(0);
                    }
                }
            }
        }
        return null;
    }

    static Stream<Phrase> under(List<Phrase> lines, int place) {
        return lines.subList(place + 1, Math.min(lines.size(), place + 1 + LINES_UNDER)).stream()
                .takeWhile(line -> !line.isRow());
    }

    /** @param bare whether two dates make a range with no dash or word between them */
    private static @Nullable DateRange range(List<Token> tokens, boolean bare) {
        int last = -1;
        for (int place = 0; place < tokens.size(); place++) {
            LocalDate to = tokens.get(place).date();
            if (to == null) {
                continue;
            }
            LocalDate from = last < 0 ? null : tokens.get(last).date();
            List<Token> between = tokens.subList(last + 1, place);
            boolean linked = between.isEmpty()
                    ? bare
                    : between.get(between.size() - 1).text().equals("-") || Words.says(Phrase.fold(between), Cue.UNTIL);
            if (from != null && linked && between.size() <= MAX_TOKENS_BETWEEN && !to.isBefore(from)) {
                return new DateRange(from, to);
            }
            last = place;
        }
        return null;
    }
}
