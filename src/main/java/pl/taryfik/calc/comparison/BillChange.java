package pl.taryfik.calc.comparison;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** The difference between two bills, split into causes that sum to it exactly, and the changes of law behind it. */
public record BillChange(Money before, Money after, Map<Cause, Money> parts, List<Message> laws) {
    /** Taken in this order, each on top of those before it. */
    public enum Cause implements Identified {
        AMOUNT,
        ZONES,
        PRICES,
        FIXED,
        COVERED,
        OTHER,
        VAT,
        DEPOSIT
    }

    /** A bill, and what it would be without the credit for export. */
    public record Side(Bill bill, Bill uncredited) {
        public static Side of(Billing billing, BillRequest request, Bill bill) {
            return new Side(bill, bill.ledger() == null ? bill : billing.bill(request.crediting(null)));
        }

        /** The excise that only a prosumer's raw import bears. */
        private Money excise() {
            return rise(uncredited, bill, line -> line.charge() == Charge.EXCISE);
        }

        /** The net charges that covered kWh were spared. */
        private Money spared() {
            return uncredited.net().plus(excise()).minus(bill.net());
        }

        private Money paid() {
            return bill.gross().minus(bill.due());
        }
    }

    /** Between the amounts due. The whole import explains the first causes, and the credit is then set against it. */
    public static BillChange between(Side earlier, Side later) {
        BillChange plain = between(earlier.uncredited(), later.uncredited());
        Map<Cause, Money> parts = new EnumMap<>(plain.parts());
        Stream.of(earlier, later)
                .flatMap(side -> Stream.ofNullable(side.bill().ledger()))
                .forEach(ledger -> {
                    if (ledger.scheme().hasDeposit()) {
                        parts.put(Cause.DEPOSIT, earlier.paid().minus(later.paid()));
                    } else {
                        parts.put(Cause.COVERED, earlier.spared().minus(later.spared()));
                    }
                });
        parts.merge(Cause.OTHER, later.excise().minus(earlier.excise()), Money::plus);
        parts.put(Cause.VAT, later.bill().vat().minus(earlier.bill().vat()));
        return new BillChange(
                earlier.bill().due(), later.bill().due(), Collections.unmodifiableMap(parts), plain.laws());
    }

    /** For bills that credit no export. */
    public static BillChange between(Bill earlier, Bill later) {
        BigDecimal before = unrounded(earlier, BillChange::perKwh);
        BigDecimal after = unrounded(later, BillChange::perKwh);
        boolean used = earlier.totalKwh().signum() > 0;
        BigDecimal atOldAverage = used ? Decimals.ratio(before.multiply(later.totalKwh()), earlier.totalKwh()) : after;
        // With other zones there is no old price for the new shares, so the whole effect counts as prices.
        BigDecimal atOldPrices =
                used && earlier.kwh().keySet().equals(later.kwh().keySet()) ? atPricesOf(earlier, later) : atOldAverage;
        Map<Cause, Money> parts = new EnumMap<>(Cause.class);
        parts.put(Cause.AMOUNT, Money.of(atOldAverage.subtract(before)));
        parts.put(Cause.ZONES, Money.of(atOldPrices.subtract(atOldAverage)));
        parts.put(Cause.PRICES, Money.of(after.subtract(atOldPrices)));
        // The grosz or two of rounding goes to the largest part, so that an unchanged price shows no change.
        Money rounding = rise(earlier, later, BillChange::perKwh).minus(Money.sum(parts.values(), part -> part));
        parts.merge(
                Collections.max(
                                parts.entrySet(),
                                Comparator.comparing(part -> part.getValue().abs()))
                        .getKey(),
                rounding,
                Money::plus);
        parts.put(Cause.FIXED, rise(earlier, later, BillChange::monthly));
        parts.put(Cause.OTHER, rise(earlier, later, line -> !perKwh(line) && !monthly(line)));
        parts.put(Cause.VAT, later.vat().minus(earlier.vat()));
        return new BillChange(earlier.gross(), later.gross(), Collections.unmodifiableMap(parts), laws(earlier, later));
    }

    /** The changes of law that lie between the two bills. */
    private static List<Message> laws(Bill earlier, Bill later) {
        List<Message> laws = new ArrayList<>();
        TariffChain seller = later.contract().sale();
        if (earlier.has(Caveat.UNDER_CAP)
                && seller != null
                && seller.on(later.period().to()).rules().priceCap() == null) {
            lastCappedDay(earlier)
                    .filter(later.period().to()::isAfter)
                    .ifPresent(day -> laws.add(Message.of("change.law.cap-ended", day)));
        }
        Money capacity = Money.sum(
                later.lines().stream()
                        .filter(line -> line.charge() == Charge.CAPACITY)
                        .toList(),
                BillLine::net);
        if (earlier.has(Caveat.WITHOUT_CAPACITY)
                && capacity.signum() > 0
                && !earlier.period().equals(later.period())) {
            laws.add(Message.of("change.law.capacity-returned", capacity));
        }
        return laws;
    }

    private static Optional<LocalDate> lastCappedDay(Bill bill) {
        return requireNonNull(bill.contract().sale()).tariffs().stream()
                .filter(tariff -> tariff.rules().priceCap() != null)
                .flatMap(tariff -> Stream.ofNullable(tariff.validity().to()))
                .max(Comparator.naturalOrder());
    }

    /** The parts without "other items" where those did not change. */
    public Map<Cause, Money> shownParts() {
        Map<Cause, Money> shown = new EnumMap<>(parts);
        shown.remove(Cause.OTHER, Money.ZERO);
        return shown;
    }

    public Money difference() {
        return after.minus(before);
    }

    private static BigDecimal atPricesOf(Bill earlier, Bill later) {
        BigDecimal cost = Decimals.ratio(
                unrounded(earlier, line -> perKwh(line) && line.zone() == null).multiply(later.totalKwh()),
                earlier.totalKwh());
        for (Map.Entry<Zone, BigDecimal> zone : later.kwh().entrySet()) {
            Predicate<BillLine> inZone = line -> perKwh(line) && zone.getKey().equals(line.zone());
            BigDecimal used = requireNonNull(earlier.kwh().get(zone.getKey()));
            BigDecimal price = used.signum() > 0
                    ? Decimals.ratio(unrounded(earlier, inZone), used)
                    : Decimals.sum(earlier.lines().stream()
                            .filter(inZone)
                            .collect(Collectors.toMap(
                                    line -> line.charge().invoiced(), BillLine::rate, (first, next) -> first))
                            .values());
            cost = cost.add(price.multiply(zone.getValue()));
        }
        return cost;
    }

    private static boolean perKwh(BillLine line) {
        return line.unit() == Unit.KWH && line.charge().category() != Charge.Category.OTHER;
    }

    private static boolean monthly(BillLine line) {
        return line.unit() == Unit.MONTH || line.unit() == Unit.KW_MONTH;
    }

    private static BigDecimal unrounded(Bill bill, Predicate<BillLine> which) {
        return Decimals.sum(bill.lines().stream()
                .filter(which)
                .map(line -> line.decimalQuantity().multiply(line.rate()))
                .toList());
    }

    private static Money rise(Bill earlier, Bill later, Predicate<BillLine> which) {
        return Money.sum(later.lines().stream().filter(which).toList(), BillLine::net)
                .minus(Money.sum(earlier.lines().stream().filter(which).toList(), BillLine::net));
    }
}
