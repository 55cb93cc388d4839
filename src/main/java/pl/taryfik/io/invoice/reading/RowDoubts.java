package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.invoice.RowFlaw;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;
import pl.taryfik.io.invoice.reading.line.Zones;

/** Finds the rows that may not be what they were read as, by their place and by the invoice's other rows. */
final class RowDoubts {
    private static final Set<Charge> BY_ZONE = Set.of(Charge.ENERGY, Charge.NETWORK_VARIABLE);
    private static final Set<Charge> USUAL_IN_KWH =
            Set.of(Charge.NETWORK_VARIABLE, Charge.QUALITY, Charge.RENEWABLES, Charge.COGENERATION);

    private final Zones zones;
    private final Map<Charge, List<Row>> byCharge = new EnumMap<>(Charge.class);
    /** The heading, of the sale or of distribution, over each line that stands under one. */
    private final Map<Integer, Cue> headings = new HashMap<>();

    private final Set<Integer> guessed = new HashSet<>();

    RowDoubts(List<Phrase> lines, List<Row> rows, Zones zones) {
        this.zones = zones;
        rows.stream()
                .filter(row -> row.counts() && row.charge() != Charge.EXTRA)
                .forEach(row -> byCharge.computeIfAbsent(row.charge(), key -> new ArrayList<>())
                        .add(row));
        Cue heading = null;
        for (int place = 0; place < lines.size(); place++) {
            heading = headingAfter(lines.get(place), heading);
            if (heading != null) {
                headings.put(place, heading);
            }
        }
        if (!headings.containsValue(Cue.DISTRIBUTION_HEADING) && byCharge.containsKey(Charge.QUALITY)) {
            // One table holds both halves, whatever it is called.
            headings.clear();
        }
        byCharge.values().forEach(this::findGuesses);
    }

    private static @Nullable Cue headingAfter(Phrase line, @Nullable Cue before) {
        if (line.says(Cue.TOTAL) || line.says(Cue.SETTLEMENT_TOTAL) || line.says(Cue.BOTH_HALVES)) {
            return null;
        }
        return Stream.of(Cue.SALE_HEADING, Cue.DISTRIBUTION_HEADING)
                .filter(cue -> line.says(cue) && !line.hasMoney() && !line.isSentence())
                .findFirst()
                .orElse(before);
    }

    /** The row with its flaws. */
    Row marked(Row row) {
        if (row.charge() == Charge.EXTRA) {
            return row;
        }
        Row marked = isMisplaced(row) ? row.flawed(RowFlaw.MISPLACED) : row;
        if (row.line().isGiven()) {
            return guessed.contains(row.place()) ? marked.flawed(RowFlaw.GUESSED_LABEL) : marked;
        }
        Figures figures = requireNonNull(row.line().figures());
        // A firm's capacity charge has a coefficient even where none is printed.
        boolean lacksCoefficient =
                row.charge() == Charge.CAPACITY_ENERGY && figures.coefficient() == null && !figures.multiplies();
        marked = figures.stray() || lacksCoefficient ? marked.flawed(RowFlaw.STRAY_NUMBER) : marked;
        boolean adjusts = row.label().says(Cue.ADJUSTMENT) || row.net().signum() < 0;
        return adjusts || guessed.contains(row.place()) ? marked.flawed(RowFlaw.GUESSED_LABEL) : marked;
    }

    private boolean isMisplaced(Row row) {
        Cue heading = headings.get(row.place());
        return heading != null
                && row.charge().category() != Charge.Category.OTHER
                && (RowCheck.half(row.charge()) == Scope.SALE) != (heading == Cue.SALE_HEADING);
    }

    /** @param rows all those of one charge */
    private void findGuesses(List<Row> rows) {
        Row first = rows.get(0);
        List<String> wording = wording(first);
        List<BigDecimal> others = otherTotals(first);
        BigDecimal whole = quantity(rows);
        Map<String, Row> lastOfZone = new HashMap<>();
        BigDecimal before = BigDecimal.ZERO;
        boolean doubted = false;
        for (Row row : rows) {
            boolean reworded = !wording(row).equals(wording);
            Row twin = lastOfZone.put(Objects.toString(row.printed().zone()), row);
            boolean nextZone = twin == null && isNamed(row) && isNamed(first) && !reworded;
            if (row.equals(first) || !(row.inherits() || reworded)) {
                doubted = false;
            } else if (!doubted && !nextZone && !(twin != null && isLater(row, twin) && !reworded)) {
                doubted = startsAnother(row, before, whole, others);
            }
            if (doubted) {
                guessed.add(row.place());
            }
            before = before.add(row.printed().quantity());
        }
        if (BY_ZONE.contains(first.charge())
                && rows.stream().anyMatch(row -> isNamed(row) || !wording(row).equals(wording))) {
            // Its zone was lost, or has a name that is not known.
            rows.stream().filter(row -> row.printed().zone() == null).forEach(row -> guessed.add(row.place()));
        }
    }

    /**
     * Whether another charge may start at this row. Charges bill the same kWh or months, so the rows of one add up to
     * what others bill, while a second charge among them is a whole of its own.
     */
    private boolean startsAnother(Row row, BigDecimal before, BigDecimal whole, List<BigDecimal> others) {
        BigDecimal rest = whole.subtract(before);
        boolean lacksUsual =
                row.printed().unit() == Unit.KWH && !byCharge.keySet().containsAll(USUAL_IN_KWH);
        if (before.signum() == 0 || rest.signum() == 0) {
            return lacksUsual && holds(others, BigDecimal.ZERO);
        }
        // A charge that begins with a change of rates also bills just the rest.
        return !holds(others, whole)
                && (others.isEmpty()
                        || holds(others, before)
                        || before.compareTo(rest) == 0
                        || (lacksUsual && holds(others, rest)));
    }

    /** What each other charge bills in the same kind of unit. */
    private List<BigDecimal> otherTotals(Row row) {
        return byCharge.values().stream()
                .filter(rows -> rows.get(0).charge() != row.charge()
                        && rows.get(0).printed().perMonth() == row.printed().perMonth())
                .map(RowDoubts::quantity)
                .toList();
    }

    private static BigDecimal quantity(List<Row> rows) {
        return Decimals.sum(rows.stream().map(row -> row.printed().quantity()).toList());
    }

    private static boolean holds(List<BigDecimal> totals, BigDecimal quantity) {
        return totals.stream().anyMatch(total -> total.compareTo(quantity) == 0);
    }

    private static boolean isNamed(Row row) {
        return row.printed().zone() != null
                && !Zone.ALL_DAY.equals(row.printed().zone());
    }

    private static boolean isLater(Row row, Row before) {
        List<LocalDate> own = row.line().dates();
        List<LocalDate> earlier = before.line().dates();
        return !own.isEmpty() && !earlier.isEmpty() && Collections.max(own).isAfter(Collections.max(earlier));
    }

    /** A label's words, without its zone. */
    private List<String> wording(Row row) {
        String words = row.label().tokens().stream()
                .filter(Token::isWord)
                .map(Token::folded)
                .collect(Collectors.joining(" "));
        Set<String> zone = Set.copyOf(List.of(zones.nameIn(row.label().folded()).split(" ", -1)));
        return Stream.of(words.split(" ", -1))
                .filter(word -> !zone.contains(word) && zones.in(word) == null)
                .toList();
    }
}
