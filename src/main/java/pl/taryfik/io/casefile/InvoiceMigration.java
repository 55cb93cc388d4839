package pl.taryfik.io.casefile;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.invoice.Invoice;
import pl.taryfik.calc.invoice.LinePlace;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;

/**
 * Formats 1 and 2 kept an invoice as text among the form's values. This makes an {@link Invoice} of that text. What
 * cannot be read, such as a half-typed figure, moves to the case's notes, so that nothing is lost.
 */
final class InvoiceMigration {
    static final int LAST_VERSION = 2;

    private static final Pattern OWN_KEY =
            Pattern.compile("invoice-total|invoice-line\\..+|printed-(net|vat|yearly-kwh|estimate|correction)"
                    + "|row-(charge|zone|quantity|unit|rate|amount|vat|gross)\\..+");
    private static final Pattern TYPED_LINE = Pattern.compile("invoice-line\\.([a-z-]+)\\.(.+)\\.([1-9]\\d{0,5})");
    private static final String ROW_CHARGE = "row-charge.";
    private static final String DEPOSIT = "invoice-line.deposit.all-day.1";

    private final CaseSheet sheet;
    private final SavedZones zones;
    private final Map<String, String> left = new TreeMap<>();

    private InvoiceMigration(CaseSheet sheet, SavedZones zones) {
        this.sheet = sheet;
        this.zones = zones;
        left.putAll(sheet.retaining(OWN_KEY.asMatchPredicate()).values());
    }

    static CaseSheet of(CaseSheet sheet, SavedZones zones) {
        return new InvoiceMigration(sheet, zones)
                .migrated()
                .withEarlier(sheet.earlier() == null ? null : of(sheet.earlier(), zones));
    }

    private CaseSheet migrated() {
        if (left.isEmpty()) {
            return sheet;
        }
        boolean read =
                left.containsKey("printed-net") || !sheet.items(ROW_CHARGE).isEmpty();
        PrintedBill printed = new PrintedBill(
                read ? readRows() : typedRows(),
                money("printed-net"),
                money("printed-vat"),
                money("invoice-total"),
                take("printed-yearly-kwh", Measure.KWH),
                isSet("printed-estimate"),
                Set.of(),
                !read);
        Invoice invoice = new Invoice(
                        "",
                        "",
                        "",
                        read ? days() : null,
                        null,
                        isSet("printed-correction"),
                        printed,
                        Invoice.Stated.NOTHING,
                        null)
                .withDeposit(money(DEPOSIT));
        String notes = Stream.concat(
                        Stream.of(sheet.get(NoteInputs.NOTES)),
                        left.entrySet().stream()
                                .filter(value -> !value.getValue().isBlank())
                                .map(value -> value.getKey() + ": " + value.getValue()))
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
        return sheet.retaining(OWN_KEY.asMatchPredicate().negate())
                .with(NoteInputs.NOTES, notes)
                .withInvoice(invoice.isBlank() ? null : invoice);
    }

    /** The typed dates are the invoice's, also where a meter file was loaded afterwards. */
    private @Nullable DateRange days() {
        CaseSheet typed = sheet.has(UsageInputs.FROM) ? sheet.with(UsageInputs.USAGE, UsageMode.KWH.id()) : sheet;
        return UsageInputs.statedPeriod(Interview.lenient(typed.values()), typed.meter());
    }

    private List<PrintedRow> readRows() {
        List<PrintedRow> rows = new ArrayList<>();
        for (String row : sheet.items(ROW_CHARGE).stream()
                .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
                .toList()) {
            Map<String, String> before = new HashMap<>(left);
            Optional<Charge> charge = Identified.find(Charge.class, text(ROW_CHARGE + row));
            String zone = text("row-zone." + row);
            BigDecimal quantity = take("row-quantity." + row, Measure.FIGURE);
            Unit unit = Identified.find(Unit.class, text("row-unit." + row)).orElse(Unit.ITEM);
            BigDecimal rate = take("row-rate." + row, Measure.FIGURE);
            Money amount = money("row-amount." + row);
            if (charge.isEmpty() || quantity == null || rate == null || amount == null) {
                left.putAll(before);
            } else {
                rows.add(new PrintedRow(
                        charge.get(),
                        zone.isEmpty() ? null : zones.get(zone),
                        quantity,
                        unit,
                        rate,
                        amount,
                        take("row-vat." + row, Measure.PERCENT),
                        isSet("row-gross." + row)));
            }
        }
        return List.copyOf(rows);
    }

    private List<PrintedRow> typedRows() {
        List<PrintedRow> rows = new ArrayList<>();
        for (String key : List.copyOf(left.keySet())) {
            Matcher parts = TYPED_LINE.matcher(key);
            Charge charge = parts.matches()
                    ? Identified.find(Charge.class, parts.group(1)).orElse(null)
                    : null;
            Money amount = charge == null ? null : money(key);
            if (charge != null && amount != null) {
                rows.add(PrintedRow.beside(
                        new LinePlace(charge, zones.get(parts.group(2)), Integer.parseInt(parts.group(3))), amount));
            }
        }
        return List.copyOf(rows);
    }

    private String text(String key) {
        return requireNonNullElse(left.remove(key), "");
    }

    private boolean isSet(String key) {
        return text(key).strip().equalsIgnoreCase(CaseSheet.YES);
    }

    private @Nullable Money money(String key) {
        BigDecimal amount = take(key, Measure.BALANCE);
        return amount == null ? null : Money.of(amount);
    }

    /** A figure that cannot be read stays among what is left. */
    private @Nullable BigDecimal take(String key, Measure measure) {
        try {
            BigDecimal figure = left.containsKey(key) ? measure.read(key, sheet.get(key)) : null;
            left.remove(key);
            return figure;
        } catch (InputException e) {
            return null;
        }
    }
}
