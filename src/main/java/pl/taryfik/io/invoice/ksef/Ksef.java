package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.invoice.reading.Header;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;

/** Reads a KSeF invoice, whose charges are its rows or the tables of its attachment. */
public final class Ksef {
    public static final int MAX_BYTES = 10 * 1024 * 1024;
    public static final int MAX_DEPTH = 32;
    public static final int MAX_ELEMENTS = 200_000;

    private static final Pattern NET = Pattern.compile("P_13_\\d\\d?(_\\d)?");
    // The fields that end in W repeat the VAT in złote for another currency.
    private static final Pattern VAT = Pattern.compile("P_14_\\d");

    private final Element invoice;
    private final boolean correction;
    private final boolean marksOldRows;
    private final List<Figures> replaced = new ArrayList<>();

    private Ksef(Element invoice) {
        this.invoice = invoice;
        this.correction = invoice.text("RodzajFaktury").startsWith("KOR");
        this.marksOldRows = invoice.all("FaWiersz").stream()
                .anyMatch(row -> row.text("StanPrzed").equals("1"));
    }

    public static List<Reading> read(byte[] xml, Catalog catalog) {
        if (xml.length > MAX_BYTES) {
            throw InputException.of("reading.too-large", MAX_BYTES >> 20);
        }
        Element root = Element.parse(xml);
        if (!root.name().equals("Faktura") || root.all("Fa").isEmpty()) {
            throw InputException.of("reading.not-ksef");
        }
        Ksef ksef = new Ksef(root.at("Fa"));
        List<Phrase> lines = ksef.lines(Attachment.lines(root.at("Zalacznik")));
        String seller = root.text("Podmiot1", "DaneIdentyfikacyjne", "Nazwa");
        List<Reading> readings = InvoiceReader.read(lines, ksef.header(seller), catalog);
        if (root.text("Fa", "RodzajFaktury").endsWith("ZAL")) {
            // An advance is paid on a forecast.
            throw InputException.of("reading.forecast");
        }
        return readings;
    }

    private List<Phrase> lines(List<Phrase> attachment) {
        Map<String, List<Element>> notes = invoice.all("DodatkowyOpis").stream()
                .collect(Collectors.groupingBy(note -> note.text("NrWiersza"), HashMap::new, Collectors.toList()));
        List<Phrase> lines =
                new ArrayList<>(Attachment.notes(requireNonNullElse(notes.remove(""), List.of()), "Klucz", "Wartosc"));
        // A note on a forecast is no heading for the rows, unless it says what the invoice is.
        lines.removeIf(note -> note.says(Cue.FORECAST_HEADING) && !note.says(Cue.FORECAST_TITLE));
        boolean detailed = attachment.stream().anyMatch(Phrase::isRow);
        List<Phrase> rows = new ArrayList<>();
        for (Element row : invoice.all("FaWiersz")) {
            InvoiceReader.checkSize(rows.size(), 0);
            Figures figures = figures(row);
            Phrase label = Phrase.of(row.text("P_7"));
            if (figures == null || takesBack(row, label, figures)) {
                continue;
            }
            List<Element> own = requireNonNullElse(notes.remove(row.text("NrWierszaFa")), List.of());
            Attachment.notes(own, "Klucz", "Wartosc").stream()
                    .sorted(Comparator.comparing(note -> !note.says(Cue.POINT)))
                    .forEach(rows::add);
            if (!detailed) {
                rows.addAll(withDiscount(row, figures));
            } else if (label.says(Cue.FORECAST)
                    || !(label.says(Cue.ELECTRICITY) || label.says(Cue.DISTRIBUTION) || label.says(Cue.SALE))) {
                // Beside the attachment's totals there may be a forecast, a discount or a service.
                rows.add(Phrase.row(
                        row.text("P_7"), Figures.lump(figures.amount(), figures.vatPercent(), figures.gross())));
            }
        }
        lines.addAll(attachment);
        lines.addAll(rows);
        return lines;
    }

    /** Notes a row that a correction replaces: one marked so, or one entered again with a minus. */
    private boolean takesBack(Element row, Phrase label, Figures figures) {
        if (row.text("StanPrzed").equals("1")) {
            return replaced.add(figures);
        }
        boolean reversed = correction
                && figures.quantity().signum() < 0
                && !label.says(Cue.EXTRA)
                && !label.says(Cue.ASIDE)
                && !marksOldRows;
        return reversed && replaced.add(Figures.lump(figures.amount().abs(), figures.vatPercent(), figures.gross()));
    }

    private static @Nullable Figures figures(Element row) {
        boolean gross =
                !has(row, "P_9A", "P_11") && (has(row, "P_9B", "P_11A") || !(has(row, "P_9A") || has(row, "P_11")));
        BigDecimal quantity = row.number("P_8B");
        BigDecimal rate = row.number(gross ? "P_9B" : "P_9A");
        BigDecimal amount = row.number(gross ? "P_11A" : "P_11");
        BigDecimal percent = Element.decimal(row.text("P_12"));
        percent = percent == null || percent.signum() < 0 ? null : percent;
        if (quantity == null || rate == null) {
            return amount == null ? null : Figures.lump(Money.of(amount), percent, gross);
        }
        return Figures.of(
                quantity,
                List.of(),
                row.text("P_8A"),
                rate,
                Money.of(amount == null ? quantity.multiply(rate) : amount),
                percent,
                gross);
    }

    private static boolean has(Element row, String... fields) {
        return Stream.of(fields).noneMatch(field -> row.text(field).isEmpty());
    }

    /** A row's own discount becomes a row, so that the rest of it multiplies. */
    private static List<Phrase> withDiscount(Element row, Figures figures) {
        String label = row.text("P_7");
        Money discount = Money.of(requireNonNullElse(row.number("P_10"), BigDecimal.ZERO))
                .abs();
        if (discount.signum() == 0 || !figures.itemised() || figures.multiplies()) {
            return List.of(Phrase.row(label, figures));
        }
        Figures full = new Figures(
                figures.quantity(),
                figures.unit(),
                figures.rate(),
                figures.amount().plus(discount),
                figures.vatPercent(),
                figures.gross(),
                true);
        Figures less = new Figures(
                BigDecimal.ONE.negate(),
                Unit.ITEM,
                discount.amount(),
                Money.ZERO.minus(discount),
                figures.vatPercent(),
                figures.gross(),
                true);
        return List.of(Phrase.row(label, full), Phrase.row(label, less));
    }

    private Header header(String seller) {
        LocalDate from = invoice.at("OkresFa").date("P_6_Od");
        LocalDate to = invoice.at("OkresFa").date("P_6_Do");
        List<Element> deposits = invoice.at("Rozliczenie").all("Odliczenia").stream()
                .filter(each -> Phrase.of(each.text("Powod")).says(Cue.DEPOSIT))
                .toList();
        return new Header(
                seller,
                from == null || to == null ? null : new DateRange(from, to),
                invoice.date("P_1"),
                correction,
                totals(),
                replaced,
                deposits.isEmpty()
                        ? null
                        : Money.sum(deposits, each -> amount(each, "Kwota")).abs());
    }

    private @Nullable Sums totals() {
        Money net = sum(NET);
        Money vat = sum(VAT);
        Money gross = invoice.text("P_15").isEmpty() ? null : amount(invoice, "P_15");
        if (net == null) {
            // A correction that changes no amount may leave them out.
            return correction && gross != null && gross.signum() == 0 ? new Sums(gross, gross, gross) : null;
        }
        return new Sums(net, vat == null && gross != null ? gross.minus(net) : vat, gross);
    }

    private @Nullable Money sum(Pattern fields) {
        List<String> names = invoice.children().stream()
                .map(Element::name)
                .filter(fields.asMatchPredicate())
                .distinct()
                .toList();
        return names.isEmpty() ? null : Money.sum(names, name -> amount(invoice, name));
    }

    private static Money amount(Element parent, String field) {
        return Money.of(requireNonNullElse(parent.number(field), BigDecimal.ZERO));
    }
}
