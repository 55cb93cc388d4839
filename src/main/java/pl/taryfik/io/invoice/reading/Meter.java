package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private static final int MAX_HEADING_TOKENS = 16;
    private static final int MAX_WORDS_OF_READING = 6;
    private static final BigDecimal LEAST_READING = BigDecimal.valueOf(100);

    private final Zones zones;
    private final Set<Register> entries = new LinkedHashSet<>();
    private final SplitReadings split = new SplitReadings();
    /** The flows that have a line which looks like readings, but was not understood. */
    private final Set<Flow> misread = EnumSet.noneOf(Flow.class);

    private Flow flow = Flow.IMPORT;
    private Advance.Scale scale = new Advance.Scale(BigDecimal.ONE, false);
    /** Whether a meter was mentioned since the last row. */
    private boolean inTable;
    /** Whether that was in a heading of the readings' columns. */
    private boolean headed;

    private @Nullable ZoneColumns columns;
    /** Whether some figures stand where readings would. */
    private boolean seen;

    private boolean addsUse;
    private @Nullable Boolean estimated;
    private LocalDate closing = LocalDate.MIN;

    Meter(List<Phrase> lines, Zones zones) {
        this.zones = zones;
        lines.forEach(this::take);
        closeColumns();
        Stream.of(Flow.values()).filter(split::isLeftOver).forEach(misread::add);
        if (estimated == null) {
            estimated = IntStream.range(0, lines.size()).anyMatch(place -> statesEstimate(lines, place));
        }
    }

    private void take(Phrase line) {
        if (endsTable(line)) {
            closeColumns();
            inTable = false;
            headed = false;
            flow = Flow.IMPORT;
            return;
        }
        Flow named = flowOf(line);
        Zone zone = zones.in(line.folded());
        boolean figures = !numbers(line.plain()).isEmpty();
        // A sentence is no heading for the lines under it.
        boolean heading = !line.hasMoney()
                && line.tokens().size() <= MAX_HEADING_TOKENS
                && !line.text().endsWith(".");
        inTable |= line.says(Cue.METER) || (named != null && heading);
        noteHeading(line, figures);
        Flow own = named == null ? flow : named;
        seen |= own == Flow.IMPORT && mentionsReadings(line);
        if (takeColumns(line, own, figures)) {
            flow = own;
        } else if (!figures || (line.says(Cue.TOTAL) && named == null)) {
            flow = heading ? own : flow;
        } else if (named == Flow.BALANCED_IMPORT || named == Flow.BALANCED_EXPORT) {
            Cue cue = named == Flow.BALANCED_IMPORT ? Cue.BALANCED_IMPORT : Cue.BALANCED_EXPORT;
            figure(line.after(cue)).ifPresent(kwh -> entries.add(new Register(own, zone, line.dates(), kwh, null)));
        } else if (!takeFigures(line, own, zone, named != null) && heading) {
            flow = own;
        }
    }

    /** Returns whether the line belongs to a table with a column for each zone. */
    private boolean takeColumns(Phrase line, Flow own, boolean figures) {
        if (columns != null && columns.flow() != own) {
            closeColumns();
        }
        List<Zone> named = inTable && !line.isSentence() ? zones.allIn(line.folded()) : List.of();
        if (!figures && named.size() > 1 && Set.copyOf(named).size() == named.size()) {
            closeColumns();
            columns = new ZoneColumns(own, named);
            return true;
        }
        boolean taken = figures && named.isEmpty() && columns != null && columns.take(line);
        if (taken) {
            noteType(line, own, false);
        }
        return taken;
    }

    private void closeColumns() {
        if (columns != null && !columns.isEmpty()) {
            List<Register> found = columns.registers(scale);
            entries.addAll(found);
            if (found.isEmpty()) {
                misread.add(columns.flow());
            }
        }
        columns = null;
    }

    /** Whether a line has a dated figure under a meter, or several beside the meter's name. */
    private boolean mentionsReadings(Phrase line) {
        long large = numbers(line.plain()).stream()
                .filter(number -> number.value().compareTo(LEAST_READING) >= 0)
                .count();
        boolean brief = line.tokens().stream().filter(Token::isWord).count() <= MAX_WORDS_OF_READING;
        return line.says(Cue.METER)
                ? large >= (line.dates().isEmpty() || !brief ? 2 : 1)
                : inTable && large > 0 && brief && !line.dates().isEmpty() && !line.hasMoney() && !hasEnergy(line);
    }

    /** Notes what a line says of the table as a whole. */
    private void noteHeading(Phrase line, boolean figures) {
        boolean heads = line.says(Cue.READINGS_HEADING) && !line.isSentence() && !line.says(Cue.PANELS);
        headed |= heads;
        inTable |= heads;
        seen |= headed && figures;
        addsUse |= line.says(Cue.ADDED_USE) && figures && !heads && (inTable || hasEnergy(line));
        BigDecimal multiplier = line.after(Cue.MULTIPLIER).stream()
                .limit(1)
                .filter(Token::isNumber)
                .map(Token::value)
                .findFirst()
                .orElse(scale.multiplier());
        boolean namesUnit = inTable && !figures;
        scale = new Advance.Scale(multiplier, namesUnit ? isMega(line.tokens(), scale.mega()) : scale.mega());
    }

    /** Returns whether the line lists a register, understood or not. */
    private boolean takeFigures(Phrase line, Flow own, @Nullable Zone zone, boolean named) {
        Flow read = own == Flow.BALANCED_IMPORT || own == Flow.BALANCED_EXPORT ? Flow.OTHER : own;
        Advance.Scale here = new Advance.Scale(scale.multiplier(), isMega(line.tokens(), scale.mega()));
        boolean listed = inTable && (zone != null || !line.dates().isEmpty() || WordedReadings.namesBoth(line));
        Optional<Advance> advance = listed || headed ? Advance.among(values(line), here) : Optional.empty();
        List<Token> numbers = numbers(line.plain());
        if (advance.isPresent()) {
            entries.add(new Register(
                    read, zone, line.dates(), advance.get().kwh(), advance.get().opening()));
            noteType(line, read, advance.get().closingFirst());
            // A flow may be named only beside the first of its zones.
            flow = named && zone != null ? own : flow;
        } else if (WordedReadings.namesBoth(line) && numbers.size() >= 2) {
            WordedReadings.register(line, read, zone, here).ifPresentOrElse(entries::add, () -> misread.add(read));
            noteType(line, read, line.placeOf(Cue.CLOSING) < line.placeOf(Cue.OPENING));
        } else if (inTable && (headed || listed) && (isSplit(line) || split.awaits(line))) {
            split.take(line, read, zone, here).ifPresent(entries::add);
            flow = own;
            if (line.says(Cue.CLOSING)) {
                noteType(line, read, false);
            }
        } else if (numbers.size() == 1 && isBareFigure(line, zone, named)) {
            BigDecimal kwh = numbers.get(0).value().movePointRight(here.mega() ? 3 : 0);
            entries.add(new Register(own, zone, line.dates(), kwh, null));
            noteType(line, own, false);
        } else if (looksRead(line, zone, numbers.size())) {
            misread.add(read);
            noteType(line, own, false);
        } else {
            return false;
        }
        return true;
    }

    private static boolean isSplit(Phrase line) {
        return SplitReadings.isHalf(line)
                && !line.says(Cue.PANELS)
                && !line.says(Cue.YEARLY_USE)
                && !line.says(Cue.FORECAST)
                && !line.says(Cue.PERIOD)
                && !line.says(Cue.DUE);
    }

    private boolean looksRead(Phrase line, @Nullable Zone zone, int numbers) {
        boolean dated = !line.dates().isEmpty();
        return inTable
                && numbers >= (zone != null || (headed && dated) ? 2 : 3)
                && (zone != null || headed || (dated && !line.hasMoney()))
                && (zone != null || dated || line.says(Cue.METER) || !line.hasWords())
                && line.tokens().stream().filter(Token::isWord).count() <= MAX_WORDS_OF_READING;
    }

    private static boolean hasEnergy(Phrase line) {
        return line.tokens().stream().anyMatch(token -> token.isUnit(Unit.KWH));
    }

    /** Whether the last unit of energy among the tokens is MWh. */
    private static boolean isMega(List<Token> tokens, boolean otherwise) {
        return tokens.stream()
                .filter(token -> token.isUnit(Unit.KWH))
                .map(token -> token.unitName().shift() > 0)
                .reduce(otherwise, (earlier, later) -> later);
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
                            && numbers(line.plain()).size() < 2
                    ? null
                    : Flow.OTHER;
        }
        if (line.says(Cue.EXPORT)) {
            return Flow.EXPORT;
        }
        return line.says(Cue.IMPORT) || (line.says(Cue.NEW_METER) && line.says(Cue.METER)) ? Flow.IMPORT : null;
    }

    static List<Token> numbers(List<Token> tokens) {
        return IntStream.range(0, tokens.size())
                .filter(place -> place == 0 || !Words.says(tokens.get(place - 1).folded(), Cue.NUMBER_OF))
                .mapToObj(tokens::get)
                .filter(token -> token.isNumber() && !token.isIdentifier())
                .toList();
    }

    /** Each way to read a line's figures, the likeliest first. */
    static Stream<List<BigDecimal>> values(Phrase line) {
        return line.variants().stream()
                .map(variant -> numbers(variant).stream().map(Token::value).toList());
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
                .abs()
                .movePointRight(Facts.counted(tokens, Unit.KWH).isEmpty() && isMega(tokens, false) ? 3 : 0));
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
        boolean unnamed = entries.stream()
                .anyMatch(entry -> entry.isRead() && entry.flow() == Flow.IMPORT && entry.zone() == null);
        Map<Zone, BigDecimal> read = kwh(Flow.IMPORT, true);
        BigDecimal allDay = read.get(Zone.ALL_DAY);
        if (misread.contains(Flow.IMPORT) || (unnamed && allDay == null)) {
            return Map.of();
        }
        if (read.size() > 1 && allDay != null && Decimals.sum(read.values()).compareTo(allDay.add(allDay)) == 0) {
            // It is the sum of the zones.
            read.remove(Zone.ALL_DAY);
        }
        return read;
    }

    /** Whether readings were seen, though {@link #metered} has none. A table of bare kWh has no readings. */
    boolean isUnread() {
        return misread.contains(Flow.IMPORT)
                || !kwh(Flow.IMPORT, true).isEmpty()
                || (seen && kwh(Flow.IMPORT, false).isEmpty());
    }

    /** The zones' use where the table gives no readings. With an export it is one of the panels' figures instead. */
    Map<Zone, BigDecimal> listedUse() {
        boolean listed = entries.stream().anyMatch(entry -> entry.flow() == Flow.IMPORT && entry.zone() != null);
        boolean panels = entries.stream().anyMatch(entry -> entry.flow() != Flow.IMPORT && entry.flow() != Flow.OTHER);
        return listed && !panels ? kwh(Flow.IMPORT, false) : Map.of();
    }

    boolean hasUnreadExport() {
        return misread.contains(Flow.EXPORT);
    }

    /** Whether the invoice speaks of kWh beside the readings, such as losses or those of a meter that was taken out. */
    boolean addsUse() {
        return addsUse;
    }

    List<Register> registers() {
        return List.copyOf(entries);
    }

    /** @param read whether to count differences of readings, or bare figures */
    Map<Zone, BigDecimal> kwh(Flow wanted, boolean read) {
        List<Register> some = entries.stream()
                .filter(entry -> entry.flow() == wanted && entry.isRead() == read)
                .toList();
        // A figure with no zone or no dates repeats those that have them.
        boolean zoned = some.stream().anyMatch(entry -> entry.zone() != null);
        List<Register> finest =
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
