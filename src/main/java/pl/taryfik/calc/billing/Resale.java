package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Shares resold energy among zones and seasons in the proportions in which it was bought. */
final class Resale {
    private final Leg leg;
    private final Map<Zone, BigDecimal> resold = new TreeMap<>();

    Resale(Leg leg, @Nullable BigDecimal declaredKwh) {
        this.leg = leg;
        if (declaredKwh == null) {
            return;
        }
        BigDecimal total = leg.kwh(null, leg.period());
        if (leg.settings().round(declaredKwh).compareTo(total) > 0) {
            throw InputException.of("input.resale-too-large", declaredKwh, total)
                    .about(Subject.RESALE);
        }
        BigDecimal bought = BigDecimal.ZERO;
        BigDecimal shared = BigDecimal.ZERO;
        for (Zone zone : leg.zones()) {
            bought = bought.add(leg.kwh(zone, leg.period()));
            BigDecimal due = leg.settings().round(Decimals.ratio(declaredKwh.multiply(bought), total));
            resold.put(zone, due.subtract(shared));
            shared = due;
        }
    }

    Optional<BillLine> line(Run run, @Nullable Zone zone) {
        if (resold.isEmpty()) {
            return Optional.empty();
        }
        Message step =
                Message.of("bill.working.resold", Decimals.sum(resold.values()), leg.kwh(null, leg.period()), clause());
        return Optional.of(run.line(zone, null, Fraction.of(within(zone, run.range())), List.of(step)));
    }

    BigDecimal ownUse(Run run, @Nullable Zone zone, BigDecimal kwh, List<Message> steps) {
        if (resold.isEmpty()) {
            return kwh;
        }
        BigDecimal part = within(zone, run.range());
        steps.add(Message.of("bill.working.own-use", kwh, part, clause()));
        return kwh.subtract(part);
    }

    private String clause() {
        return leg.contract().rule(Rules::resale).orElse("");
    }

    private BigDecimal within(@Nullable Zone zone, DateRange range) {
        ZoneEnergy running = (each, day) -> leg.settings()
                .round(Decimals.ratio(
                        requireNonNull(resold.get(each)).multiply(leg.rounded().through(each, day)),
                        leg.rounded().through(each, leg.period().to())));
        return running.total(zone == null ? leg.zones() : List.of(zone), range);
    }
}
