package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Words;
import pl.taryfik.io.invoice.reading.line.Zones;

/** Reads the table of readings, and the other kWh that a prosumer's invoice lists. */
final class Meter {
    enum Flow {
        IMPORT,
        EXPORT,
        BALANCED_IMPORT,
        BALANCED_EXPORT,
        OTHER
    }

    /** @param read whether it is the difference of two readings, and not a bare figure */
    private record Entry(Flow flow, @Nullable Zone zone, List<LocalDate> dates, BigDecimal kwh, boolean read) {}

    private record Advance(BigDecimal kwh, int unexplained, boolean closingFirst) {}

    private static final int MAX_NUMBERS = 14;
    private static final int MAX_HEADING_TOKENS = 16;

    private final Zones zones;
    private final Set<Entry> entries = new LinkedHashSet<>();
    private Flow flow = Flow.IMPORT;
    private boolean inTable;
    private boolean understood = true;
    private @Nullable Boolean estimated;
    private LocalDate closing = LocalDate.MIN;

    Meter(List<Phrase> lines, Zones zones) {
        this.zones = zones;
        lines.forEach(this::take);
        if (estimated == null) {
            estimated = IntStream.range(0, lines.size()).anyMatch(place -> statesEstimate(lines, place));
        }
    }

    private void take(Phrase line) {
        if (endsTable(line)) {
            inTable = false;
            flow = Flow.IMPORT;
            return;
        }
        Flow named = flowOf(line);
        Zone zone = zones.in(line.folded());
        boolean figures = line.tokens().stream().anyMatch(Token::isNumber);
        // A sentence is no heading for the lines under it.
        boolean heading = !line.hasMoney()
                && line.tokens().size() <= MAX_HEADING_TOKENS
                && !line.text().endsWith(".");
        inTable |= line.says(Cue.METER) || (named != null && heading);
        Flow own = named == null ? flow : named;
        if (!figures || (line.says(Cue.TOTAL) && named == null)) {
            flow = heading ? own : flow;
            return;
        }
        if (named == Flow.BALANCED_IMPORT || named == Flow.BALANCED_EXPORT) {
            Cue cue = named == Flow.BALANCED_IMPORT ? Cue.BALANCED_IMPORT : Cue.BALANCED_EXPORT;
            figure(line.after(cue)).ifPresent(kwh -> entries.add(new Entry(own, zone, line.dates(), kwh, false)));
            return;
        }
        boolean listed = inTable && (zone != null || !line.dates().isEmpty());
        Optional<Advance> advance = listed ? advance(line) : Optional.empty();
        List<Token> numbers = numbers(line.plain());
        if (advance.isPresent()) {
            Flow read = own == Flow.BALANCED_IMPORT || own == Flow.BALANCED_EXPORT ? Flow.OTHER : own;
            entries.add(new Entry(read, zone, line.dates(), advance.get().kwh(), true));
            noteType(line, read, advance.get().closingFirst());
        } else if (numbers.size() == 1 && isBareFigure(line, zone, named != null)) {
            entries.add(new Entry(own, zone, line.dates(), numbers.get(0).value(), false));
            noteType(line, own, false);
        } else if (listed
                && own == Flow.IMPORT
                && numbers.size() >= 2
                && line.tokens().stream().filter(Token::isWord).count() <= 6) {
            understood = false;
            noteType(line, own, false);
        } else if (heading) {
            flow = own;
        }
    }

    private static boolean endsTable(Phrase line) {
        return (line.isRow() && !line.says(Cue.BALANCED_EXPORT))
                || line.says(Cue.SECTION)
                || line.says(Cue.SETTLEMENT_TOTAL)
                || (line.says(Cue.NET_METERING) && !line.says(Cue.METER));
    }

    /** Whether a line's one figure is a zone's kWh in the table, or kWh that the line calls taken or sent. */
    private boolean isBareFigure(Phrase line, @Nullable Zone zone, boolean named) {
        if (inTable && zone != null && (zones.isOnly(line) || !line.dates().isEmpty())) {
            return true;
        }
        return named
                && Facts.counted(line.plain(), Unit.KWH).isPresent()
                && !line.says(Cue.YEARLY_USE)
                && !line.says(Cue.OTHER_PERIOD)
                && !line.says(Cue.BANK)
                && !line.says(Cue.EXCISE_NOTE);
    }

    private static @Nullable Flow flowOf(Phrase line) {
        if (line.says(Cue.BALANCED_IMPORT) != line.says(Cue.BALANCED_EXPORT)) {
            return line.says(Cue.BALANCED_IMPORT) ? Flow.BALANCED_IMPORT : Flow.BALANCED_EXPORT;
        }
        if (line.says(Cue.NOT_ACTIVE) || line.says(Cue.DEPOSIT) || (line.says(Cue.IMPORT) && line.says(Cue.EXPORT))) {
            return line.says(Cue.METER)
                            && !line.says(Cue.NEW_METER)
                            && line.tokens().size() > 6
                    ? null
                    : Flow.OTHER;
        }
        if (line.says(Cue.EXPORT)) {
            return Flow.EXPORT;
        }
        return line.says(Cue.IMPORT) || (line.says(Cue.NEW_METER) && line.says(Cue.METER)) ? Flow.IMPORT : null;
    }

    private static List<Token> numbers(List<Token> tokens) {
        return IntStream.range(0, tokens.size())
                .filter(place -> place == 0 || !Words.says(tokens.get(place - 1).folded(), Cue.NUMBER_OF))
                .mapToObj(tokens::get)
                .filter(Token::isNumber)
                .toList();
    }

    /** The kWh among some figures: the one with that unit, or the last of several months where it is their sum. */
    private static Optional<BigDecimal> figure(List<Token> tokens) {
        List<BigDecimal> values = numbers(tokens).stream().map(Token::value).toList();
        if (values.isEmpty()) {
            return Optional.empty();
        }
        BigDecimal last = values.get(values.size() - 1);
        boolean sum = Decimals.sum(values).compareTo(last.add(last)) == 0;
        return Optional.of(Facts.counted(tokens, Unit.KWH)
                .map(Token::value)
                .orElse(sum ? last : values.get(0))
                .abs());
    }

    /** Two readings, perhaps a multiplier, and their difference; losses and a total may follow. */
    private static Optional<Advance> advance(Phrase line) {
        List<Advance> found = new ArrayList<>();
        for (List<Token> variant : line.variants()) {
            List<BigDecimal> values = numbers(variant).stream()
                    .map(Token::value)
                    .limit(MAX_NUMBERS)
                    .toList();
            // A meter's number or an ordinal may come first.
            for (int first = 0;
                    first + 2 < values.size()
                            && (first == 0 || values.get(first - 1).scale() == 0);
                    first++) {
                BigDecimal difference = values.get(first + 1).subtract(values.get(first));
                for (int use = first + 2; use <= first + 3 && use < values.size(); use++) {
                    BigDecimal multiplier = use == first + 2 ? BigDecimal.ONE : values.get(use - 1);
                    BigDecimal kwh = values.get(use);
                    List<BigDecimal> rest = values.subList(use + 1, values.size());
                    boolean total = rest.size() == 2 && kwh.add(rest.get(0)).compareTo(rest.get(1)) == 0;
                    if (multiplier.signum() > 0
                            && difference
                                            .abs()
                                            .multiply(multiplier)
                                            .subtract(kwh)
                                            .abs()
                                            .compareTo(BigDecimal.ONE)
                                    < 0) {
                        found.add(new Advance(
                                total ? rest.get(1) : kwh, first + (total ? 0 : rest.size()), difference.signum() < 0));
                    }
                }
            }
        }
        return found.stream()
                .filter(each -> each.unexplained() <= 3)
                .min(Comparator.comparingInt(Advance::unexplained));
    }

    private void noteType(Phrase line, Flow own, boolean closingFirst) {
        List<Boolean> types = types(line.tokens());
        LocalDate day = line.dates().stream().max(Comparator.naturalOrder()).orElse(closing);
        if (own == Flow.IMPORT && !types.isEmpty() && !day.isBefore(closing)) {
            boolean guessed = types.get(closingFirst ? 0 : types.size() - 1);
            estimated = guessed || (day.equals(closing) && Boolean.TRUE.equals(estimated));
            closing = day;
        }
    }

    /** For each kind of reading that is named, whether it is an estimate. */
    private static List<Boolean> types(List<Token> tokens) {
        return tokens.stream()
                .filter(token -> !token.text().matches("\\p{Ll}"))
                .map(Token::folded)
                .filter(word -> Words.says(word, Cue.ESTIMATED) || Words.says(word, Cue.ACTUAL))
                .map(word -> Words.says(word, Cue.ESTIMATED))
                .toList();
    }

    /** A legend names the other kinds too. */
    private static boolean statesEstimate(List<Phrase> lines, int place) {
        if (!lines.get(place).says(Cue.READING_TYPE)) {
            return false;
        }
        List<Boolean> types = new ArrayList<>(types(lines.get(place).after(Cue.READING_TYPE)));
        Dates.under(lines, place)
                .limit(types.isEmpty() ? 2 : 1)
                .forEach(line -> types.addAll(types(line.tokens().stream()
                        .filter(token -> token.text().length() > 1)
                        .toList())));
        return !types.isEmpty() && !types.contains(false);
    }

    boolean isEstimated() {
        return Boolean.TRUE.equals(estimated);
    }

    /** The import by the readings; empty unless all of them were understood. */
    Map<Zone, BigDecimal> metered() {
        long unnamed = entries.stream()
                .filter(entry -> entry.read() && entry.flow() == Flow.IMPORT && entry.zone() == null)
                .count();
        Map<Zone, BigDecimal> read = kwh(Flow.IMPORT, true);
        return understood && (unnamed == 0 || read.containsKey(Zone.ALL_DAY)) ? read : Map.of();
    }

    /** @param read whether to count differences of readings, or bare figures */
    Map<Zone, BigDecimal> kwh(Flow wanted, boolean read) {
        List<Entry> some = entries.stream()
                .filter(entry -> entry.flow() == wanted && entry.read() == read)
                .toList();
        // A figure with no zone or no dates repeats those that have them.
        boolean zoned = some.stream().anyMatch(entry -> entry.zone() != null);
        List<Entry> finest =
                some.stream().filter(entry -> !zoned || entry.zone() != null).toList();
        boolean dated = finest.stream().anyMatch(entry -> !entry.dates().isEmpty());
        Map<Zone, BigDecimal> sums = new TreeMap<>();
        finest.stream()
                .filter(entry -> !dated || !entry.dates().isEmpty())
                .forEach(entry ->
                        sums.merge(requireNonNullElse(entry.zone(), Zone.ALL_DAY), entry.kwh(), BigDecimal::add));
        sums.replaceAll((zone, kwh) -> Decimals.trimmed(kwh, 3));
        return sums;
    }
}
