package pl.taryfik.io.invoice.reading;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.io.invoice.page.Line;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;
import pl.taryfik.io.invoice.reading.line.Zones;

/**
 * Turns the lines of an electricity invoice into a reading for each delivery point. It throws {@link InputException}
 * for any other document, and {@link java.util.concurrent.CancellationException} once its thread is interrupted.
 */
public final class InvoiceReader {
    public static final int MAX_LINES = 20_000;
    public static final int MAX_CHARACTERS = 1_000_000;
    private static final int MAX_ROWS_OF_POINT = 400;

    private static final Pattern DOT_DECIMALS = Pattern.compile("(?<![\\d.])\\d++\\.(?:\\d\\d|\\d{4,5})(?![\\d.,])");
    private static final Pattern COMMA_DECIMALS = Pattern.compile("\\d,\\d\\d");
    private static final int MAX_CELLS_OF_ROW = 12;

    private final List<Phrase> lines;
    private final @Nullable Header header;
    private final Catalog catalog;
    private final Zones zones;
    private final Parts parts;

    private InvoiceReader(List<Phrase> all, @Nullable Header header, Catalog catalog) {
        this.lines = all.stream()
                .filter(line -> !line.tokens().isEmpty() || line.hasMoney())
                .toList();
        this.header = header;
        this.catalog = catalog;
        this.zones = new Zones(catalog, lines);
        this.parts = new Parts(lines);
    }

    public static List<Reading> read(List<Line> lines, Catalog catalog) {
        List<String> texts =
                lines.stream().map(Line::text).filter(text -> !text.isBlank()).toList();
        checkSize(texts.size(), texts.stream().mapToLong(String::length).sum());
        boolean dotGroups = count(COMMA_DECIMALS, texts) >= count(DOT_DECIMALS, texts);
        List<Phrase> phrases =
                texts.stream().map(text -> Phrase.printed(text, dotGroups)).toList();
        if (phrases.stream().noneMatch(Phrase::isRow)) {
            phrases = regrouped(phrases, dotGroups);
        }
        if (phrases.stream().anyMatch(line -> line.says(Cue.GROSS_PRICES) && !line.hasMoney())
                && phrases.stream().noneMatch(line -> line.says(Cue.NET_PRICES))) {
            phrases = phrases.stream().map(Phrase::withGrossPrices).toList();
        }
        return new InvoiceReader(phrases, null, catalog).read();
    }

    /** Reads the lines of a data file. */
    public static List<Reading> read(List<Phrase> lines, Header header, Catalog catalog) {
        checkSize(lines.size(), 0);
        return new InvoiceReader(lines, header, catalog).read();
    }

    /** Refuses more text than an invoice has. */
    public static void checkSize(long lines, long characters) {
        if (lines > MAX_LINES || characters > MAX_CHARACTERS) {
            throw InputException.tooLarge("reading.too-long", MAX_LINES, MAX_CHARACTERS);
        }
    }

    private static long count(Pattern pattern, List<String> texts) {
        return texts.stream()
                .mapToLong(text -> pattern.matcher(text).results().count())
                .sum();
    }

    /** Some viewers copy a table with each cell on a line of its own. */
    private static List<Phrase> regrouped(List<Phrase> cells, boolean dotGroups) {
        List<List<String>> rows = new ArrayList<>();
        for (Phrase cell : cells) {
            if (rows.isEmpty() || cell.hasWords() || rows.get(rows.size() - 1).size() == MAX_CELLS_OF_ROW) {
                rows.add(new ArrayList<>());
            }
            rows.get(rows.size() - 1).add(cell.text());
        }
        return rows.stream()
                .map(row -> Phrase.printed(new Line(row).text(), dotGroups))
                .toList();
    }

    private List<Reading> read() {
        List<Phrase> settled = parts.settlement(lines);
        Rows allRows = new Rows(settled, zones);
        Refusals.check(lines, parts, allRows.all());
        Points points = Points.of(lines);
        List<Points.Point> billed = points.all().stream()
                .filter(point -> parts.settlement(point.lines()).stream().anyMatch(Phrase::isRow))
                .toList();
        Settlement whole = whole(settled, allRows);
        List<Settlement> settlements = billed.size() == 1 ? List.of(whole) : byPoint(billed, whole);
        Facts common = billed.size() == 1
                ? facts(points.common())
                : facts(points.common()).shared();
        String seller = header == null ? Firms.seller(lines, catalog) : Firms.seller(header.seller(), catalog);
        String operator = Firms.operator(billed.size() == 1 ? lines : points.common(), catalog);
        LocalDate issued = header == null ? Dates.issued(lines) : header.issued();
        Shared shared = new Shared(
                seller,
                operator,
                issued,
                common,
                billed.size() == 1,
                Dates.periods(settled),
                header == null ? documentFlaws(settled, whole, settlements) : Set.of());
        return IntStream.range(0, billed.size())
                .mapToObj(index -> reading(billed.get(index), settlements.get(index), shared))
                .toList();
    }

    /**
     * What holds for every point.
     *
     * @param periods all that the document states
     */
    private record Shared(
            String seller,
            String operator,
            @Nullable LocalDate issued,
            Facts facts,
            boolean alone,
            List<DateRange> periods,
            Set<Flaw> flaws) {}

    /** The flaws of a printed document as a whole. A data file tells these by its fields. */
    private Set<Flaw> documentFlaws(List<Phrase> settled, Settlement whole, List<Settlement> points) {
        Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
        if (Wholeness.hasSeveralNumbers(settled)) {
            flaws.add(Flaw.SEVERAL_BILLS);
        }
        if (Wholeness.isInForeignCurrency(settled)) {
            flaws.add(Flaw.FOREIGN_CURRENCY);
        }
        if (!whole.hasVat() && !points.stream().allMatch(Settlement::hasVat) && Totals.showGross(settled)) {
            flaws.add(Flaw.UNREAD_GROSS);
        }
        return flaws;
    }

    private Settlement whole(List<Phrase> settled, Rows rows) {
        Totals totals = new Totals(settled, rows.all());
        Sums total = header == null ? null : header.totalsFor(figures(settled), figures(parts.replaced(lines)));
        total = total == null ? totals.find(true) : total;
        if (total != null && total.vat() == null && header == null) {
            // The table of VAT may follow a forecast, or precede a correction's figures.
            total = requireNonNullElse(new Totals(lines, List.of()).vatFor(total.net(), 1), total);
        }
        return Settlement.of(rows, total);
    }

    private static List<Figures> figures(List<Phrase> lines) {
        return lines.stream()
                .filter(Phrase::isRow)
                .map(line -> requireNonNull(line.figures()))
                .toList();
    }

    private List<Settlement> byPoint(List<Points.Point> points, Settlement whole) {
        List<Rows> rows = new ArrayList<>();
        List<Totals> totals = new ArrayList<>();
        for (Points.Point point : points) {
            List<Phrase> own = parts.settlement(point.lines());
            Rows found = new Rows(own, zones);
            rows.add(found);
            totals.add(new Totals(own, found.all()));
        }
        boolean eachNamed = totals.stream().allMatch(Totals::isNamed);
        List<Settlement> settlements = IntStream.range(0, points.size())
                .mapToObj(index ->
                        Settlement.of(rows.get(index), totals.get(index).find(eachNamed)))
                .toList();
        if (!whole.addsUp() || !Money.sum(settlements, Settlement::rowsNet).equals(whole.rowsNet())) {
            return settlements;
        }
        // The document's total vouches for the rows of a point that has none of its own.
        return settlements.stream()
                .map(each -> each.total() == null
                                || (!each.addsUp()
                                        && requireNonNull(each.total())
                                                .net()
                                                .equals(requireNonNull(whole.total())
                                                        .net()))
                        ? new Settlement(each.rows(), Sums.netOnly(each.rowsNet()), List.of())
                        : each)
                .toList();
    }

    /** A correction may state a fact only beside its old figures. */
    private Facts facts(List<Phrase> some) {
        Facts aside = Facts.of(parts.forecast(some), catalog);
        return Facts.of(parts.settlement(some), catalog)
                .or(Facts.of(parts.replaced(some), catalog))
                .or(new Facts(aside.group(), null, null, null, aside.powerKw(), aside.yearlyKwh()));
    }

    private Reading reading(Points.Point point, Settlement settlement, Shared shared) {
        if (settlement.rows().size() > MAX_ROWS_OF_POINT) {
            throw InputException.tooLarge("reading.too-many-rows", MAX_ROWS_OF_POINT);
        }
        List<Phrase> own = parts.settlement(point.lines());
        Facts facts = facts(point.lines()).or(shared.facts());
        Meter meter = new Meter(own, zones);
        PrintedBill printed = settlement.printed(facts.yearlyKwh(), meter.isEstimated());
        DateRange named = facts.period() == null && header != null ? header.period() : facts.period();
        DateRange period = named == null ? Dates.span(own) : named;
        Readings readings = Readings.of(meter, printed, period);
        Invoice.Panels panels = PanelFigures.of(
                own,
                meter,
                readings.metered(),
                zones,
                printed.rows(),
                header != null && shared.alone() ? header.deposit() : null);
        Set<Flaw> flaws = pointFlaws(point, settlement, period, shared);
        if (readings.unread()) {
            flaws.add(Flaw.UNREAD_READINGS);
        }
        if (PanelFigures.areUnread(panels, own, meter, printed.rows())) {
            flaws.add(Flaw.UNREAD_PANELS);
        }
        String operator = shared.alone() ? "" : Firms.operator(point.lines(), catalog);
        Invoice invoice = new Invoice(
                shared.seller(),
                operator.isEmpty() ? shared.operator() : operator,
                requireNonNullElse(facts.group(), ""),
                period,
                shared.issued(),
                header != null ? header.correction() : parts.isCorrection(),
                printed.flawed(flaws),
                stated(facts, settlement, printed, readings),
                panels);
        return new Reading(
                invoice, point.name(), settlement.rows().stream().map(Row::text).toList(), settlement.unread());
    }

    private Set<Flaw> pointFlaws(Points.Point point, Settlement settlement, @Nullable DateRange period, Shared shared) {
        List<Phrase> own = parts.settlement(point.lines());
        Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
        flaws.addAll(shared.flaws());
        if (header == null && (Wholeness.startsAgain(own, settlement.rows()) || Wholeness.hasSeveralGroups(own))) {
            flaws.add(Flaw.SEVERAL_BILLS);
        }
        if (header == null
                && parts.isCorrection()
                && !Wholeness.isWholeCorrection(
                        settlement.rows(), new Rows(parts.replaced(point.lines()), zones).all())) {
            flaws.add(Flaw.PARTIAL_CORRECTION);
        }
        // A period under a point's rows may be the next point's, and a point with none may have lost its own.
        boolean headed =
                Dates.period(own.stream().takeWhile(line -> !line.isRow()).toList()) != null;
        List<DateRange> stated = headed ? Dates.periods(own) : shared.periods();
        if (period != null
                && (Dates.isUnclear(period, stated, settlement.rows())
                        || (!headed && !shared.alone() && stated.size() > 1))) {
            flaws.add(Flaw.UNCLEAR_PERIOD);
        }
        if (own.stream().anyMatch(line -> line.says(Cue.SPECIAL_METERING))) {
            flaws.add(Flaw.SPECIAL_METERING);
        }
        return flaws;
    }

    private static Invoice.Stated stated(Facts facts, Settlement settlement, PrintedBill printed, Readings readings) {
        Integer phases = Facts.phases(labels(settlement, Charge.NETWORK_FIXED));
        List<BigDecimal> bands = labels(settlement, Charge.CAPACITY).stream()
                .map(Facts::band)
                .filter(Objects::nonNull)
                .toList();
        List<BigDecimal> coefficients = settlement.rows().stream()
                .filter(row -> row.charge() == Charge.CAPACITY_ENERGY)
                .map(row -> requireNonNull(row.line().figures()).coefficient())
                .filter(coefficient -> coefficient != null && coefficient.compareTo(BigDecimal.ONE) <= 0)
                .distinct()
                .toList();
        return new Invoice.Stated(
                phases == null ? facts.phases() : phases,
                facts.billingMonths(),
                bands.isEmpty() ? null : bands.get(bands.size() - 1),
                facts.powerFor(printed.of(Charge.NETWORK_FIXED)),
                readings.metered(),
                coefficients.size() == 1 ? coefficients.get(0) : null);
    }

    private static List<Phrase> labels(Settlement settlement, Charge charge) {
        return settlement.rows().stream()
                .filter(row -> row.printed().charge() == charge)
                .map(Row::label)
                .toList();
    }
}
