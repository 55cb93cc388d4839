package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Flaw;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.io.invoice.reading.Header;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Figures;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Sums;
import pl.taryfik.io.invoice.reading.line.Words;

/** Reads a KSeF invoice, whose charges are its rows or the tables of its attachment. */
public final class Ksef {
    public static final int MAX_BYTES = 10 * 1024 * 1024;
    public static final int MAX_DEPTH = 32;
    public static final int MAX_ELEMENTS = 200_000;

    private final Element invoice;
    private final String seller;
    private final String kind;
    private final boolean corrects;
    private final Amounts amounts;
    private final Notes notes;
    private final List<Phrase> attachment;
    /** Whether the charges are in the attachment. */
    private final boolean detailed;

    private final Correction items;

    private Ksef(Element root) {
        this.invoice = root.at("Fa");
        this.seller = root.text("Podmiot1", "DaneIdentyfikacyjne", "Nazwa");
        this.kind = invoice.text("RodzajFaktury");
        this.corrects = kind.startsWith("KOR");
        this.amounts = new Amounts(invoice);
        this.notes = new Notes(invoice);
        this.attachment = Attachment.lines(root.at("Zalacznik")).stream()
                .map(line -> corrects && line.isRow() && line.isGiven() ? withPlainSigns(line) : line)
                .toList();
        this.detailed = attachment.stream().anyMatch(Phrase::isRow);
        InvoiceReader.checkSize(invoice.all("FaWiersz").size(), 0);
        List<Item> all = invoice.all("FaWiersz").stream()
                .flatMap(row -> Item.of(row).stream())
                .filter(item -> !isAdvance(item))
                .toList();
        this.items = corrects || all.stream().anyMatch(Item::isMarkedOld)
                ? Correction.of(all, detailed)
                : new Correction(List.of(), all);
    }

    public static List<Reading> read(byte[] xml, Catalog catalog) {
        checkSize(xml);
        Element root = Element.parse(xml);
        if (!root.name().equals("Faktura") || root.all("Fa").isEmpty()) {
            throw InputException.unsupported("reading.not-ksef");
        }
        return new Ksef(root).read(catalog);
    }

    /** The file's XML as it stands, whatever it holds. */
    public static String text(byte[] xml) {
        checkSize(xml);
        return XmlText.decode(xml);
    }

    private static void checkSize(byte[] xml) {
        if (xml.length > MAX_BYTES) {
            throw InputException.tooLarge("reading.too-large", MAX_BYTES >> 20);
        }
    }

    private static Phrase withPlainSigns(Phrase row) {
        Figures figures = requireNonNull(row.figures());
        return Phrase.row(row.label(), Item.signed(figures, figures.amount()));
    }

    /** Some list an advance among the rows, with a minus. */
    private boolean isAdvance(Item item) {
        return kind.equals("ROZ") && item.isNegative() && !item.isBesideTariff() && !item.isCharge();
    }

    private List<Reading> read(Catalog catalog) {
        // The reader would take charges with a minus for discounts, so it gets them without, and they get it back.
        boolean lowers = corrects && !detailed && items.onlyLowers();
        List<Phrase> lines = lines(
                lowers
                        ? Stream.concat(
                                        items.old().stream(),
                                        items.current().stream().map(Item::negated))
                                .toList()
                        : items.current());
        if (kind.endsWith("ZAL") && isOfElectricity(lines)) {
            // An advance is paid on a forecast.
            throw InputException.unsupported("reading.forecast");
        } else if (corrects && !namesCharge(lines) && isOfElectricity(lines)) {
            throw InputException.unsupported("reading.partial-correction");
        }
        List<Reading> readings = InvoiceReader.read(lines, header(lowers), catalog);
        if (kind.endsWith("ZAL")) {
            throw InputException.unsupported("reading.forecast");
        }
        return readings.stream()
                .map(reading -> lowers ? Amended.negated(reading, amounts.stated(true)) : reading)
                .map(reading -> Amended.flawed(reading, flaws(reading.invoice(), readings, lines)))
                .toList();
    }

    private List<Phrase> lines(List<Item> listed) {
        List<Phrase> rows = new ArrayList<>();
        for (Item item : listed) {
            InvoiceReader.checkSize(rows.size(), 0);
            rows.addAll(notes.before(item));
            Phrase label = item.label();
            Figures figures = item.figures();
            if (!detailed) {
                rows.addAll(item.rows());
            } else if (label.says(Cue.FORECAST)
                    || !(label.says(Cue.ELECTRICITY) || label.says(Cue.DISTRIBUTION) || label.says(Cue.SALE))) {
                // Beside the attachment's totals there may be a forecast, a discount or a service.
                rows.add(Phrase.row(
                        label.text(), Figures.lump(figures.amount(), figures.vatPercent(), figures.gross())));
            }
        }
        return Stream.of(notes.rest(), attachment, rows).flatMap(List::stream).toList();
    }

    /** For the kinds of invoice that need have no rows, and so cannot be told by them. */
    private boolean isOfElectricity(List<Phrase> lines) {
        List<Element> ordered = invoice.at("Zamowienie").all("ZamowienieWiersz");
        InvoiceReader.checkSize(ordered.size(), 0);
        List<Phrase> all = Stream.of(
                        lines.stream(),
                        ordered.stream().map(row -> Phrase.of(row.text("P_7Z"))),
                        Stream.of(Phrase.of(invoice.text("PrzyczynaKorekty"))))
                .flatMap(some -> some)
                .toList();
        String firm = Phrase.of(seller).folded();
        boolean known = Stream.concat(Words.DATA.sellers().values().stream(), Words.DATA.operators().values().stream())
                .anyMatch(name -> Words.matcher(name, firm).find());
        return all.stream().noneMatch(line -> line.says(Cue.GAS))
                && (known || all.stream().anyMatch(line -> line.says(Cue.ELECTRICITY)));
    }

    /** Whether there are priced rows by which the reader can tell that they are for electricity. */
    private boolean namesCharge(List<Phrase> lines) {
        return detailed
                || lines.stream()
                        .anyMatch(line -> line.isRow()
                                && Words.label(line.folded(), null).isPresent()
                                && (line.says(Cue.ELECTRICITY)
                                        || Words.label(line.folded(), Unit.KWH).isPresent()));
    }

    private Header header(boolean lowers) {
        LocalDate from = invoice.at("OkresFa").date("P_6_Od");
        LocalDate to = invoice.at("OkresFa").date("P_6_Do");
        return new Header(
                seller,
                from == null || to == null ? null : new DateRange(from, to),
                invoice.date("P_1"),
                corrects,
                lowers ? null : totals(),
                items.oldFigures(),
                amounts.deposit());
    }

    private @Nullable Sums totals() {
        Sums totals = kind.equals("ROZ")
                ? amounts.withAdvances(
                        items.current().stream().map(Item::figures).toList())
                : amounts.stated(corrects);
        return totals != null && hidesVatRates() ? Sums.netOnly(totals.net()) : totals;
    }

    /** {@code P_12} is optional, so the rows may not say which of them bear another rate. */
    private boolean hidesVatRates() {
        return amounts.hasOtherRates()
                && items.current().stream().anyMatch(item -> item.figures().vatPercent() == null);
    }

    private Set<Flaw> flaws(Invoice read, List<Reading> all, List<Phrase> lines) {
        Set<Flaw> flaws = EnumSet.noneOf(Flaw.class);
        Extent extent = new Extent(read);
        String currency = invoice.text("KodWaluty");
        if (!currency.isEmpty() && !currency.equalsIgnoreCase("PLN")) {
            flaws.add(Flaw.FOREIGN_CURRENCY);
        }
        if (corrects
                && !(restatesBill(all) && extent.hasAllCharges() && (items.repeatsCharge() || extent.hasAllMonths()))) {
            flaws.add(Flaw.PARTIAL_CORRECTION);
        }
        if (notes.isAmbiguous()
                || extent.isSeveralBills()
                || (extent.isRepeated() && Notes.points(lines.stream()) > all.size())) {
            flaws.add(Flaw.SEVERAL_BILLS);
        }
        if (hidesVatRates()) {
            flaws.add(Flaw.UNREAD_GROSS);
        }
        return flaws;
    }

    /** Whether a correction's rows are the new state of one invoice, and not differences, which its totals always are. */
    private boolean restatesBill(List<Reading> all) {
        if (invoice.all("DaneFaKorygowanej").size() > 1) {
            return false;
        } else if (!detailed) {
            return items.replacesBill();
        }
        Sums differences = amounts.stated(true);
        Money rows = Money.sum(all, reading -> reading.invoice().printed().rowsNet());
        return differences != null && !differences.net().equals(rows);
    }
}
