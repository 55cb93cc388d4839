package pl.taryfik.io.usertariffs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.invoice.PrintedRow;
import pl.taryfik.calc.invoice.RowCheck;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** Writes an invoice's rates for one charge over the carried rows that price its days. No other row is touched. */
final class InvoiceRates {
    private static final BigDecimal MONTH_LEEWAY = new BigDecimal("0.01");

    /** A row, and the days of the invoice that it prices. */
    private record Slot(Tariff tariff, Tariff.Row row, List<LocalDate> days) {
        boolean open() {
            return tariff.trustOf(row) == Trust.CARRIED;
        }
    }

    /** One figure of a row; {@code zone} is null for a row's only one. */
    private record Cell(@Nullable Zone zone, boolean discount) {
        static List<Cell> of(Rate rate) {
            List<Cell> cells = new ArrayList<>();
            if (rate.value() != null) {
                cells.add(new Cell(null, false));
            }
            rate.zones().keySet().forEach(zone -> cells.add(new Cell(zone, false)));
            if (rate.discount() != null) {
                cells.add(new Cell(rate.discount().zone(), true));
            }
            return cells;
        }

        void put(ObjectNode row, BigDecimal figure) {
            if (zone == null) {
                row.put("value", figure);
            } else {
                row.withObjectProperty(discount ? "discount" : "zones").put(discount ? "value" : zone.id(), figure);
            }
        }
    }

    private final PrintedBill printed;
    private final Bill bill;
    private final Charge charge;
    private final List<Slot> slots = new ArrayList<>();

    /** {@code bill} is the invoice's case, priced by {@code chain}. */
    InvoiceRates(PrintedBill printed, Bill bill, TariffChain chain, Charge charge) {
        this.printed = printed;
        this.bill = bill;
        this.charge = charge;
        for (LocalDate day :
                bill.period().from().datesUntil(bill.period().to().plusDays(1)).toList()) {
            Tariff tariff = chain.on(day);
            applying(tariff, bill.contract(), day)
                    .filter(row -> row.table().charge() == charge && row.table().billedWith() == null)
                    .forEach(row -> slot(tariff, row).days().add(day));
        }
    }

    /** The rows that price a contract on a day. */
    static Stream<Tariff.Row> applying(Tariff tariff, Contract contract, LocalDate day) {
        LocalDate valid = tariff.validity().nearest(day);
        return tariff.findGroup(contract.group()).map(tariff::rows).orElse(List.of()).stream()
                .filter(row -> !row.table().endedBy(valid)
                        && row.rate().applies(contract.supply(), valid, day.getMonthValue()));
    }

    private Slot slot(Tariff tariff, Tariff.Row row) {
        for (Slot slot : slots) {
            if (slot.tariff().id().equals(tariff.id()) && slot.row().equals(row)) {
                return slot;
            }
        }
        slots.add(new Slot(tariff, row, new ArrayList<>()));
        return slots.get(slots.size() - 1);
    }

    /** Whether the invoice has nothing of this charge for the days of the carried rows, though it had a rate. */
    boolean ceased() {
        return isAbsent()
                && open().stream()
                        .flatMap(slot -> slot.row().rate().figures().stream())
                        .anyMatch(figure -> figure.signum() != 0);
    }

    /** {@code json} gives the tariff to be changed. A row stays marked as carried unless all its figures are read. */
    void write(Function<Tariff, JsonNode> json) {
        for (Slot slot : open()) {
            List<Cell> cells = Cell.of(slot.row().rate());
            Map<Cell, BigDecimal> figures = new LinkedHashMap<>();
            cells.forEach(cell -> (isAbsent() ? Optional.of(BigDecimal.ZERO) : figure(slot, cell))
                    .ifPresent(figure -> figures.put(cell, figure)));
            if (!figures.isEmpty()) {
                ObjectNode row = ownRow(slot, json.apply(slot.tariff()));
                figures.forEach((cell, figure) -> cell.put(row, figure));
                if (figures.size() == cells.size()) {
                    row.put("trust", Trust.INVOICE.id());
                }
            }
        }
    }

    private List<Slot> open() {
        return slots.stream().filter(Slot::open).toList();
    }

    /** The slot's row, with any other groups moved to a copy of it. */
    private ObjectNode ownRow(Slot slot, JsonNode json) {
        RateTable table = slot.row().table();
        ArrayNode rows = json.withArray("/charges/" + slot.tariff().charges().indexOf(table) + "/rates");
        ObjectNode row = (ObjectNode) rows.get(table.rates().indexOf(slot.row().rate()));
        String group = slot.tariff().group(bill.contract().group()).id();
        List<String> others = slot.tariff().groups().stream()
                .map(Group::id)
                .filter(id -> !id.equals(group) && slot.row().rate().covers(id))
                .toList();
        if (!charge.setByLaw() && !others.isEmpty()) {
            ObjectNode rest = row.deepCopy();
            others.forEach(rest.putArray("groups")::add);
            rows.add(rest);
            row.putArray("groups").add(group);
        }
        return row;
    }

    // An invoice's rows have no dates: its last new rate is the last open row's, and so on backwards.
    private Optional<BigDecimal> figure(Slot slot, Cell cell) {
        List<PrintedRow> rows = printed.of(charge).stream()
                .filter(row -> shows(row, slot, cell))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        List<BigDecimal> fresh = rows.stream()
                .filter(row -> !isKnown(row, cell))
                .map(PrintedRow::netRate)
                .distinct()
                .toList();
        int fromEnd = open().size() - open().indexOf(slot);
        BigDecimal rate = fresh.isEmpty()
                ? rows.get(slots.get(slots.size() - 1).open() ? rows.size() - 1 : 0)
                        .netRate()
                : fresh.get(Math.max(0, fresh.size() - fromEnd));
        return Optional.of(slot.row().table().unit().toPrinted(rate.subtract(added(slot, cell))))
                .filter(figure -> figure.signum() >= 0);
    }

    private boolean shows(PrintedRow row, Slot slot, Cell cell) {
        Rate rate = slot.row().rate();
        boolean inZone =
                cell.zone() == null || rate.zones().size() == 1 || cell.zone().equals(row.zone());
        if (!inZone
                || (row.unit() == Unit.KWH) != (slot.row().table().unit().billed() == Unit.KWH)
                || row.rate().signum() < 0
                || (row.rate().signum() == 0 && row.quantity().signum() == 0)) {
            return false;
        } else if (rate.discount() == null || !rate.discount().zone().equals(cell.zone())) {
            return true;
        }
        // Of a zone's two rates, a row has the one that it is nearer to.
        BigDecimal other = billed(slot, new Cell(cell.zone(), !cell.discount()));
        return row.netRate()
                        .subtract(billed(slot, cell))
                        .abs()
                        .compareTo(row.netRate().subtract(other).abs())
                <= 0;
    }

    private boolean isKnown(PrintedRow row, Cell cell) {
        return slots.stream()
                .filter(slot -> !slot.open())
                .anyMatch(slot -> Cell.of(slot.row().rate()).stream()
                        .filter(each -> each.zone() == null || cell.zone() == null || each.equals(cell))
                        .anyMatch(each -> row.hasRate(billed(slot, each))));
    }

    private BigDecimal billed(Slot slot, Cell cell) {
        Rate rate = slot.row().rate();
        BigDecimal figure = cell.discount() ? requireNonNull(rate.discount()).value() : rate.printed(cell.zone());
        return slot.row().table().unit().toBilled(figure).add(added(slot, cell));
    }

    /** What the printed rate holds of other charges. A prosumer's own row of excise is for other kWh. */
    private BigDecimal added(Slot slot, Cell cell) {
        return Decimals.sum(applying(slot.tariff(), bill.contract(), slot.days().get(0))
                .filter(row -> row.table().billedWith() == charge
                        && (cell.zone() != null || row.rate().value() != null)
                        && (bill.ledger() != null
                                || printed.of(row.table().charge()).isEmpty()))
                .map(row -> row.table().unit().toBilled(row.rate().printed(cell.zone())))
                .toList());
    }

    /** Whether the invoice bills no more of the charge than falls to the days of known rates. */
    private boolean isAbsent() {
        List<PrintedRow> rows = printed.of(charge);
        BigDecimal due = Decimals.sum(bill.lines().stream()
                .filter(line -> line.charge() == charge)
                .map(BillLine::decimalQuantity)
                .toList());
        // A row that was not understood may be this charge under a new name.
        if (due.signum() == 0
                || open().isEmpty()
                || charge == Charge.ENERGY
                || charge == Charge.NETWORK_VARIABLE
                || printed.of(Charge.EXTRA).stream()
                        .anyMatch(row -> row.amount().signum() > 0)) {
            return false;
        } else if (rows.isEmpty()) {
            return true;
        }
        BigDecimal known = Decimals.share(due, days(slots) - days(open()), days(slots));
        BigDecimal leeway = rows.get(0).perMonth() ? MONTH_LEEWAY : BigDecimal.valueOf(rows.size());
        BigDecimal quantity = RowCheck.quantity(rows);
        return quantity.subtract(known).abs().compareTo(leeway) <= 0
                && due.subtract(quantity).compareTo(leeway) > 0
                && rows.stream().allMatch(row -> isKnown(row, new Cell(null, false)));
    }

    private static int days(List<Slot> slots) {
        return slots.stream().mapToInt(slot -> slot.days().size()).sum();
    }
}
