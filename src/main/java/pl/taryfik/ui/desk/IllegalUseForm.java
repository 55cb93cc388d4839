package pl.taryfik.ui.desk;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.fees.Ceilings;
import pl.taryfik.calc.fees.Ceilings.Ceiling;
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
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.io.catalog.DeskFiles;
import pl.taryfik.ui.common.Choice;

/** The charge for energy taken illegally, and the fees for putting the metering right. */
final class IllegalUseForm implements DeskForm {
    private static final String RELATED = "related";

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
    public boolean offeredBy(TariffDocument document) {
        return document.rules().illegalUse() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        IllegalUseRules rules = requireNonNull(document.rules().illegalUse());
        String kind = in.choice(
                "offence",
                Stream.concat(Stream.of(Offence.values()).map(Offence::id), Stream.of(RELATED))
                        .toList(),
                id -> new Choice(id, in.texts().get("desk.choice.offence." + id)),
                "");
        return Identified.find(Offence.class, kind)
                .map(offence -> charge(in, document, rules, offence))
                .orElseGet(() -> related(in, document.tariff(), rules));
    }

    private static Supplier<Answer> charge(
            Interview in, TariffDocument document, IllegalUseRules rules, Offence offence) {
        Tariff tariff = document.tariff();
        LocalDate usual = CommonQuestions.day(in, tariff);
        DateRange period;
        if (offence == Offence.PROVEN) {
            period = CommonQuestions.period(in, DateRange.of(YearMonth.from(usual)));
        } else {
            LocalDate day = in.date("found-on", usual);
            period = new DateRange(day, day);
        }
        String area = CommonQuestions.area(in, tariff);
        Tap tap = offence == Offence.NO_CONTRACT || offence == Offence.BYPASS ? tap(in, rules.ceilings()) : null;
        BigDecimal kw;
        Group group;
        if (offence == Offence.NO_CONTRACT) {
            kw = in.number("installed-power", Measure.KW, in.inCase(SupplyInputs.POWER));
            group = wouldBeIn(
                    in,
                    tariff,
                    rules,
                    kw,
                    rules.fuseDecidesGroup() ? requireNonNull(tap).amps() : null);
        } else {
            group = CommonQuestions.group(in, tariff, any -> true);
            kw = GroupRates.paysForPower(tariff, group)
                    ? in.number("power", Measure.KW, in.inCase(SupplyInputs.POWER))
                    : null;
        }
        Drawn drawn = drawn(in, tariff, group, rules.ceilings(), offence, tap);
        Ceiling ceiling = drawn.ceiling();
        List<Zone> zones = tariff.zoneTable(group).zones();
        if (ceiling != null && zones.size() > 1 && in.usable()) {
            in.note("desk.illegal.divide", ceiling.kwh());
        }
        // One zone takes the whole ceiling by default, so it is not reported missing while the ceiling is unknown.
        Map<Zone, BigDecimal> kwh = ceiling == null || zones.size() > 1
                ? in.zones("kwh", zones, Measure.KWH, zone -> "")
                : in.zones(
                        "kwh",
                        zones,
                        Measure.KWH,
                        zone -> in.usable() ? in.texts().of(Decimals.trimmed(ceiling.kwh(), 6)) : "0");
        boolean marketPriced = document.rules().marketPriced();
        BigDecimal own = marketPriced ? in.optional("market-price", Measure.PRICE_PER_MWH, "") : null;
        Supply supply = CommonQuestions.supply(area, drawn.phases() == 1 ? 1 : 3, drawn.metering(), kw);
        return () -> {
            DateRange days = requireNonNull(period);
            return new Answer.Priced(
                    new IllegalUse(offence, new GroupRates(tariff, group, supply, days.to()), days, kwh, ceiling)
                            .charge(
                                    rules,
                                    in.evaluation().library().billing(),
                                    marketPriced ? DeskFiles.indicators().marketPrices(days, own) : List.of()));
        };
    }

    /** The groups that voltage, purpose and the appliances' power would have allowed. */
    private static Group wouldBeIn(
            Interview in, Tariff tariff, IllegalUseRules rules, BigDecimal kw, @Nullable BigDecimal amps) {
        boolean household =
                tariff.groups().stream().anyMatch(group -> group.admits().household())
                        && in.flag(
                                "household",
                                CommonQuestions.caseGroup(in, tariff).admits().household());
        List<Voltage> voltages = Stream.of(Voltage.values())
                .filter(level -> tariff.groups().stream()
                        .anyMatch(group -> group.admits().voltage() == level))
                .toList();
        Voltage voltage = household ? Voltage.LOW : CommonQuestions.voltage(in, tariff, voltages);
        Customer customer = new Customer(household, voltage, kw, amps, false, false, false);
        return CommonQuestions.group(
                in,
                tariff,
                group -> customer.obstacles(tariff, group).isEmpty()
                        && (!rules.singleZoneWithoutContract()
                                || tariff.zoneTable(group).zones().size() == 1));
    }

    private static Tap tap(Interview in, Ceilings ceilings) {
        int phases = phases(in, List.of(1, 2, 3));
        return in.flag("no-fuse", false)
                ? new Tap(phases, in.number("due-fuse", Measure.AMPS, in.texts().of(ceilings.leastFuseAmps())), true)
                : new Tap(phases, in.number("fuse", Measure.AMPS), false);
    }

    private static Drawn drawn(
            Interview in, Tariff tariff, Group group, Ceilings ceilings, Offence offence, @Nullable Tap tap) {
        List<Rate> rates = tariff.rows(group).stream().map(Tariff.Row::rate).toList();
        List<Metering> known = Stream.of(Metering.values())
                .filter(each -> each != Metering.INDIRECT || ceilings.indirectFactor() != null)
                .toList();
        Metering metering = offence == Offence.TAMPERING
                        || rates.stream().anyMatch(rate -> !rate.metering().isEmpty())
                ? in.choice("metering", known, each -> Choice.of(each, in.texts()), in.inCase(SupplyInputs.METERING))
                : Metering.DIRECT;
        if (tap != null) {
            return new Drawn(tap.phases(), metering, ceilings.byFuse(tap.phases(), tap.amps(), tap.fuseMissing()));
        } else if (offence == Offence.TAMPERING) {
            return tampered(in, ceilings, metering);
        }
        return new Drawn(
                rates.stream().anyMatch(rate -> rate.phases() != null) ? phases(in, List.of(1, 3)) : 3, metering, null);
    }

    private static Drawn tampered(Interview in, Ceilings ceilings, Metering metering) {
        int phases = metering == Metering.DIRECT ? phases(in, List.of(1, 3)) : 3;
        return new Drawn(
                phases,
                metering,
                switch (metering) {
                    case DIRECT ->
                        phases == 1
                                ? ceilings.onePhaseMeter()
                                : ceilings.directMeter(in.number("meter-amps", Measure.AMPS));
                    case SEMI_INDIRECT -> ceilings.byCurrent(in.number("transformer-amps", Measure.AMPS));
                    case INDIRECT ->
                        ceilings.indirectMeter(
                                in.number("transformer-kv", Measure.KV),
                                in.number("transformer-amps", Measure.AMPS),
                                in.number("load-amps", Measure.AMPS));
                });
    }

    private static int phases(Interview in, List<Integer> offered) {
        return in.required(
                "phases",
                offered,
                count -> new Choice(String.valueOf(count), in.texts().get("desk.illegal.phases", count)),
                in.inCase(SupplyInputs.PHASES));
    }

    private static Supplier<Answer> related(Interview in, Tariff tariff, IllegalUseRules rules) {
        List<Job.Order> orders = CommonQuestions.orders(in, rules.jobs());
        if (!in.flag("power-seal", false)) {
            return () -> orders.isEmpty()
                    ? Answer.Waiting.on("desk.services.empty")
                    : new Answer.Priced(rules.related(orders, null));
        }
        String area = CommonQuestions.area(in, tariff);
        Group group = CommonQuestions.group(in, tariff, each -> GroupRates.paysForPower(tariff, each));
        Supply supply = CommonQuestions.supply(
                area, 3, Metering.DIRECT, in.number("power", Measure.KW, in.inCase(SupplyInputs.POWER)));
        return () -> new Answer.Priced(
                rules.related(orders, new GroupRates(tariff, group, supply, CommonQuestions.day(in, tariff))));
    }
}
