package pl.taryfik.calc.billing;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** What the price cap does to one month's energy prices; {@code applies} is false where their average is under it. */
record Cap(Rules.PriceCap rule, boolean applies) {
    /** With no use known, the average is taken to be over the cap. */
    static Cap of(Rules.PriceCap rule, Price price, List<Zone> zones, @Nullable ZoneEnergy energy, DateRange month) {
        if (!rule.byAverage() || energy == null) {
            return new Cap(rule, true);
        }
        BigDecimal over = BigDecimal.ZERO;
        for (Zone zone : zones) {
            over = over.add(price.own(zone).subtract(rule.price()).multiply(energy.within(zone, month)));
        }
        // Readings are shared among months to 18 decimals, which must not tip an average of exactly the cap.
        return new Cap(rule, Decimals.trimmed(over, 12).signum() >= 0);
    }

    BigDecimal on(BigDecimal tariffPrice) {
        return applies && (rule.everyZone() || tariffPrice.compareTo(rule.price()) > 0) ? rule.price() : tariffPrice;
    }

    Message working(BigDecimal tariffPrice) {
        if (!applies) {
            return Message.of("bill.working.cap-average", rule.price());
        }
        int order = tariffPrice.compareTo(rule.price());
        return order == 0
                ? Message.of("bill.working.cap-price", rule.price())
                : Message.of(
                        order > 0
                                ? "bill.working.cap-lowers"
                                : rule.everyZone() ? "bill.working.cap-raises" : "bill.working.cap-under",
                        rule.price(),
                        tariffPrice);
    }
}
