package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Fraction;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.dynamic.PriceIndex;
import pl.taryfik.calc.dynamic.WeighedUse;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Unit;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneEnergy;

/** Prices a leg's months at the market price weighted by use, and remembers what it had to estimate. */
final class DynamicEnergy {

    private final BillRequest request;
    private final Statutes statutes;
    private final DateRange period;
    private final ZoneSchedule schedule;
    private final ZoneEnergy energy;
    private final Map<DateRange, Integer> usualDays = new HashMap<>();
    private @Nullable List<LoadProfile> hours;

    DynamicEnergy(BillRequest request, Statutes statutes, DateRange period, ZoneSchedule schedule, ZoneEnergy energy) {
        this.request = request;
        this.statutes = statutes;
        this.period = period;
        this.schedule = schedule;
        this.energy = energy;
    }

    /** {@code run} lies within one month. */
    BillLine line(Run run, BigDecimal kwh, List<Message> steps) {
        Price price = run.price();
        DynamicPrice rule = requireNonNull(price.dynamic());
        PriceIndex index = PriceIndex.of(request.settings().market().prices(), statutes, rule);
        WeighedUse use = WeighedUse.NONE;
        for (LoadProfile part : hours()) {
            use = use.plus(index.weigh(part, run.range()));
        }
        usualDays.put(run.range(), use.usualDays());
        BigDecimal margin = price.own(null);
        BigDecimal excise = price.rate(null).subtract(margin);
        BigDecimal rate = use.rate(margin, 4).add(excise);

        List<Message> working = new ArrayList<>(steps);
        working.add(Message.of("dynamic.working.rate", rate, use.rate(BigDecimal.ZERO, 6), margin, excise));
        if (rule.floorPerMwh() != null) {
            working.add(Message.of("dynamic.working.floor", rule.floorPerMwh()));
        }
        if (rule.ceilingPerMwh() != null) {
            working.add(Message.of("dynamic.working.ceiling", rule.ceilingPerMwh()));
        }
        if (rule.lowestRate() != null && rate.compareTo(rule.lowestRate()) < 0) {
            rate = rule.lowestRate();
            working.add(Message.of("dynamic.working.lowest", rate));
        }
        if (use.usualDays() > 0) {
            working.add(Message.of(
                    "dynamic.working.usual", use.usualDays(), run.range().days()));
        }
        if (request.usage().intervals().isEmpty()) {
            working.add(Caveat.HOURS_ESTIMATED.notice().message());
        }
        working.add(Message.of("dynamic.notice.index"));
        return run.derived(Charge.ENERGY, null, Fraction.of(kwh), Unit.KWH, rate, price.citation(), working);
    }

    private List<LoadProfile> hours() {
        if (hours == null) {
            List<LoadProfile> known = request.usage().hours();
            hours = known.isEmpty() ? List.of(request.likelyHours(period, energy, schedule)) : known;
        }
        return hours;
    }

    /** For the lines made so far. */
    List<Notice> notices(Contract contract) {
        if (usualDays.isEmpty()) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        int usual = usualDays.values().stream().mapToInt(Integer::intValue).sum();
        if (usual > 0) {
            notices.add(Caveat.PRICES_ESTIMATED.notice(usual, period.days()));
        }
        if (request.usage().intervals().isEmpty()) {
            notices.add(Caveat.HOURS_ESTIMATED.notice());
        }
        Tariff offer = requireNonNull(contract.sale()).chosen();
        DynamicPrice rule = offer.rules().dynamicPrice();
        if (rule != null
                && rule.feeUnknown()
                && offer.charges().stream().noneMatch(table -> table.charge() == Charge.TRADE_FEE)) {
            notices.add(Caveat.FEE_UNKNOWN.notice(offer.name()));
        }
        notices.add(Caveat.PRICE_INDEXED.notice());
        return notices;
    }
}
