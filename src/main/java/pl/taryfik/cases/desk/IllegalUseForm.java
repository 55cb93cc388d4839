package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNull;
import static pl.taryfik.cases.desk.DeskInputs.choice;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.fees.Ceilings;
import pl.taryfik.calc.fees.Ceilings.Ceiling;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.GroupRates;
import pl.taryfik.calc.fees.IllegalUse;
import pl.taryfik.calc.fees.IllegalUseRules;
import pl.taryfik.calc.fees.IllegalUseRules.Offence;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.tariff.Customer;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.topics.SupplyInputs;

/** The charge for energy taken illegally, and the fees for putting the metering right. */
final class IllegalUseForm implements DeskForm {
    private static final String RELATED = "related";
    /** The work stands on a bill beside the charge for the energy. */
    private static final String RELATED_LINE = "illegal-related";

    /** How the energy was drawn; a proven period has no ceiling. */
    private record Drawn(
            int phases, Metering metering, @Nullable Ceiling ceiling) {}

    /** The phases that were tapped and the fuse ahead of them. */
    private record Tap(int phases, BigDecimal amps, boolean fuseMissing) {}

    @Override
    public String id() {
        return "illegal";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.illegalUse() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        IllegalUseRules rules = requireNonNull(visit.rules().illegalUse());
        String kind = in.pick(
                choice("offence"),
                Stream.concat(Stream.of(Offence.values()).map(Offence::id), Stream.of(RELATED))
                        .toList(),
                id -> new Pick(id, Message.of("desk.choice.offence." + id)));
        return Identified.find(Offence.class, kind)
                .map(offence -> charge(in, visit, rules, offence))
                .orElseGet(() -> related(in, visit, rules));
    }

    private Supplier<Answer> charge(Interview in, Visit visit, IllegalUseRules rules, Offence offence) {
        Tariff tariff = visit.tariff();
        LocalDate usual = visit.usualDay();
        DateRange period;
        if (offence == Offence.PROVEN) {
            YearMonth month = YearMonth.from(usual);
            period = visit.period(visit.day(date("from"), month.atDay(1)), visit.day(date("to"), month.atEndOfMonth()));
        } else {
            LocalDate day = visit.day(date("found-on"), usual);
            period = new DateRange(day, day);
        }
        String area = visit.area();
        Tap tap = offence == Offence.NO_CONTRACT || offence == Offence.BYPASS ? tap(in, visit, rules.ceilings()) : null;
        BigDecimal kw;
        Group group;
        if (offence == Offence.NO_CONTRACT) {
            kw = in.required(number("installed-power", Measure.KW).orElse(visit.inCase(SupplyInputs.POWER)));
            group = wouldBeIn(
                    visit,
                    rules,
                    kw,
                    rules.fuseDecidesGroup() ? requireNonNull(tap).amps() : null);
        } else {
            group = visit.group(any -> true);
            kw = GroupRates.paysForPower(tariff, group) ? in.required(visit.power()) : null;
        }
        Drawn drawn = drawn(in, visit, group, rules.ceilings(), offence, tap);
        Ceiling ceiling = drawn.ceiling();
        List<Zone> zones = tariff.zoneTable(group).zones();
        if (ceiling != null && zones.size() > 1 && in.usable()) {
            visit.note("desk.illegal.divide", ceiling.kwh());
        }
        // One zone takes the whole ceiling by default, so it is not reported missing while the ceiling is unknown.
        BigDecimal whole = ceiling == null || zones.size() > 1
                ? null
                : in.usable() ? Decimals.trimmed(ceiling.kwh(), 6) : BigDecimal.ZERO;
        Map<Zone, BigDecimal> kwh =
                in.zones(number("kwh", Measure.KWH).orElse(whole).blamedFor(Subject.ILLEGAL_USE), zones);
        boolean marketPriced = visit.rules().marketPriced();
        BigDecimal own = marketPriced ? visit.marketPrice() : null;
        Contract contract =
                visit.contract(group, Visit.supply(area, drawn.phases() == 1 ? 1 : 3, drawn.metering(), kw), period);
        Adjustments.CapacityUse capacity = visit.capacity(contract, null, BigDecimal.ONE);
        return () -> visit.quote(
                id(),
                new IllegalUse(offence, contract, period, kwh, capacity, ceiling)
                        .charge(
                                rules,
                                visit.desk().library().billing(),
                                marketPriced ? visit.indicators().marketPrices(period, own) : List.of()),
                period);
    }

    /** The groups that voltage, purpose and the appliances' power would have allowed. */
    private static Group wouldBeIn(Visit visit, IllegalUseRules rules, BigDecimal kw, @Nullable BigDecimal amps) {
        Tariff tariff = visit.tariff();
        boolean household = visit.household();
        List<Voltage> voltages = Stream.of(Voltage.values())
                .filter(level -> visit.admitsAny(admits -> admits.voltage() == level))
                .toList();
        Voltage voltage = household ? Voltage.LOW : visit.voltage(voltages);
        Customer customer = new Customer(household, voltage, kw, amps, false, false, false);
        Predicate<Group> open = group -> customer.obstacles(tariff, group).isEmpty()
                && !group.admits().dynamicPrice()
                && group.admits().only() == null;
        Predicate<Group> singleZone =
                open.and(group -> tariff.zoneTable(group).zones().size() == 1);
        if (!rules.singleZoneWithoutContract()) {
            return visit.anyGroup(open);
        } else if (tariff.groups().stream().anyMatch(singleZone)) {
            return visit.anyGroup(singleZone);
        }
        visit.note("desk.illegal.no-single-zone", rules.noContract().clause());
        return visit.anyGroup(open);
    }

    private static Tap tap(Interview in, Visit visit, Ceilings ceilings) {
        int phases = phases(visit, List.of(1, 2, 3));
        return in.flag(flag("no-fuse"))
                ? new Tap(phases, in.required(number("due-fuse", Measure.AMPS).orElse(ceilings.leastFuseAmps())), true)
                : new Tap(phases, in.required(number("fuse", Measure.AMPS)), false);
    }

    private static Drawn drawn(
            Interview in, Visit visit, Group group, Ceilings ceilings, Offence offence, @Nullable Tap tap) {
        List<Rate> rates =
                visit.tariff().rows(group).stream().map(Tariff.Row::rate).toList();
        List<Metering> known = Stream.of(Metering.values())
                .filter(each -> each != Metering.INDIRECT || ceilings.indirectFactor() != null)
                .toList();
        Metering metering = offence == Offence.TAMPERING
                        || rates.stream().anyMatch(rate -> !rate.metering().isEmpty())
                ? in.pick(choice("metering").orElse(visit.inCase(SupplyInputs.METERING)), known, Pick::of)
                : Metering.DIRECT;
        if (tap != null) {
            return new Drawn(tap.phases(), metering, ceilings.byFuse(tap.phases(), tap.amps(), tap.fuseMissing()));
        } else if (offence == Offence.TAMPERING) {
            return tampered(in, visit, ceilings, metering);
        }
        return new Drawn(
                rates.stream().anyMatch(rate -> rate.phases() != null) ? phases(visit, List.of(1, 3)) : 3,
                metering,
                null);
    }

    private static Drawn tampered(Interview in, Visit visit, Ceilings ceilings, Metering metering) {
        int phases = metering == Metering.DIRECT ? phases(visit, List.of(1, 3)) : 3;
        return new Drawn(
                phases,
                metering,
                switch (metering) {
                    case DIRECT ->
                        phases == 1
                                ? ceilings.onePhaseMeter()
                                : ceilings.directMeter(in.required(number("meter-amps", Measure.AMPS)));
                    case SEMI_INDIRECT -> ceilings.byCurrent(in.required(number("transformer-amps", Measure.AMPS)));
                    case INDIRECT ->
                        ceilings.indirectMeter(
                                in.required(number("transformer-kv", Measure.KV)),
                                in.required(number("transformer-amps", Measure.AMPS)),
                                in.required(number("load-amps", Measure.AMPS)));
                });
    }

    private static int phases(Visit visit, List<Integer> offered) {
        return visit.in()
                .requiredPick(
                        choice("phases").orElse(visit.inCase(SupplyInputs.PHASES)),
                        offered,
                        count -> new Pick(count.toString(), Message.of("desk.illegal.phases", count)));
    }

    private static Supplier<Answer> related(Interview in, Visit visit, IllegalUseRules rules) {
        List<Job.Order> orders = visit.orders(rules.jobs());
        if (!in.flag(flag("power-seal"))) {
            return () -> orders.isEmpty()
                    ? Answer.Waiting.on("desk.services.empty")
                    : visit.quote(RELATED_LINE, rules.related(orders, null), visit.usualDay());
        }
        Tariff tariff = visit.tariff();
        LocalDate day = visit.day(date("found-on"), visit.usualDay());
        String area = visit.area();
        Group group = visit.group(each -> GroupRates.paysForPower(tariff, each));
        Supply supply = Visit.supply(area, 3, Metering.DIRECT, in.required(visit.power()));
        Tariff inForce = visit.desk().chain(tariff).having(group.id()).on(day);
        return () -> visit.quote(
                RELATED_LINE,
                rules.related(orders, new GroupRates(inForce, inForce.group(group.id()), supply, day))
                        .dated(new DateRange(day, day)),
                day);
    }
}
