package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Money;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** The free-form tables of an attachment as lines. Columns are found by their headings. */
final class Attachment {
    /** A heading is of the first of these that it fits. */
    private static final List<Cue> COLUMNS = List.of(
            Cue.COLUMN_MONTHS,
            Cue.COLUMN_COEFFICIENT,
            Cue.COLUMN_VAT,
            Cue.COLUMN_VAT_RATE,
            Cue.COLUMN_PRICE,
            Cue.COLUMN_AMOUNT,
            Cue.COLUMN_QUANTITY,
            Cue.COLUMN_UNIT);

    private final Map<Cue, Integer> columns = new EnumMap<>(Cue.class);
    private final Set<Integer> figures = new HashSet<>();
    private final List<Phrase> headings;

    private Attachment(Element table) {
        this.headings = table.at("TNaglowek").all("Kol").stream()
                .map(column -> Phrase.of(column.text("NKom")))
                .toList();
        for (int place = 0; place < headings.size(); place++) {
            Phrase heading = headings.get(place);
            Cue column = COLUMNS.stream().filter(heading::says).findFirst().orElse(null);
            if (column != null) {
                figures.add(place);
                // Of a net and a gross column, the net one counts.
                columns.merge(
                        column, place, (first, later) -> headings.get(first).says(Cue.GROSS) ? later : first);
            }
        }
    }

    static List<Phrase> lines(Element attachment) {
        List<Phrase> lines = new ArrayList<>();
        for (Element block : attachment.all("BlokDanych")) {
            InvoiceReader.checkSize(lines.size(), 0);
            List<Phrase> head = new ArrayList<>(List.of(Phrase.of(block.text("ZNaglowek"))));
            head.addAll(notes(block.all("MetaDane"), "ZKlucz", "ZWartosc"));
            // All that a block says is of the point that it names.
            head.sort(Comparator.comparing(line -> !line.says(Cue.POINT)));
            lines.addAll(head);
            block.at("Tekst").all("Akapit").forEach(paragraph -> lines.add(Phrase.of(paragraph.text())));
            for (Element table : block.all("Tabela")) {
                InvoiceReader.checkSize(lines.size(), 0);
                lines.add(Phrase.of(table.text("Opis")));
                lines.addAll(notes(table.all("TMetaDane"), "TKlucz", "TWartosc"));
                new Attachment(table).addRows(table, lines);
            }
        }
        return lines;
    }

    static List<Phrase> notes(List<Element> notes, String key, String value) {
        InvoiceReader.checkSize(notes.size(), 0);
        return notes.stream()
                .map(note -> Phrase.of(note.text(key) + ":  " + note.text(value)))
                .toList();
    }

    private void addRows(Element table, List<Phrase> lines) {
        boolean priced = columns.containsKey(Cue.COLUMN_PRICE) && columns.containsKey(Cue.COLUMN_AMOUNT);
        if (!priced) {
            headings.stream()
                    .filter(heading -> heading.says(Cue.METER))
                    .findFirst()
                    .ifPresent(lines::add);
        }
        for (Element row : table.all("Wiersz")) {
            List<String> cells = row.all("WKom").stream().map(Element::text).toList();
            InvoiceReader.checkSize(lines.size(), 0);
            lines.add(priced && cells.size() == headings.size() ? row(cells) : Phrase.of(filled(cells)));
        }
        List<String> sum =
                table.at("Suma").all("SKom").stream().map(Element::text).toList();
        lines.add(priced && sum.size() == headings.size() ? total(sum) : Phrase.of(filled(sum)));
    }

    private Phrase row(List<String> cells) {
        BigDecimal amount = number(cells, Cue.COLUMN_AMOUNT);
        BigDecimal rate = number(cells, Cue.COLUMN_PRICE);
        String label = label(cells);
        if (amount == null || Phrase.of(label).says(Cue.TOTAL)) {
            return amount == null ? Phrase.of(filled(cells)) : total(cells);
        }
        BigDecimal vat = Item.vatPercent(cell(cells, Cue.COLUMN_VAT_RATE));
        boolean gross = heading(Cue.COLUMN_AMOUNT).says(Cue.GROSS);
        BigDecimal months = number(cells, Cue.COLUMN_MONTHS);
        BigDecimal quantity = number(cells, Cue.COLUMN_QUANTITY);
        List<BigDecimal> factors = new ArrayList<>();
        Optional.ofNullable(number(cells, Cue.COLUMN_COEFFICIENT)).ifPresent(factors::add);
        String unit = cell(cells, Cue.COLUMN_UNIT);
        if (months != null && (quantity == null || (quantity.signum() == 0 && Figures.isMonthly(unit)))) {
            quantity = months;
        } else if (months != null) {
            factors.add(months);
        }
        if (quantity == null || rate == null) {
            Phrase loose = Phrase.of(filled(cells));
            return loose.isRow() ? loose : Phrase.row(label, Figures.lump(Money.of(amount), vat, gross));
        }
        Figures plain = Figures.of(quantity, factors, unit, rate, Money.of(amount), vat, gross);
        // A cell is free text, so its dot may mark thousands.
        Figures thousands = Figures.of(quantity.movePointRight(3), factors, unit, rate, Money.of(amount), vat, gross);
        return Phrase.row(
                label, quantity.scale() == 3 && !plain.multiplies() && thousands.multiplies() ? thousands : plain);
    }

    private Phrase total(List<String> cells) {
        BigDecimal amount = number(cells, Cue.COLUMN_AMOUNT);
        return amount == null
                ? Phrase.of(filled(cells))
                : Phrase.of(List.of(label(cells), Money.of(amount).toString()));
    }

    /** The cells that are no figures: names, zones and dates. */
    private String label(List<String> cells) {
        return String.join(
                "  ",
                filled(IntStream.range(0, cells.size())
                        .filter(place -> !figures.contains(place) && Element.decimal(cells.get(place)) == null)
                        .mapToObj(cells::get)
                        .toList()));
    }

    private static List<String> filled(List<String> cells) {
        return cells.stream()
                .filter(cell -> !cell.isEmpty() && !cell.equals("-"))
                .toList();
    }

    private Phrase heading(Cue column) {
        return headings.get(requireNonNull(columns.get(column)));
    }

    private String cell(List<String> cells, Cue column) {
        Integer place = columns.get(column);
        return place == null ? "" : cells.get(place);
    }

    private @Nullable BigDecimal number(List<String> cells, Cue column) {
        return Element.decimal(cell(cells, column));
    }
}
