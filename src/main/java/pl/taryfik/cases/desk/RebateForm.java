package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNull;
import static pl.taryfik.cases.desk.DeskInputs.choice;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;
import static pl.taryfik.cases.desk.DeskInputs.pick;
import static pl.taryfik.cases.desk.DeskInputs.tally;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.GroupRates;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.fees.ServiceStandards;
import pl.taryfik.calc.fees.SupplyRebates;
import pl.taryfik.calc.fees.SupplyRebates.Energy;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;

/** Rebates for voltage, for undelivered energy and for poor service. */
final class RebateForm implements DeskForm {
    private enum Cause implements Identified {
        STANDARDS,
        VOLTAGE,
        OUTAGE
    }

    @Override
    public String id() {
        return "rebates";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.standards() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        SupplyRebates supply = visit.rules().supplyRebates();
        if (supply == null) {
            visit.note("desk.rebates.operator");
            return standards(in, visit);
        }
        return switch (pick(in, choice("cause"), List.of(Cause.values()))) {
            case STANDARDS -> standards(in, visit);
            case VOLTAGE -> voltage(in, visit, supply);
            case OUTAGE -> outage(in, visit, supply);
        };
    }

    private static Supplier<Answer> standards(Interview in, Visit visit) {
        ServiceStandards standards = requireNonNull(visit.rules().standards());
        Map<ServiceStandards.Standard, Integer> breaches = new LinkedHashMap<>();
        for (ServiceStandards.Standard standard : standards.list()) {
            Integer count =
                    in.count(tally(standard.id(), standard.name(), standard.daily() ? Measure.DAYS : Measure.TIMES));
            if (count != null && count > 0) {
                breaches.put(standard, count);
            }
        }
        BigDecimal wage = standards
                .wage(visit.indicators())
                .map(usual -> in.required(number("wage", Measure.MONEY).orElse(usual)))
                .orElse(null);
        return () -> breaches.isEmpty()
                ? Answer.Waiting.on("desk.rebates.empty")
                : visit.quote(origin(Cause.STANDARDS), standards.rebate(breaches, wage), visit.usualDay());
    }

    private static Supplier<Answer> voltage(Interview in, Visit visit, SupplyRebates rules) {
        BigDecimal deviation = in.required(number("deviation", Measure.PERCENT));
        boolean estimated = rules.estimateClause() != null && in.flag(flag("unmeasured"));
        BigDecimal hours = estimated || rules.severe(deviation)
                ? in.required(number("hours", Measure.DAY_HOURS))
                : BigDecimal.ZERO;
        Pricing pricing = energy(in, visit, Cause.VOLTAGE, estimated ? "last-week-kwh" : "day-kwh");
        return () -> estimated
                ? pricing.answer(
                        day -> rules.voltage(deviation, during(day, hours), hours),
                        List.of(Notice.info("desk.rebates.estimated", hours, requireNonNull(rules.estimateClause()))))
                : pricing.answer(day -> rules.voltage(deviation, day, hours), List.of());
    }

    private static Supplier<Answer> outage(Interview in, Visit visit, SupplyRebates rules) {
        Voltage voltage =
                rules.higherVoltageMultiplier() == null ? Voltage.LOW : visit.voltage(List.of(Voltage.values()));
        if (!in.flag(flag("from-last-week"))) {
            Pricing pricing = energy(in, visit, Cause.OUTAGE, "undelivered-kwh");
            return () -> pricing.answer(energy -> rules.outage(energy, voltage), List.of());
        }
        BigDecimal hours = in.required(number("outage-hours", Measure.DAY_HOURS))
                .subtract(in.required(number("allowed-hours", Measure.HOURS).orElse(BigDecimal.ZERO)))
                .max(BigDecimal.ZERO);
        Pricing pricing = energy(in, visit, Cause.OUTAGE, "last-week-kwh");
        return () -> pricing.answer(
                day -> rules.outage(during(day, hours), voltage),
                List.of(Notice.info("desk.rebates.estimated", hours, rules.outageClause())));
    }

    private static List<Energy> during(List<Energy> day, BigDecimal hours) {
        return day.stream().map(energy -> energy.during(hours)).toList();
    }

    /** Prices a day's energy and hands it to a rule. */
    private interface Pricing {
        Answer answer(Function<List<Energy>, Fee> rule, List<Notice> notices);
    }

    /** Rebates of different causes are different lines of a bill. */
    private static String origin(Cause cause) {
        return "rebates-" + cause.id();
    }

    private static Pricing energy(Interview in, Visit visit, Cause cause, String key) {
        Tariff tariff = visit.tariff();
        LocalDate day = visit.day(date("day"), visit.usualDay());
        DateRange days = new DateRange(day, day);
        if (visit.rules().marketPriced()) {
            BigDecimal kwh = in.required(number(key, Measure.KWH));
            BigDecimal own = visit.marketPrice();
            return (rule, notices) -> {
                Indicators.Priced price =
                        visit.indicators().marketPrices(days, own).get(0);
                Fee fee = rule.apply(List.of(new Energy(Zone.ALL_DAY, kwh, price.perKwh())));
                return visit.quote(
                        origin(cause), fee.dated(days).noting(notices).noting(List.of(price.origin())), day);
            };
        }
        Group group = visit.group(any -> true);
        Tariff inForce = visit.desk().chain(tariff).having(group.id()).on(day);
        GroupRates rates =
                new GroupRates(inForce, inForce.group(group.id()), Visit.supply(null, 1, Metering.DIRECT, null), day);
        Map<Zone, BigDecimal> kwh = in.zones(number(key, Measure.KWH), rates.zones());
        return (rule, notices) -> {
            Fee fee = rule.apply(kwh.entrySet().stream()
                    .map(zone -> new Energy(zone.getKey(), zone.getValue(), rates.energyPrice(zone.getKey())))
                    .toList());
            return visit.quote(origin(cause), fee.dated(days).noting(notices), day);
        };
    }
}
