package pl.taryfik.cases.topics;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Settings;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.calc.market.ProsumerLaw;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Lot;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.prosumer.Valuation;
import pl.taryfik.calc.tariff.Habits;
import pl.taryfik.calc.tariff.Statutes;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** The scheme of a customer with panels, the export and its prices. */
public final class ProsumerInputs {
    static final Topic TOPIC = new Topic(Section.PANELS);

    public static final Input<Scheme> PROSUMER = TOPIC.add(Input.choice("prosumer", Scheme.values())
            .orNone("form.choice.no-panels")
            .blamedFor(Subject.PROSUMER_SCHEME));
    public static final Input<BigDecimal> PV_KW = TOPIC.add(
            Input.number("pv-kw", Measure.KW).aboveZero().usually(any -> Usual.of("0.3", "50", Slip.UNPREFIXED)));
    public static final Input<BigDecimal> EXPORT_KWH =
            TOPIC.add(Input.number("export-kwh", Measure.KWH).byItem());
    public static final Input<BigDecimal> RAW_KWH =
            TOPIC.add(Input.number("raw-kwh", Measure.KWH).byItem());
    public static final Input<LocalDate> ISSUED = TOPIC.add(Input.date("issued"));
    public static final Input<YesOrNo> OWN_RCEM =
            TOPIC.add(Input.flag("own-rcem").withoutOption());
    public static final Input<BigDecimal> RCEM =
            TOPIC.add(Input.number("rcem", Measure.PRICE_PER_MWH).byItem());

    /** What a prosumer adds to a case: the use as it is then billed, and the credit from the use as given and as billed. */
    record Panels(UnaryOperator<Usage> billed, BiFunction<Usage, Usage, Prosumer> prosumer) {
        BillRequest on(BillRequest request) {
            Usage usage = billed.apply(request.usage());
            return request.with(usage).crediting(prosumer.apply(request.usage(), usage));
        }
    }

    private ProsumerInputs() {}

    /** Null without a scheme. {@code meter} is the file that is billed, if any. */
    static @Nullable Panels ask(
            Interview form,
            Statutes statutes,
            Contract contract,
            @Nullable DateRange period,
            @Nullable MeterData meter,
            boolean typedUse,
            MarketPrices market) {
        boolean exports = meter != null
                && meter.export() != null
                && meter.export().totalKwh().signum() > 0;
        Interview in = exports ? form.under(Section.USAGE) : form;
        boolean possible = period == null
                || statutes.prosumers().monthlyPrices().published().keySet().stream()
                        .anyMatch(month -> !period.to().isBefore(month.atDay(1)));
        Scheme scheme = in.when(
                        (possible || exports) && !contract.details().admits().unmetered())
                .choice(
                        PROSUMER,
                        List.of(Scheme.values()),
                        each -> new Pick(each.id(), Message.of("prosumer.pick." + each.id())));
        if (scheme == null) {
            if (Stream.of(TOPIC, MonthInputs.TOPIC, OpeningInputs.TOPIC)
                    .anyMatch(topic -> topic.givenIn(form.when(false)))) {
                in.fail(PROSUMER, Message.of("prosumer.fault.no-scheme"));
            }
            return null;
        }
        BigDecimal modulesKw = in.when(!scheme.hasDeposit()).number(PV_KW);
        if (period == null) {
            return null;
        }
        List<Zone> zones = contract.zoneTable().zones();
        Habits habits = Settings.DEFAULT.habits(contract);
        Map<Zone, BigDecimal> exported = in.when(meter == null).someZones(EXPORT_KWH, zones);
        zones.forEach(zone -> exported.putIfAbsent(zone, BigDecimal.ZERO));
        Interview forExcise = in.when(meter == null && habits.exciseOnRawImport());
        Map<Zone, BigDecimal> raw =
                forExcise.given(RAW_KWH) ? forExcise.zones(RAW_KWH, zones) : forExcise.someZones(RAW_KWH, zones);
        if (meter != null) {
            Stream.of(EXPORT_KWH, RAW_KWH)
                    .filter(in.when(false)::given)
                    .forEach(input -> in.fail(input, Message.of("prosumer.fault.typed-and-file")));
        }
        List<Lot> opening = OpeningInputs.ask(in, scheme, zones, period, habits, statutes.prosumers());
        MonthInputs.Months months = MonthInputs.ask(form, zones, period, meter == null, typedUse);
        Valuation valuation = new Valuation(
                statutes,
                market,
                form.when(scheme.hasDeposit()).date(ISSUED),
                prices(form.when(scheme.hasDeposit()), statutes.prosumers(), period));
        return new Panels(
                usage -> meter != null && usage instanceof MeteredUsage metered
                        ? metered.balanced()
                        : months.imported(usage),
                (given, usage) -> Prosumer.of(
                        scheme,
                        modulesKw,
                        period,
                        meter != null
                                ? metered(given instanceof MeteredUsage use ? use.data() : meter, period)
                                : typed(months.exported(Readings.of(period, exported)), raw, usage),
                        opening,
                        valuation));
    }

    private static Export metered(MeterData meter, DateRange period) {
        return meter.exchange()
                .<Export>map(exchange -> new Export.Metered(exchange, period, meter.spread()))
                .orElseThrow(() -> InputException.at(PROSUMER.id(), "prosumer.fault.no-export"));
    }

    /** The raw import falls in the months as the billed one does. */
    private static Export typed(Readings exported, Map<Zone, BigDecimal> raw, Usage imported) {
        Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
        if (imported instanceof Readings billed) {
            raw.forEach((zone, kwh) -> {
                BigDecimal balanced = billed.kwh().getOrDefault(zone, BigDecimal.ZERO);
                if (kwh.compareTo(balanced) < 0) {
                    throw InputException.at(RAW_KWH.key(zone), "prosumer.fault.raw-too-small", kwh, balanced);
                }
                if (billed.monthly().containsKey(zone) && balanced.signum() > 0) {
                    monthly.put(
                            zone,
                            billed.monthly().get(zone).stream()
                                    .map(part -> Decimals.ratio(part.multiply(kwh), balanced))
                                    .toList());
                }
            });
        }
        return new Export.Typed(
                exported, raw.isEmpty() ? null : new Readings(exported.period(), raw, monthly, List.of()));
    }

    /** A month whose price is not bundled is always asked for. */
    private static Map<YearMonth, BigDecimal> prices(Interview in, ProsumerLaw law, DateRange period) {
        boolean all = in.flag(OWN_RCEM);
        List<YearMonth> months = MonthInputs.of(period);
        in.refuseOtherItems(
                RCEM,
                months.stream().map(YearMonth::toString).toList(),
                Message.of(
                        "prosumer.fault.month",
                        months.get(0).toString(),
                        months.get(months.size() - 1).toString()));
        Map<YearMonth, BigDecimal> typed = new TreeMap<>();
        boolean given = in.given(RCEM);
        for (YearMonth month : months) {
            boolean asked = (all || !law.monthlyPrices().published().containsKey(month))
                    && months.indexOf(month) < MonthInputs.MOST_SHOWN;
            if (asked || given) {
                typed.compute(
                        month,
                        (any, none) -> in.when(asked)
                                .number(MonthInputs.in(RCEM, month).blamedFor(Subject.MONTHLY_PRICE, month)));
            }
        }
        return typed;
    }
}
