package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;

/** Finds the settlement's printed totals among the totals of sections, forecasts and amounts to pay. */
final class Totals {
    private static final int MAX_VAT_RATES = 4;

    private final List<Phrase> lines;
    private final List<Row> rows;
    private final Money rowsNet;
    private final Set<Charge> charges;
    /** Totals that close no run of rows. */
    private final List<Sums> loose = new ArrayList<>();

    private final List<Sums> named = new ArrayList<>();
    private final List<Sums> triples = new ArrayList<>();
    private final Set<List<Object>> closings = new HashSet<>();
    private @Nullable Sums sections;
    private boolean unclosed;
    /** The place of the latest heading of a section. */
    private int section;

    private final boolean leavesOutRows;

    Totals(List<Phrase> lines, List<Row> all) {
        this.lines = lines;
        this.rows = all.stream().filter(Row::counts).toList();
        this.leavesOutRows = all.stream().anyMatch(row -> row.standing() == Row.Standing.UNLIKELY);
        this.rowsNet = Money.sum(rows, Row::net);
        this.charges = rows.stream().map(row -> row.printed().charge()).collect(Collectors.toSet());
        Map<Integer, Row> byPlace = rows.stream().collect(Collectors.toMap(Row::place, row -> row));
        List<Row> run = new ArrayList<>();
        Set<Cue> halves = EnumSet.noneOf(Cue.class);
        for (int place = 0; place < lines.size(); place++) {
            Phrase line = lines.get(place);
            Row row = byPlace.get(place);
            if (row != null) {
                run.add(row);
            } else if (!line.isRow() && !line.says(Cue.FORECAST)) {
                section = line.says(Cue.DISTRIBUTION_HEADING) || line.says(Cue.SALE_HEADING) ? place : section;
                Sums.in(line).ifPresent(triples::add);
                take(place, run, halves);
            }
        }
        unclosed |= run.stream().anyMatch(row -> row.standing() == Row.Standing.SURE);
    }

    private void take(int place, List<Row> run, Set<Cue> halves) {
        Phrase line = lines.get(place);
        boolean isNamed = line.says(Cue.SETTLEMENT_TOTAL) || (line.says(Cue.AFTER_CORRECTION) && line.hasMoney());
        if (!(isNamed || line.says(Cue.TOTAL) || line.says(Cue.NET_TOTAL))
                || line.says(Cue.DUE)
                || line.says(Cue.ASIDE)) {
            return;
        }
        Money runNet = Money.sum(run, Row::net);
        Sums sums = sums(place, runNet);
        if (sums == null) {
            return;
        }
        boolean surelyNet = sums.vat() != null || line.says(Cue.NET);
        Cue half = line.says(Cue.DISTRIBUTION) == line.says(Cue.SALE)
                ? null
                : line.says(Cue.SALE) ? Cue.SALE : Cue.DISTRIBUTION;
        if (isNamed && surelyNet) {
            named.add(sums);
        } else if (!run.isEmpty()) {
            // A section of one row may have no total, and then this one is only the next section's.
            Money own = Money.sum(run, row -> row.place() > section ? row.net() : Money.ZERO);
            unclosed |= !runNet.equals(sums.net()) && own.equals(sums.net());
            boolean cumulative = isNamed
                    || (sections != null
                            && sections.net().signum() != 0
                            && sections.net().plus(runNet).equals(sums.net()));
            // A section that was copied twice counts once, so that its second rows are seen to be too many.
            if (closings.add(List.of(line.text(), sums)) || cumulative) {
                sections = sections == null || cumulative ? sums : sections.plus(sums);
            }
            run.clear();
            if (half != null) {
                halves.add(half);
            }
        } else if (half != null && sections != null && !halves.isEmpty() && !hasRowsOf(half) && halves.add(half)) {
            // A section whose rows were all lost.
            sections = sections.plus(sums);
        } else if (surelyNet || half != null) {
            loose.add(half != null && !hasRowsOf(half) ? Sums.netOnly(sums.net().plus(rowsNet)) : sums);
        }
    }

    /** The figures of a total, which may stand on the line under its words. */
    private @Nullable Sums sums(int place, Money expected) {
        Phrase words = lines.get(place);
        Phrase line = !words.hasMoney()
                        && place + 1 < lines.size()
                        && !lines.get(place + 1).hasWords()
                        && !lines.get(place + 1).isRow()
                ? lines.get(place + 1)
                : words;
        Optional<Sums> triple = Sums.in(line);
        List<Money> amounts = Sums.amounts(line.plain());
        if (triple.isPresent()
                || amounts.isEmpty()
                || (words.says(Cue.NOT_NET) && !words.says(Cue.NET) && amounts.size() == 1)) {
            return triple.orElse(null);
        }
        // A quantity or a VAT rate before an amount can pass for its thousands.
        List<Money> best = line.variants().stream()
                .map(Sums::amounts)
                .filter(each -> each.get(0).equals(expected) || each.get(0).equals(rowsNet))
                .min(Comparator.comparing(each ->
                        Money.sum(each, Money::abs).compareTo(each.get(0).abs().percent(BigDecimal.valueOf(300))) > 0))
                .orElse(amounts);
        return best.size() == 3 ? new Sums(best.get(0), best.get(1), best.get(2)) : Sums.netOnly(best.get(0));
    }

    /** Whether a total is called the settlement's. */
    boolean isNamed() {
        return !named.isEmpty();
    }

    /** @param alone whether the lines are the whole document, so that its totals are this point's */
    @Nullable
    Sums find(boolean alone) {
        Sums found = alone && isNamed() ? namedTotal() : null;
        if (found == null && sections != null && !unclosed) {
            found = bySections(sections, alone);
        } else if (found == null && alone) {
            found = Stream.concat(loose.stream(), triples.stream())
                    .filter(sums -> sums.net().equals(rowsNet) && !(sections != null && lacksHalf()))
                    .findFirst()
                    .or(this::largest)
                    .orElse(null);
        }
        return found == null ? null : withVat(found, alone);
    }

    /** There may be one for each VAT rate, and each may be repeated. */
    private Sums namedTotal() {
        Map<BigDecimal, Sums> byRate = new LinkedHashMap<>();
        for (Sums sums : named) {
            if (sums.net().equals(rowsNet)) {
                return named.stream()
                        .filter(each -> each.net().equals(rowsNet) && each.vat() != null)
                        .findFirst()
                        .orElse(sums);
            }
            if (sums.vat() != null
                    && byRate.values().stream().noneMatch(each -> each.net().equals(sums.net()))) {
                byRate.putIfAbsent(
                        Decimals.percentOf(sums.vat().amount(), sums.net().amount(), 0), sums);
            }
        }
        return byRate.values().stream().reduce(Sums::plus).orElse(named.get(0));
    }

    private @Nullable Sums bySections(Sums summed, boolean alone) {
        Sums grand = alone ? largest().orElse(null) : null;
        boolean larger = grand != null && grand.net().compareTo(summed.net()) > 0;
        if (lacksHalf() && summed.net().equals(rowsNet)) {
            boolean confirmed = vatFor(summed.net(), summed.vat() == null ? 1 : 2) != null;
            return larger ? grand : confirmed || !namesBothHalves() ? summed : null;
        }
        // A grand total may also hold forecasts and rebates; with none in sight, it is the one to trust.
        boolean adjusted = lines.stream()
                .anyMatch(line -> line.says(Cue.FORECAST)
                        || (line.hasMoney() && (line.says(Cue.ASIDE) || line.says(Cue.EXTRA)) && !line.isRow()));
        return larger && !adjusted && vatFor(summed.net(), 1) == null ? grand : summed;
    }

    private Optional<Sums> largest() {
        return Stream.concat(loose.stream(), triples.stream()).max(Comparator.comparing(Sums::net));
    }

    private boolean lacksHalf() {
        return !hasRowsOf(Cue.SALE) || !hasRowsOf(Cue.DISTRIBUTION);
    }

    private boolean hasRowsOf(Cue half) {
        return half == Cue.SALE
                ? charges.contains(Charge.ENERGY)
                : charges.contains(Charge.NETWORK_FIXED) || charges.contains(Charge.NETWORK_VARIABLE);
    }

    private boolean namesBothHalves() {
        Cue missing = hasRowsOf(Cue.SALE) ? Cue.DISTRIBUTION : Cue.SALE;
        return lines.stream()
                .anyMatch(line -> line.says(missing) && !line.text().endsWith("."));
    }

    /** A sum of sections' VAT may be a grosz from the VAT printed for the whole. */
    private Sums withVat(Sums found, boolean alone) {
        Sums printed = found.vat() != null && !found.equals(sections) ? found : vatFor(found.net(), 1);
        return printed == null && found.vat() == null
                ? byGross(found.net(), alone)
                : requireNonNullElse(printed, found);
    }

    /** Where no VAT is printed, a gross total gives it. */
    private Sums byGross(Money net, boolean alone) {
        Money expected = Money.sum(
                rows, row -> row.net().percent(requireNonNullElse(row.printed().vatPercent(), BigDecimal.ZERO)));
        Money leeway = Money.of(BigDecimal.valueOf(rows.size(), 2));
        return lines.stream()
                .filter(line ->
                        (line.says(Cue.GROSS) || line.says(Cue.GROSS_TOTAL)) && !line.isRow() && expected.signum() > 0)
                .flatMap(line -> Sums.amounts(line.plain()).stream())
                .filter(gross -> gross.minus(net).minus(expected).abs().compareTo(leeway) <= 0)
                .findFirst()
                .or(() -> alone && !leavesOutRows ? namedGross(net) : Optional.empty())
                .map(gross -> new Sums(net, gross.minus(net), gross))
                .orElse(Sums.netOnly(net));
    }

    /** The one amount that is called the settlement's gross, right or wrong, if it could be a gross of this net. */
    private Optional<Money> namedGross(Money net) {
        List<Money> amounts = lines.stream()
                .filter(line -> line.says(Cue.GROSS_TOTAL) && !line.says(Cue.NET))
                .flatMap(line -> Sums.amounts(line.plain()).stream())
                .distinct()
                .toList();
        return amounts.stream()
                .filter(gross -> amounts.size() == 1
                        && gross.compareTo(net) > 0
                        && new Sums(net, gross.minus(net), gross).holds())
                .findFirst();
    }

    /** Whether the lines print a gross total or an amount of VAT. */
    static boolean showGross(List<Phrase> lines) {
        return lines.stream()
                .filter(line -> line.hasMoney() && !line.isRow() && !line.isSentence())
                .filter(line -> !line.says(Cue.ASIDE) && !line.says(Cue.FORECAST) && !line.says(Cue.EXTRA))
                .anyMatch(line -> line.says(Cue.GROSS)
                        || line.says(Cue.GROSS_TOTAL)
                        || line.says(Cue.VAT)
                        || Sums.in(line).isPresent());
    }

    /**
     * The VAT and gross that are printed for this net: on its line, on a line for each rate, or each on its own.
     *
     * @param times how often a line must have them
     */
    @Nullable
    Sums vatFor(Money net, int times) {
        List<Sums> same =
                triples.stream().filter(sums -> sums.net().equals(net)).toList();
        if (same.size() >= times || times > 1) {
            return same.size() >= times ? same.get(0) : null;
        }
        Set<Money> printed = new HashSet<>();
        List<Money> taxes = new ArrayList<>();
        for (Phrase line : lines) {
            if (!line.isRow() && line.hasMoney()) {
                List<Money> amounts = Stream.of(line.plain(), line.tokens())
                        .flatMap(tokens -> Sums.amounts(tokens).stream())
                        .toList();
                printed.addAll(amounts);
                taxes.addAll(line.says(Cue.VAT) || !line.hasWords() ? amounts : List.of());
            }
        }
        return taxes.stream()
                .map(vat -> new Sums(net, vat, net.plus(vat)))
                .filter(sums -> sums.holds() && !net.equals(sums.gross()) && printed.contains(sums.gross()))
                .findFirst()
                .orElseGet(() -> byRates(net));
    }

    private @Nullable Sums byRates(Money net) {
        for (int first = 0; first < triples.size(); first++) {
            Sums sum = triples.get(first);
            for (int next = first + 1; next < Math.min(triples.size(), first + MAX_VAT_RATES); next++) {
                sum = sum.plus(triples.get(next));
                if (sum.net().equals(net)) {
                    return sum;
                }
            }
        }
        return null;
    }
}
