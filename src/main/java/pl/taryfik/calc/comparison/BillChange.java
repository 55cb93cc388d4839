package pl.taryfik.calc.comparison;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.Zone;

/** The difference between two bills, split into causes that sum to it exactly. */
public record BillChange(Money before, Money after, Map<Cause, Money> parts) {
    /** Taken in this order, each on top of those before it. */
    public enum Cause implements Identified {
        AMOUNT,
        ZONES,
        PRICES,
        FIXED,
        OTHER,
        VAT
    }

    public static BillChange between(Bill earlier, Bill later) {
        Money energyBefore = net(earlier, BillChange::perKwh);
        Money atOldAverage = earlier.totalKwh().signum() == 0
                ? net(later, BillChange::perKwh)
                : Money.of(Decimals.ratio(energyBefore.amount().multiply(later.totalKwh()), earlier.totalKwh()));
        // With other zones there is no old price for the new shares, so the whole effect counts as prices.
        boolean comparable = earlier.kwh().keySet().equals(later.kwh().keySet())
                && earlier.totalKwh().signum() > 0;
        Money atOldPrices = comparable && earlier.kwh().size() > 1 ? atPricesOf(earlier, later.kwh()) : atOldAverage;
        Map<Cause, Money> parts = new EnumMap<>(Cause.class);
        parts.put(Cause.AMOUNT, atOldAverage.minus(energyBefore));
        parts.put(Cause.ZONES, atOldPrices.minus(atOldAverage));
        parts.put(Cause.PRICES, net(later, BillChange::perKwh).minus(atOldPrices));
        parts.put(Cause.FIXED, net(later, BillChange::monthly).minus(net(earlier, BillChange::monthly)));
        Predicate<BillLine> other = line -> !perKwh(line) && !monthly(line);
        parts.put(Cause.OTHER, net(later, other).minus(net(earlier, other)));
        parts.put(Cause.VAT, later.vat().minus(earlier.vat()));
        return new BillChange(earlier.gross(), later.gross(), Collections.unmodifiableMap(parts));
    }

    public Money difference() {
        return after.minus(before);
    }

    private static Money atPricesOf(Bill bill, Map<Zone, BigDecimal> kwh) {
        BigDecimal cost = Decimals.ratio(
                net(bill, line -> perKwh(line) && line.zone() == null).amount().multiply(Decimals.sum(kwh.values())),
                bill.totalKwh());
        for (Map.Entry<Zone, BigDecimal> zone : kwh.entrySet()) {
            Predicate<BillLine> inZone = line -> perKwh(line) && line.zone() == zone.getKey();
            BigDecimal used = requireNonNull(bill.kwh().get(zone.getKey()));
            BigDecimal price = used.signum() > 0
                    ? Decimals.ratio(net(bill, inZone).amount(), used)
                    : Decimals.sum(bill.lines().stream()
                            .filter(inZone)
                            .collect(Collectors.toMap(BillLine::invoiced, BillLine::rate, (first, next) -> first))
                            .values());
            cost = cost.add(price.multiply(zone.getValue()));
        }
        return Money.of(cost);
    }

    private static boolean perKwh(BillLine line) {
        return line.unit() == Unit.KWH && line.charge().category() != Charge.Category.OTHER;
    }

    private static boolean monthly(BillLine line) {
        return line.unit() == Unit.MONTH || line.unit() == Unit.KW_MONTH;
    }

    private static Money net(Bill bill, Predicate<BillLine> which) {
        return Money.sum(bill.lines().stream().filter(which).toList(), BillLine::net);
    }
}
