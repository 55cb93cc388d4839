package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNullElse;
import static pl.taryfik.cases.desk.DeskInputs.choice;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;
import static pl.taryfik.cases.desk.DeskInputs.tally;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Adjustments;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.billing.Needs;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.MeterSetup;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.topics.CapacityInputs;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;

/** One form filled in under one tariff: the questions that several forms ask, with the case's facts as defaults. */
record Visit(Desk desk, Interview in, Tariff tariff) {
    DeskRules rules() {
        return desk.rules(tariff);
    }

    Indicators indicators() {
        return desk.library().desk().indicators();
    }

    /** What the case says; null for nothing. */
    @Nullable
    String inCase(Input<?> field) {
        return desk.billForm()
                .answers()
                .question(field.key())
                .map(question -> Spelling.tidy(question.text()))
                .filter(text -> !text.isEmpty())
                .orElse(null);
    }

    Optional<Group> caseGroup(Input<?> field) {
        return Optional.ofNullable(inCase(field)).flatMap(tariff::findGroup);
    }

    /** The group whose rates the case bears, as this tariff knows it. */
    Optional<Group> pricedGroup() {
        return caseGroup(TariffInputs.PRICED_AS).or(() -> caseGroup(TariffInputs.GROUP));
    }

    /** It is never assumed for a case that has none. */
    Group group(Predicate<Group> wanted) {
        return in.requiredPick(groupInput(), metered(wanted), group -> Pick.of(tariff, group));
    }

    /** Where the answers so far have narrowed the groups down, the first will do. */
    Group anyGroup(Predicate<Group> wanted) {
        return in.pick(groupInput(), metered(wanted), group -> Pick.of(tariff, group));
    }

    private Input<?> groupInput() {
        return choice("group").orElse(pricedGroup().map(Group::id).orElse(null)).blamedFor(Subject.GROUP_RATE);
    }

    private List<Group> metered(Predicate<Group> wanted) {
        return tariff.groups().stream()
                .filter(group -> !group.admits().unmetered())
                .filter(wanted)
                .toList();
    }

    /** A case without a group is a household's, where the tariff has any. */
    boolean household() {
        return admitsAny(Group.Admission::household)
                && in.flag(flag("household")
                        .orElse(pricedGroup()
                                .map(group -> group.admits().household())
                                .orElse(true)));
    }

    boolean admitsAny(Predicate<Group.Admission> condition) {
        return tariff.groups().stream().map(Group::admits).anyMatch(condition);
    }

    Voltage voltage(List<Voltage> offered) {
        Voltage usual = pricedGroup().map(group -> group.admits().voltage()).orElse(Voltage.LOW);
        return in.pick(choice("voltage").orElse(usual), offered, Pick::of);
    }

    @Nullable
    String area() {
        Optional<Area> usual = Optional.ofNullable(inCase(TariffInputs.AREA)).flatMap(tariff::areaCalled);
        return tariff.areas().isEmpty()
                ? null
                : in.requiredPick(choice("area").orElse(usual.map(Area::id).orElse(null)), tariff.areas(), Pick::of)
                        .id();
    }

    Input<?> power() {
        return number("power", Measure.KW).orElse(inCase(SupplyInputs.POWER));
    }

    /** Null where the published one is to be used. Where none is at hand it is needed, and the case's will do. */
    @Nullable
    BigDecimal marketPrice() {
        if (indicators().hasMarketPrice(tariff.validity().from())) {
            return in.number(FilledForm.MARKET_PRICE);
        }
        String usual = Spelling.tidy(desk.sheet().get(PowerInputs.MARKET_PRICE));
        return in.required(FilledForm.MARKET_PRICE.aboveZero().orElse(usual.isEmpty() ? null : usual));
    }

    /** The last day of the case's period, brought within the days that the rules serve. */
    LocalDate usualDay() {
        DateRange period = desk.billForm().period();
        return period == null ? tariff.validity().from() : served(period.to());
    }

    /** The nearest day that the rules serve: current ones reach back to the firm's first tariff, and have no end. */
    private LocalDate served(LocalDate day) {
        Tariff ruling = desk.withRules(tariff);
        List<Tariff> chain = desk.chain(tariff).tariffs();
        return desk.rules(ruling).current()
                ? Collections.max(List.of(day, chain.get(0).validity().from()))
                : desk.chain(tariff).on(day).validity().nearest(day);
    }

    /** A day that the rules serve. */
    LocalDate day(Input<?> input, LocalDate usual) {
        LocalDate day = requireNonNullElse(in.date(input.orElse(served(usual))), usual);
        if (!served(day).equals(day)) {
            in.fail(
                    input,
                    InputException.unsupported(
                            "desk.outside",
                            day,
                            tariff.name(),
                            tariff.validity().describe()));
        }
        return day;
    }

    /** Days that are reversed are marked at the last, and give a stand-in. */
    DateRange period(LocalDate from, LocalDate to) {
        return requireNonNullElse(in.attempt(date("to"), () -> new DateRange(from, to)), new DateRange(to, to));
    }

    void note(String key, Object... arguments) {
        in.say(Input.Look.NOTE, Message.of(key, arguments));
    }

    static Supply supply(@Nullable String area, int phases, Metering metering, @Nullable BigDecimal kw) {
        return new Supply(area, phases, metering, kw, null, false, null, null, 1, null);
    }

    /** The tariffs of these days, with what else a group's rates depend on. */
    Contract contract(Group group, Supply given, DateRange days) {
        TariffChain chain = desk.chain(tariff, days, group.id());
        Contract outline = new Contract(
                tariff.offers(Scope.SALE) ? chain : null,
                chain,
                group.id(),
                given,
                new MeterSetup(null, List.of(), false));
        Needs needs = new Needs(outline);
        Integer months = needs.billingMonths().isEmpty()
                ? null
                : in.pick(
                        Input.choice(SupplyInputs.BILLING_MONTHS.id()).orElse(inCase(SupplyInputs.BILLING_MONTHS)),
                        needs.billingMonths(),
                        count -> new Pick(count.toString(), Message.of("form.choice.months", count)));
        return outline.withSupply(new Supply(
                given.area(),
                given.phases(),
                given.metering(),
                given.powerKw(),
                months,
                needs.remoteReading() && in.flag(asInCase(SupplyInputs.REMOTE_READING)),
                needs.annualKwh() ? in.number(asInCase(number("annual-kwh", Measure.KWH))) : null,
                needs.lastYearKwh() ? in.number(SupplyInputs.LAST_YEAR_KWH) : null,
                1,
                null));
    }

    /** Asked where the capacity charge goes by the kWh; the case's own coefficient comes before {@code usual}. */
    Adjustments.CapacityUse capacity(Contract contract, @Nullable BigDecimal kwh, @Nullable BigDecimal usual) {
        if (!new Needs(contract).capacityHours()) {
            return Adjustments.CapacityUse.NONE;
        }
        String own = inCase(CapacityInputs.CAPACITY_COEFFICIENT);
        return new Adjustments.CapacityUse(
                in.number(number("capacity-kwh", Measure.KWH).orElse(kwh).blamedFor(Subject.CAPACITY_USE)),
                in.required(CapacityInputs.CAPACITY_COEFFICIENT.orElse(own == null ? usual : own)));
    }

    private Input<?> asInCase(Input<?> field) {
        return field.orElse(inCase(field));
    }

    /** How many of each job were done, and what each of those needs to be priced. */
    List<Job.Order> orders(List<Job> jobs) {
        List<Job.Order> orders = new ArrayList<>();
        for (Job job : jobs) {
            Message name = Message.of("desk.priced", job.name(), job.listPrice());
            BigDecimal quantity = requireNonNullElse(
                    in.number(tally(job.id(), name, job.hourly() ? Measure.HOURS : Measure.TIMES)), BigDecimal.ZERO);
            if (quantity.signum() > 0) {
                boolean waived = job.waiver() != null
                        && in.flag(flag(job.id() + "-waived").labelled(job.waiver()));
                BigDecimal amount = job.plusAmount() && !waived
                        ? in.required(number("amount", Measure.MONEY).of(job.id()))
                        : BigDecimal.ZERO;
                orders.add(new Job.Order(job, quantity, amount, waived));
            }
        }
        return orders;
    }

    /** Warns that the rules were not in force on these days; nothing where they were. */
    List<Notice> standIn(DateRange days) {
        Tariff ruling = desk.withRules(tariff);
        Validity validity = ruling.validity();
        boolean lent = desk.rules(ruling).current() || !desk.tariffs().contains(ruling);
        return lent && !(validity.includes(days.from()) && validity.includes(days.to()))
                ? List.of(Notice.warning("desk.stand-in", ruling.name(), validity.describe(), days))
                : List.of();
    }

    Quote quote(String origin, Fee fee, LocalDate day) {
        return quote(origin, fee, new DateRange(day, day));
    }

    /** The fee with the VAT of its last day; see {@link Quote} for {@code origin}. */
    Quote quote(String origin, Fee fee, DateRange days) {
        LocalDate day = days.to();
        return new Quote(
                fee.noting(standIn(days)),
                tariff,
                origin,
                in.flag(Quote.VAT.orElse(fee.taxed())),
                desk.library().catalog().statutes().vatOn(day),
                day,
                desk.billForm().settings().vatPercent());
    }
}
