package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.RowVat;
import pl.taryfik.io.invoice.reading.line.Sums;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Words;
import pl.taryfik.io.invoice.reading.line.Zones;

/** Gives each priced line its label, which may stand on it, above it, round it or on the page before. */
final class Rows {
    private static final int MAX_LINES_ABOVE = 40;
    private static final int MAX_WRAPPED_TOKENS = 9;
    private static final int LINES_PAST_TABLE = 4;
    private static final Phrase NONE = Phrase.of("");

    private final List<Phrase> lines;
    private final Zones zones;
    private final List<Row> rows = new ArrayList<>();
    private final List<String> unread = new ArrayList<>();
    /** The lines since the last row, the nearest first. */
    private final Deque<Phrase> above = new ArrayDeque<>();

    private Phrase lastLabel = NONE;

    Rows(List<Phrase> lines, Zones zones) {
        this.lines = lines;
        this.zones = zones;
        int[] priced = IntStream.range(0, lines.size())
                .filter(place -> lines.get(place).isRow())
                .toArray();
        int place = 0;
        while (place < lines.size()) {
            boolean inTable = priced.length > 0
                    && place >= priced[0] - 1
                    && place <= priced[priced.length - 1] + LINES_PAST_TABLE;
            place += take(place, inTable);
        }
        RowDoubts doubts = new RowDoubts(lines, List.copyOf(rows), zones);
        rows.replaceAll(doubts::marked);
    }

    List<Row> all() {
        return rows;
    }

    List<String> unread() {
        return unread;
    }

    /** Returns how many lines it has used. */
    private int take(int place, boolean inTable) {
        Phrase line = lines.get(place);
        Figures figures = line.figures();
        if (figures != null && figures.itemised()) {
            return row(place, figures);
        }
        if (line.says(Cue.TOTAL) || line.says(Cue.SETTLEMENT_TOTAL)) {
            above.clear();
            lastLabel = NONE;
        } else if (line.hasMoney() && (inTable || figures != null)) {
            lump(place);
        } else if (!line.hasMoney()) {
            above.addFirst(line);
            if (above.size() > MAX_LINES_ABOVE) {
                above.removeLast();
            }
        }
        return 1;
    }

    private int row(int place, Figures figures) {
        Phrase line = lines.get(place);
        Phrase own = Phrase.of(line.label());
        Phrase next = place + 1 < lines.size() && !line.isGiven() ? lines.get(place + 1) : NONE;
        Phrase zoneAbove = above.isEmpty() || !zones.isOnly(above.getFirst()) ? NONE : above.getFirst();
        Phrase head = standsAlone(own, figures) ? NONE : heading(own, next, figures);
        Phrase label = join(head, zones.in(own.folded()) == null ? zoneAbove : NONE, own);
        boolean wraps = continues(label, next, figures);
        Phrase whole = wraps ? join(label, next) : label;
        // A heading's zone holds only for the rows that name none.
        Zone zone = zones.in(join(zoneAbove, own, wraps ? next : NONE).folded());
        if (zone == null || (wraps && zones.in(own.folded()) == null)) {
            zone = zones.in(line.isGiven() || zones.in(whole.folded()) != null ? whole.folded() : line.folded());
        }
        Row row = read(place, figures, whole, zone, !head.equals(NONE) && head.equals(lastLabel));
        rows.add(isFarFetched(head, figures) ? row.flawed(RowFlaw.GUESSED_LABEL) : row);
        lastLabel = head.equals(NONE) || (wraps && !zones.isOnly(next)) ? whole : head;
        above.clear();
        return wraps ? 2 : 1;
    }

    /** Whether a heading only mentions a charge: it is a sentence, or is not worded as a label and stands further up. */
    private boolean isFarFetched(Phrase head, Figures figures) {
        boolean further = above.stream()
                .filter(line -> line.hasWords() && !zones.isOnly(line))
                .skip(1)
                .anyMatch(head::equals);
        return fits(head, figures) && (head.isSentence() || (further && !head.says(Cue.LABEL_START)));
    }

    private boolean standsAlone(Phrase own, Figures figures) {
        if (!own.hasWords() || zones.isOnly(own)) {
            return own.says(Cue.EXTRA) || fits(own, figures);
        }
        if (own.says(Cue.LABEL_START)
                || own.says(Cue.EXTRA)
                || own.says(Cue.ASIDE)
                || own.says(Cue.FORECAST)
                || fits(own, figures)) {
            return true;
        }
        // Other words are an unknown zone, the end of the label above, or a charge that is not known.
        Phrase nearest = above.isEmpty()
                        || above.getFirst().says(Cue.SECTION)
                        || above.getFirst().says(Cue.FURNITURE)
                ? NONE
                : above.getFirst();
        return zones.in(own.folded()) == null
                && !(startsSmall(own) && figures.unit() == Unit.KWH)
                && !fits(join(nearest, own), figures);
    }

    /** The label above a row, or else the last row's where nothing but a page's edge parts the two. */
    private Phrase heading(Phrase own, Phrase next, Figures figures) {
        boolean lastInKwh =
                !rows.isEmpty() && rows.get(rows.size() - 1).printed().unit() == Unit.KWH;
        boolean alike = figures.unit() == null || lastInKwh == (figures.unit() == Unit.KWH);
        Phrase last = alike ? lastLabel : NONE;
        Phrase below = NONE;
        boolean pageEdge = above.stream().anyMatch(line -> line.says(Cue.FURNITURE));
        for (Phrase line : above) {
            if (below.equals(NONE)
                    && completes(line, join(own, next.hasMoney() || next.says(Cue.LABEL_START) ? NONE : next), figures)
                    && !zones.isOnly(line)
                    && (line.says(Cue.LABEL_START) || !line.says(Cue.FURNITURE))) {
                return line;
            }
            if (!line.hasWords() || zones.isOnly(line) || (line.says(Cue.FURNITURE) && !isLabel(line, figures))) {
                continue;
            }
            Phrase joined = join(line, startsSmall(below) || completes(line, below, figures) ? below : NONE);
            if (line.says(Cue.SECTION) && pageEdge && fits(last, figures)) {
                continue;
            }
            if (line.says(Cue.LABEL_START) || line.says(Cue.EXTRA) || line.says(Cue.ASIDE) || fits(joined, figures)) {
                return joined;
            }
            if (!startsSmall(line)
                    && !pageEdge
                    && (!below.equals(NONE) || line.tokens().size() > 1)) {
                return below.equals(NONE) ? line : below;
            }
            below = line;
        }
        return below.equals(NONE) || pageEdge ? last : below;
    }

    private static boolean isLabel(Phrase line, Figures figures) {
        return line.says(Cue.LABEL_START) && fits(line, figures);
    }

    private static boolean fits(Phrase label, Figures figures) {
        return Words.label(label.folded(), figures.unit()).isPresent();
    }

    private static boolean completes(Phrase first, Phrase second, Figures figures) {
        return !fits(first, figures) && !fits(second, figures) && fits(join(first, second), figures);
    }

    /** Whether the line under a row is the end of its label. */
    private boolean continues(Phrase label, Phrase next, Figures figures) {
        if (next.hasMoney()
                || next.tokens().isEmpty()
                || next.tokens().size() > MAX_WRAPPED_TOKENS
                || next.says(Cue.LABEL_START)
                || next.says(Cue.FURNITURE)
                || next.says(Cue.TOTAL)
                || next.says(Cue.SECTION)) {
            return false;
        }
        String zone = zones.nameIn(label.folded());
        String nextZone = zones.nameIn(next.folded());
        if (zones.nameIn(join(label, next).folded()).length() > Math.max(zone.length(), nextZone.length())) {
            return true;
        }
        if (zones.isOnly(next)) {
            return zone.isEmpty() && figures.unit() == Unit.KWH;
        }
        return completes(label, next, figures)
                || (!Character.isUpperCase(next.text().charAt(0)) && !next.says(Cue.EXTRA));
    }

    private static boolean startsSmall(Phrase line) {
        return !line.text().isEmpty()
                && !Character.isUpperCase(line.text().charAt(0))
                && !Character.isDigit(line.text().charAt(0));
    }

    private static Phrase join(Phrase... parts) {
        List<Phrase> some =
                Stream.of(parts).filter(part -> !part.text().isEmpty()).toList();
        return some.size() == 1
                ? some.get(0)
                : Phrase.of(some.stream().map(Phrase::text).collect(Collectors.joining(" ")));
    }

    private Row read(int place, Figures figures, Phrase label, @Nullable Zone zone, boolean inherits) {
        Phrase line = lines.get(place);
        Words.Label known = known(label, figures);
        Unit unit = requireNonNullElse(figures.unit(), Unit.ITEM);
        if (known != null && !known.per().contains(unit)) {
            unit = unit == Unit.KW ? Unit.KW_MONTH : known.per().get(0);
        }
        Charge charge = known == null ? Charge.EXTRA : known.charge();
        Row.Standing standing = Row.Standing.LIKELY;
        if (label.says(Cue.FORECAST)) {
            standing = Row.Standing.FORECAST;
        } else if (label.says(Cue.ASIDE)
                || (known == null && !line.isGiven() && (figures.unit() == null || !figures.multiplies()))) {
            standing = Row.Standing.UNLIKELY;
        } else if (known != null && charge != Charge.EXCISE && figures.unit() != null && figures.multiplies()) {
            standing = Row.Standing.SURE;
        }
        String printed = line.isGiven()
                ? Stream.of(figures.quantity(), figures.rate(), figures.amount().amount())
                        .map(figure -> figure.toPlainString().replace('.', ','))
                        .collect(Collectors.joining("  "))
                : line.text().replaceFirst(Pattern.quote(line.label()), "").strip();
        PrintedRow row = figures.as(charge, unit == Unit.KWH || unit == Unit.KVARH ? zone : null, unit);
        return new Row(row, line, label, (label.text() + "  " + printed).strip(), place, standing, inherits);
    }

    /** A discount may name the charge that it lowers, and a charge the offer that it is part of. */
    private static Words.@Nullable Label known(Phrase label, Figures figures) {
        boolean discount = figures.amount().signum() < 0 && (figures.unit() != Unit.KWH || label.says(Cue.EXTRA));
        if (discount || label.says(Cue.ASIDE) || label.says(Cue.GAS)) {
            return null;
        }
        String words = label.folded().substring(0, label.placeOf(Cue.EXTRA));
        // With no unit, a rate under a złoty is taken to be per kWh.
        boolean small = figures.rate().signum() > 0 && figures.rate().compareTo(BigDecimal.ONE) < 0;
        return Words.label(words, figures.unit() == null && small ? Unit.KWH : figures.unit())
                .or(() -> Words.label(words, figures.unit()))
                .orElse(null);
    }

    /** A line with an amount but no quantity or price: a discount, a service, or a row that was not understood. */
    private void lump(int place) {
        Phrase line = lines.get(place);
        Figures figures = line.figures();
        boolean charge = Words.label(line.folded(), null).isPresent() && !line.says(Cue.SECTION);
        boolean other = line.says(Cue.EXTRA) || line.says(Cue.ASIDE) || line.says(Cue.FORECAST);
        boolean counted = line.tokens().stream().anyMatch(token -> token.kind() == Token.Kind.UNIT)
                && line.tokens().stream().filter(Token::isNumber).count() >= 2
                && line.tokens().stream().filter(Token::isWord).count() <= 4;
        if (!other && (counted || (charge && (line.says(Cue.LABEL_START) || line.isGiven())))) {
            unread.add(figures == null ? line.text() : line.text() + "  " + figures.amount());
            lastLabel = charge
                    ? line
                    : above.stream()
                            .filter(each -> each.says(Cue.LABEL_START))
                            .findFirst()
                            .orElse(lastLabel);
            above.clear();
        } else if (other || line.says(Cue.LABEL_START) || line.isGiven()) {
            Figures lump = figures != null
                    ? figures
                    : Figures.lump(
                            Sums.in(line)
                                    .map(Sums::net)
                                    .orElseGet(() -> Sums.amounts(line.plain()).get(0)),
                            RowVat.ofLump(line),
                            false);
            rows.add(new Row(
                    lump.as(Charge.EXTRA, null, Unit.ITEM),
                    line,
                    line,
                    figures == null ? line.text() : line.text() + "  " + figures.amount(),
                    place,
                    line.says(Cue.FORECAST) ? Row.Standing.FORECAST : Row.Standing.UNLIKELY,
                    false));
        }
    }
}
