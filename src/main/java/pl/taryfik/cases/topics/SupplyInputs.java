package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.MeterClock;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.ZoneTable;
import pl.taryfik.calc.usage.UnmeteredUsage;
import pl.taryfik.cases.input.CustomerSize;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;
import pl.taryfik.cases.input.YesOrNo;

/** The facts about a customer and their meter that pick among a group's rates and hours. */
public final class SupplyInputs {
    static final Topic TOPIC = new Topic(Section.HOUSEHOLD);
    public static final Input<Integer> PHASES = TOPIC.add(Input.countChoice("phases")
            .in(Section.CONTRACT)
            .shownAs(Input.Look.SEGMENTS)
            .blamedFor(Subject.PHASES));
    public static final Input<Metering> METERING = TOPIC.add(
            Input.choice("metering", Metering.values()).in(Section.CONTRACT).orElse(Metering.DIRECT));
    public static final Input<BigDecimal> POWER = TOPIC.add(Input.number("power", Measure.KW)
            .in(Section.CONTRACT)
            .aboveZero()
            .usually(CustomerSize::power)
            .blamedFor(Subject.CONTRACTED_POWER));
    public static final Input<Integer> BILLING_MONTHS = TOPIC.add(
            Input.countChoice("billing-months").orNone("form.choice.by-period").blamedFor(Subject.BILLING_MONTHS));
    public static final Input<YesOrNo> REMOTE_READING = TOPIC.add(Input.flag("remote-reading"));
    public static final Input<BigDecimal> ANNUAL_KWH =
            TOPIC.add(Input.number("annual-kwh", Measure.KWH).usually(CustomerSize::yearly));
    public static final Input<BigDecimal> LAST_YEAR_KWH =
            TOPIC.add(Input.number("last-year-kwh", Measure.KWH).usually(CustomerSize::part));
    public static final Input<BigDecimal> METERS = TOPIC.add(
            Input.number("meters", Measure.COUNT).usually(size -> Usual.of("1", size.household() ? "4" : "50")));
    public static final Input<MeterClock> CLOCK =
            TOPIC.add(Input.choice("clock", MeterClock.values()).orNone("form.choice.as-tariff"));
    public static final Input<String> CHEAP_HOURS = TOPIC.add(
            Input.choice("cheap-hours").orNone("form.choice.as-tariff").blamedFor(Subject.CHEAP_HOURS));
    public static final Input<YesOrNo> WEEKDAYS_ONLY = TOPIC.add(Input.flag("weekdays-only"));

    private static final Input<BigDecimal> MONTHS =
            Input.number("billing-months", Measure.COUNT).atMost(12);

    private SupplyInputs() {}

    /** The outline with its customer and meter. */
    static Contract ask(Interview in, Offers offers, Option option, Contract outline) {
        Needs needs = new Needs(outline);
        boolean unmetered = outline.details().admits().unmetered();
        // Sirens bear no charge per kW.
        boolean sirens = in.typed(UnmeteredInputs.UNMETERED).equalsIgnoreCase(UnmeteredUsage.Kind.SIRENS.id())
                && (unmetered || in.isStrict());
        String area = TariffInputs.area(in, offers, option);
        String pricedAs = TariffInputs.pricedAs(in, outline);
        Integer phases = in.when(needs.phases())
                .choice(
                        PHASES,
                        List.of(1, 3),
                        count -> new Pick(count.toString(), Message.of("bill.when.phases", count)));
        Metering metering = in.when(needs.metering()).choice(METERING, Metering.class);
        BigDecimal power = in.when(needs.power() && !sirens).number(POWER);
        Integer months = in.when(!needs.billingMonths().isEmpty())
                .ask(
                        BILLING_MONTHS,
                        () -> periods(needs),
                        text -> MONTHS.readNumber(text).intValueExact());
        boolean remote = in.when(needs.remoteReading()).flag(REMOTE_READING);
        BigDecimal yearly = in.when(needs.annualKwh()).number(ANNUAL_KWH);
        boolean estimated = in.typed(UsageInputs.USAGE).equalsIgnoreCase(UsageMode.ESTIMATE.id());
        Supply supply = new Supply(
                area,
                phases,
                requireNonNullElse(metering, Metering.DIRECT),
                sirens && power == null ? BigDecimal.ZERO : power,
                months,
                remote,
                yearly == null && estimated ? in.when(!unmetered).number(UsageInputs.ESTIMATE) : yearly,
                in.when(needs.lastYearKwh()).number(LAST_YEAR_KWH),
                requireNonNullElse(in.count(METERS), 1),
                pricedAs);
        return outline.withSupply(supply).withMeter(meter(in, outline.zoneTable()));
    }

    private static List<Pick> periods(Needs needs) {
        return needs.billingMonths().stream()
                .map(months -> new Pick(months.toString(), Message.of("form.choice.months", months)))
                .toList();
    }

    private static MeterSetup meter(Interview in, ZoneTable table) {
        return new MeterSetup(
                in.when(table.zones().size() > 1).choice(CLOCK, MeterClock.class),
                requireNonNullElse(
                        in.when(table.choice() != null).ask(CHEAP_HOURS, () -> placings(table), HourRange::parseAll),
                        List.of()),
                in.when(table.daysOff() != null && table.daysOff().meterDependent())
                        .flag(WEEKDAYS_ONLY));
    }

    private static List<Pick> placings(ZoneTable table) {
        return Stream.ofNullable(table.choice())
                .flatMap(choice -> choice.placings().stream())
                .map(hours -> new Pick(hours.stream().map(HourRange::toString).collect(Collectors.joining(",")), hours))
                .toList();
    }
}
