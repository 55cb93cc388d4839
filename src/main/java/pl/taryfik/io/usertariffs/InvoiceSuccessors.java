package pl.taryfik.io.usertariffs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.cases.Case;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.Texts;

/** Gives one firm tariffs for all the days of an invoice, and puts the invoice's rates in place of the carried ones. */
final class InvoiceSuccessors {
    private final Case held;
    private final PrintedBill printed;
    private final Scope half;
    private final Map<String, JsonNode> changed = new LinkedHashMap<>();
    private final List<Notice> notices = new ArrayList<>();
    private TariffStore.Loaded tariffs;

    /** {@code held} must be priced by the firm's tariff. */
    InvoiceSuccessors(TariffStore.Loaded tariffs, Case held, PrintedBill printed, Scope half) {
        this.tariffs = tariffs;
        this.held = held;
        this.printed = printed;
        this.half = half;
        addYears();
        fill();
    }

    /** The tariffs that are new or changed, oldest first. */
    List<JsonNode> changed() {
        // Read back from its bytes, so that it equals what its file will give.
        return changed.values().stream()
                .map(json -> Json.parse(TariffStore.bytes(json)))
                .toList();
    }

    /** Names the charges that have come or gone. */
    List<Notice> notices() {
        return notices;
    }

    static Tariff last(TariffChain chain) {
        return chain.tariffs().get(chain.tariffs().size() - 1);
    }

    static boolean endsBefore(Tariff tariff, LocalDate day) {
        return tariff.validity().nearest(day).isBefore(day);
    }

    private Bill bill() {
        return tariffs.library().billing().bill(tariffs.library().form(held).request());
    }

    private void addYears() {
        Bill before = bill();
        LocalDate end = before.period().to();
        Tariff last = last(requireNonNull(before.contract().half(half)));
        while (endsBefore(last, end)) {
            String earlier = last.name();
            ObjectNode json = (ObjectNode) TariffCopies.successor(tariffs, last, end);
            json.putObject("source")
                    .put("trust", Trust.INVOICE.id())
                    .set("note", Json.MAPPER.valueToTree(Texts.both(texts -> texts.get("successor.source", earlier))));
            TariffDraft draft = TariffDraft.of(json);
            last = draft.original();
            JsonNode made = endsBefore(last, end) ? json : withNewCharges(draft, before);
            changed.put(last.id(), made);
            tariffs = tariffs.with(made);
        }
    }

    // Only a new tariff gains a charge: in one that the user already has, a charge too many is a finding.
    private JsonNode withNewCharges(TariffDraft successor, Bill before) {
        TariffDraft draft = successor;
        Tariff tariff = successor.original();
        Set<Charge> anew = new TreeSet<>();
        for (Charge charge : Charge.values()) {
            List<PrintedRow> rows = printed.of(charge).stream()
                    .filter(row -> row.amount().signum() > 0)
                    .toList();
            if (rows.isEmpty() || RowCheck.half(charge) != half || charge == Charge.EXCISE) {
                continue;
            }
            if (DraftCharges.absent(tariff).contains(charge) && charge != Charge.CAPACITY_ENERGY) {
                draft = added(draft, rows.get(rows.size() - 1), anew);
            } else if (outlasts(rows, before)) {
                for (int table = 0; table < tariff.charges().size(); table++) {
                    RateTable each = tariff.charges().get(table);
                    if (each.charge() == charge
                            && each.endedBy(tariff.validity().from())) {
                        ((ObjectNode) draft.json().path("charges").path(table)).remove("until");
                        anew.add(charge);
                    }
                }
            }
        }
        if (!anew.isEmpty()) {
            notices.add(Notice.warning("successor.anew", anew));
        }
        return draft.json();
    }

    /** Every group begins at the printed rate, marked as carried. */
    private static TariffDraft added(TariffDraft draft, PrintedRow row, Set<Charge> anew) {
        Optional<RateUnit> unit = DraftCharges.units(row.charge()).stream()
                .filter(each -> each.billed() == row.unit())
                .findFirst();
        if (unit.isEmpty()) {
            return draft;
        }
        anew.add(row.charge());
        TariffDraft longer = DraftCharges.add(draft, row.charge(), unit.get(), false);
        ((ObjectNode) longer.json().at("/charges/" + draft.original().charges().size() + "/rates/0"))
                .put("value", row.netRate())
                .put("trust", Trust.CARRIED.id());
        return longer;
    }

    /** Whether the rows count more than the days before the charge ended can account for. */
    private static boolean outlasts(List<PrintedRow> rows, Bill before) {
        BigDecimal due = Decimals.sum(before.lines().stream()
                .filter(line -> line.charge() == rows.get(0).charge())
                .map(BillLine::decimalQuantity)
                .toList());
        return due.signum() == 0 || RowCheck.quantity(rows).subtract(due).compareTo(BigDecimal.ONE) > 0;
    }

    private void fill() {
        Bill bill = bill();
        TariffChain chain = requireNonNull(bill.contract().half(half));
        Set<Charge> ceased = new TreeSet<>();
        Map<String, JsonNode> edited = new LinkedHashMap<>();
        for (Charge charge : bill.carried()) {
            InvoiceRates rates = new InvoiceRates(printed, bill, chain, charge);
            if (rates.ceased()) {
                ceased.add(charge);
            }
            rates.write(tariff -> edited.computeIfAbsent(tariff.id(), tariffs::json));
        }
        edited.forEach((id, json) -> {
            if (!Json.parse(TariffStore.bytes(json)).equals(tariffs.json(id))) {
                changed.put(id, json);
            }
        });
        if (!ceased.isEmpty()) {
            notices.add(Notice.warning("successor.ceased", ceased));
        }
    }
}
