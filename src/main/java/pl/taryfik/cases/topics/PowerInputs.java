package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.Slip;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.text.Typed;

/** Drawn power and reactive energy. */
public final class PowerInputs {
    static final Topic TOPIC = new Topic(Section.POWER);
    public static final Input<BigDecimal> MAX_POWER = TOPIC.add(
            Input.number("max-power", Measure.KW).usually(CustomerSize::peak).blamedFor(Subject.PEAK_POWER));
    public static final Input<YesOrNo> CHECK_POWER =
            TOPIC.add(Input.choice("check-power", YesOrNo.values()).orNone("form.choice.as-tariff"));
    public static final Input<String> EXEMPT = TOPIC.add(Input.text("exempt").blamedFor(Subject.EXEMPT_HOURS));
    public static final Input<YesOrNo> CHECK_REACTIVE =
            TOPIC.add(Input.choice("check-reactive", YesOrNo.values()).orNone("form.choice.as-tariff"));
    public static final Input<BigDecimal> KVARH =
            TOPIC.add(kvarh("kvarh", Adjustments.Reactive.INDUCTIVE).blamedFor(Subject.REACTIVE_CHARGE));
    public static final Input<BigDecimal> KVARH_CAPACITIVE =
            TOPIC.add(kvarh("kvarh-capacitive", Adjustments.Reactive.CAPACITIVE));
    public static final Input<BigDecimal> KVARH_EXCESS =
            TOPIC.add(kvarh("kvarh-excess", Adjustments.Reactive.METERED_EXCESS));
    public static final Input<BigDecimal> TG_PHI0 = TOPIC.add(Input.number("tg-phi0", Measure.FACTOR)
            .usually(any -> Usual.of("0.1", "1.5", Slip.PERCENT, Slip.COMMA_LATE))
            .blamedFor(Subject.TG_PHI0));
    public static final Input<BigDecimal> MARKET_PRICE =
            TOPIC.add(Input.number("market-price", Measure.PRICE_PER_MWH).blamedFor(Subject.MARKET_PRICE));

    private static final Pattern OUTAGE =
            Pattern.compile("(.+?)(?: (\\d{1,2}(?::\\d\\d)? ?[-–] ?\\d{1,2}(?::\\d\\d)?))?");

    private PowerInputs() {}

    private static Input<BigDecimal> kvarh(String id, Adjustments.Reactive kind) {
        return Input.number(id, Measure.KVARH)
                .byItem()
                .usually(CustomerSize::part)
                .blamedFor(Subject.REACTIVE_ENERGY, kind);
    }

    static Adjustments.PowerCheck power(Interview in, Contract contract, Needs needs, @Nullable MeterData meter) {
        Optional<Rules.ExcessPower> rule =
                contract.networkRule(Rules::excessPower).filter(any -> needs.power());
        Interview checked = in.when(rule.isPresent());
        return new Adjustments.PowerCheck(
                checked.number(MAX_POWER),
                yesOrNo(checked.when(meter != null), CHECK_POWER),
                requireNonNullElse(
                        in.when(meter != null
                                        && rule.map(Rules.ExcessPower::exemption)
                                                .isPresent())
                                .text(EXEMPT, PowerInputs::outages),
                        List.of()));
    }

    static Adjustments.ReactiveUse reactive(
            Interview in, Catalog catalog, Contract contract, @Nullable MeterData meter) {
        Optional<Rules.Reactive> rule = contract.networkRule(Rules::reactive);
        Interview charged = in.when(rule.isPresent());
        // Another group's zone is left for the calculation to refuse, since a comparison merely sets it aside.
        boolean any = in.isStrict()
                && Stream.of(KVARH, KVARH_CAPACITIVE, KVARH_EXCESS).anyMatch(in::given);
        List<Zone> zones = Stream.concat(
                        (any ? catalog.zones() : contract.zoneTable().zones()).stream(), Stream.of(Zone.ALL_DAY))
                .distinct()
                .toList();
        return new Adjustments.ReactiveUse(
                yesOrNo(
                        charged.when(meter != null && (meter.inductive() != null || meter.capacitive() != null)),
                        CHECK_REACTIVE),
                charged.someZones(KVARH, zones),
                charged.someZones(KVARH_CAPACITIVE, zones),
                charged.someZones(KVARH_EXCESS, zones),
                charged.number(TG_PHI0),
                in.when(rule.filter(Rules.Reactive::atMarketPrice).isPresent()).number(MARKET_PRICE));
    }

    private static @Nullable Boolean yesOrNo(Interview in, Input<?> input) {
        YesOrNo answer = in.choice(input, YesOrNo.class);
        return answer == null ? null : Boolean.valueOf(answer == YesOrNo.YES);
    }

    /** Reads days with or without hours, such as {@code 05.06.2007 10-14, 07.06.2007}. */
    private static List<Adjustments.Outage> outages(String text) {
        return Pattern.compile("[,;]")
                .splitAsStream(text)
                .map(Spelling::tidy)
                .map(OUTAGE::matcher)
                .filter(Matcher::matches)
                .map(parts -> {
                    LocalDateTime midnight = Typed.date("", parts.group(1)).atStartOfDay();
                    HourRange hours = parts.group(2) == null ? new HourRange(0, 24) : HourRange.parse(parts.group(2));
                    return new Adjustments.Outage(
                            epochHour(midnight.plusHours(hours.from())),
                            epochHour(midnight.plusHours((long) hours.from() + hours.length())));
                })
                .toList();
    }

    private static long epochHour(LocalDateTime time) {
        return time.atZone(Warsaw.ZONE).toEpochSecond() / 3600;
    }
}
