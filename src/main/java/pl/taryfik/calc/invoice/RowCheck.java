package pl.taryfik.calc.invoice;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** Sets an invoice's rows against a bill, charge by charge, however the seller has cut them into rows. */
public final class RowCheck {
    private static final Set<Charge> SALE = Set.of(Charge.ENERGY, Charge.EXCISE, Charge.TRADE_FEE);

    // An invoice does not give the readings behind these.
    private static final Set<Charge> UNDERIVED = Set.of(
            Charge.EXCISE,
            Charge.POWER_REDUCTION,
            Charge.POWER_EXCESS,
            Charge.REACTIVE,
            Charge.REACTIVE_CAPACITIVE,
            Charge.EXTRA);

    private static final BigDecimal NEARLY_A_MONTH = new BigDecimal("0.99");

    private record Mismatch(Fault kind, Message reason) {
        static Mismatch of(Fault kind, String key, Object... arguments) {
            return new Mismatch(kind, Message.of(key, arguments));
        }
    }

    private final PrintedBill printed;
    private final Bill bill;
    private final Charge charge;
    private final @Nullable Zone zone;
    private final List<Integer> places;
    private final List<PrintedRow> rows;
    private final List<BillLine> lines;

    private RowCheck(PrintedBill printed, Bill bill, List<BillLine> open, Charge charge, @Nullable Zone zone) {
        this.printed = printed;
        this.bill = bill;
        this.charge = charge;
        this.zone = zone;
        this.places = IntStream.range(0, printed.rows().size())
                .filter(place -> counts(printed.rows().get(place))
                        && isOwn(
                                printed.rows().get(place).charge(),
                                printed.rows().get(place).zone()))
                .boxed()
                .toList();
        this.rows = places.stream().map(printed.rows()::get).toList();
        this.lines = open.stream()
                .filter(line ->
                        charge != Charge.EXTRA && line.quantity().signum() != 0 && isOwn(line.charge(), line.zone()))
                .toList();
    }

    /** In the order of a bill's lines. */
    public static List<Finding> of(PrintedBill printed, Bill bill) {
        List<Finding> amounts = AmountCheck.of(printed, bill);
        List<BillLine> open = new ArrayList<>(bill.lines());
        amounts.forEach(finding -> finding.lines().forEach(open::remove));
        List<Finding> findings = new ArrayList<>();
        for (Charge charge : Charge.values()) {
            amounts.stream().filter(finding -> finding.charge() == charge).forEach(findings::add);
            RowCheck whole = new RowCheck(printed, bill, open, charge, null);
            boolean byZone = !whole.lines.isEmpty()
                    && whole.lines.stream().allMatch(line -> line.zone() != null)
                    && whole.rows.stream()
                            .allMatch(row -> row.zone() != null && bill.kwh().containsKey(row.zone()));
            Stream<RowCheck> parts = byZone
                    ? bill.kwh().keySet().stream().map(zone -> new RowCheck(printed, bill, open, charge, zone))
                    : Stream.of(whole);
            parts.filter(part -> !part.rows.isEmpty() || !part.lines.isEmpty())
                    .forEach(part -> findings.add(part.finding()));
        }
        return findings;
    }

    /** The half of a contract that a charge belongs to; an extra belongs to neither. */
    public static Scope half(Charge charge) {
        return SALE.contains(charge) ? Scope.SALE : charge == Charge.EXTRA ? Scope.EITHER : Scope.DISTRIBUTION;
    }

    /** The one rate that gives the rows' amount, to as many decimals as a price has. */
    public static BigDecimal meanRate(List<PrintedRow> rows) {
        BigDecimal cost = Decimals.sum(
                rows.stream().map(row -> row.quantity().multiply(row.netRate())).toList());
        return quantity(rows).signum() == 0
                ? rows.get(rows.size() - 1).netRate()
                : Decimals.trimmed(Decimals.ratio(cost, quantity(rows)), 6);
    }

    public static BigDecimal quantity(List<PrintedRow> rows) {
        return Decimals.sum(rows.stream().map(PrintedRow::quantity).toList());
    }

    /** Rows at no rate or of no quantity are printed by some sellers and left out by others. */
    private static boolean counts(PrintedRow row) {
        return row.isItemised()
                && (row.amount().signum() != 0
                        || (row.quantity().signum() != 0 && row.rate().signum() != 0));
    }

    private boolean isOwn(Charge other, @Nullable Zone otherZone) {
        return other == charge && (zone == null || zone.equals(otherZone));
    }

    private Finding finding() {
        Money invoiced = Money.sum(rows, PrintedRow::net);
        Money expected = Money.sum(lines, BillLine::net);
        boolean known = !lines.isEmpty()
                || (!UNDERIVED.contains(charge) && bill.contract().halves().contains(half(charge)));
        if (!known) {
            return new Finding(
                    charge,
                    zone,
                    places,
                    lines,
                    invoiced,
                    invoiced,
                    Verdict.UNCHECKED,
                    null,
                    Message.of("audit.why.unknown"));
        }
        Mismatch fault = invoiced.equals(expected) ? null : fault();
        if (fault != null) {
            return new Finding(
                    charge, zone, places, lines, invoiced, expected, Verdict.DIFFERS, fault.kind(), fault.reason());
        }
        boolean byReading =
                !invoiced.equals(expected) && charge != Charge.TRADE_FEE && !isAgreedPrice() && !sharedAlike();
        return new Finding(
                charge,
                zone,
                places,
                lines,
                invoiced,
                invoiced,
                Verdict.AGREES,
                null,
                byReading ? Message.of("audit.why.by-reading", expected) : null);
    }

    private @Nullable Mismatch fault() {
        if (rows.isEmpty()) {
            return Mismatch.of(Fault.ABSENT, "audit.why.absent");
        } else if (lines.isEmpty()) {
            return Mismatch.of(Fault.NOT_DUE, "audit.why.not-due", bill.period());
        }
        Unit unit = lines.get(0).unit();
        Message per = Message.of("bill.per." + unit.id());
        for (PrintedRow row : rows) {
            if (!row.multiplies()) {
                return Mismatch.of(
                        Fault.ARITHMETIC,
                        "audit.why.arithmetic",
                        row.quantity(),
                        unit.shown(row.rate()),
                        Money.of(row.quantity().multiply(row.rate())),
                        row.amount());
            } else if (!isAgreedPrice() && lines.stream().noneMatch(line -> row.hasRate(line.rate()))) {
                return Mismatch.of(
                        Fault.RATE,
                        lines.get(0).contractual() ? "audit.why.price" : "audit.why.rate",
                        unit.shown(row.netRate()),
                        rates(per),
                        per);
            }
        }
        // A contract's fee may begin or end within the period, and the contract says how a part month counts.
        BigDecimal more = quantity(rows).subtract(ours(lines));
        boolean partFee = charge == Charge.TRADE_FEE
                && (more.abs().compareTo(NEARLY_A_MONTH) < 0 || (isAgreedPrice() && more.signum() < 0));
        if (!hasQuantity(rows, lines) && !partFee && !isPartByReading()) {
            return Mismatch.of(
                    Fault.QUANTITY, "audit.why.quantity", quantity(rows), Decimals.trimmed(ours(lines), 4), unit);
        }
        // A meter read at a change of rate overrules the sharing by days, but leaves some energy at each rate.
        boolean eachRate = lines.stream().allMatch(line -> rows.stream().anyMatch(row -> row.hasRate(line.rate())));
        return partFee || isAgreedPrice() || sharedAlike() || (unit == Unit.KWH && eachRate && !ratesByZone())
                ? null
                : Mismatch.of(
                        Fault.SHARING,
                        "audit.why.sharing",
                        lines.stream()
                                .map(line -> Message.of(
                                        "audit.at-rate", line.quantity(), unit, unit.shown(line.rate()), per))
                                .toList());
    }

    /** Each with its first day, where there are several. */
    private List<Message> rates(Message per) {
        Map<BigDecimal, LocalDate> firstDays = new LinkedHashMap<>();
        lines.forEach(line -> firstDays.putIfAbsent(
                line.unit().shown(line.rate()), line.period().from()));
        return firstDays.entrySet().stream()
                .map(rate -> Message.of(
                        rate.getValue().equals(bill.period().from()) ? "audit.rate" : "audit.rate-from",
                        rate.getKey(),
                        per,
                        rate.getValue()))
                .toList();
    }

    /** A contract's price may change within the period, while a case holds only their mean. */
    private boolean isAgreedPrice() {
        return !rows.isEmpty()
                && lines.stream()
                        .allMatch(line -> line.contractual() && line.rate().compareTo(meanRate(rows)) == 0);
    }

    private boolean ratesByZone() {
        return lines.stream().map(BillLine::zone).distinct().count() > 1
                && lines.stream().map(BillLine::period).distinct().count() == 1;
    }

    private boolean sharedAlike() {
        return lines.stream()
                .allMatch(line -> hasQuantity(
                        rows.stream().filter(row -> row.hasRate(line.rate())).toList(),
                        lines.stream()
                                .filter(other -> other.rate().compareTo(line.rate()) == 0)
                                .toList()));
    }

    /** A charge that begins within the period bears the kWh that another charge has from its change of rate on. */
    private boolean isPartByReading() {
        if (lines.get(0).unit() != Unit.KWH
                || lines.get(0).period().from().equals(bill.period().from())) {
            return false;
        }
        return Stream.of(Charge.values()).filter(other -> other != charge).anyMatch(other -> {
            List<PrintedRow> all = printed.of(other).stream()
                    .filter(row -> zone == null || zone.equals(row.zone()))
                    .toList();
            return !all.isEmpty()
                    && quantity(all.stream()
                                            .filter(row -> row.rate()
                                                            .compareTo(
                                                                    all.get(0).rate())
                                                    != 0)
                                            .toList())
                                    .compareTo(quantity(rows))
                            == 0;
        });
    }

    public static boolean hasQuantity(List<PrintedRow> rows, List<BillLine> lines) {
        // The first and the last part month may each have been rounded.
        BigDecimal leeway = Decimals.sum(
                rows.stream().map(row -> row.leeway().add(row.leeway())).toList());
        return quantity(rows).subtract(Decimals.trimmed(ours(lines), 8)).abs().compareTo(leeway) <= 0;
    }

    /** The quantity of some lines together. */
    static BigDecimal ours(List<BillLine> lines) {
        return Decimals.sum(lines.stream().map(BillLine::decimalQuantity).toList());
    }
}
