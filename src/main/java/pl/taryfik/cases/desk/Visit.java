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
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Fee;
import pl.taryfik.calc.fees.Indicators;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.tariff.Area;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;

/** One form filled in under one tariff: the questions that several forms ask, with the case's facts as defaults. */
record Visit(Desk desk, Interview in, Tariff tariff) {
    DeskRules rules() {
        return desk.library().desk().rules(tariff.id());
    }

    Indicators indicators() {
        return desk.library().desk().indicators();
    }

    /** What the case says; null for nothing. */
    @Nullable
    String inCase(Input field) {
        return desk.billForm()
                .answers()
                .question(field.key())
                .map(question -> Spelling.tidy(question.text()))
                .filter(text -> !text.isEmpty())
                .orElse(null);
    }

    Optional<Group> caseGroup(Input field) {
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

    private Input groupInput() {
        return choice("group").orElse(pricedGroup().map(Group::id).orElse(null)).blamedFor("input.no-rate");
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

    Input power() {
        return number("power", Measure.KW).orElse(inCase(SupplyInputs.POWER));
    }

    /** Null where the published one is to be used. */
    @Nullable
    BigDecimal marketPrice() {
        return in.number(number("market-price", Measure.PRICE_PER_MWH).blamedFor("fees.market.unknown"));
    }

    /** The last day of the case's period, brought within the tariff's validity. */
    LocalDate usualDay() {
        DateRange period = desk.billForm().period();
        return tariff.validity().nearest(period == null ? LocalDate.EPOCH : period.to());
    }

    /** A day on which the tariff was in force. */
    LocalDate day(Input input, LocalDate usual) {
        LocalDate day =
                requireNonNullElse(in.date(input.orElse(tariff.validity().nearest(usual))), usual);
        if (!tariff.validity().includes(day)) {
            in.fail(
                    input,
                    Message.of(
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

    /** The fee with the VAT of its day; see {@link Quote} for {@code origin}. */
    Quote quote(String origin, Fee fee, LocalDate day) {
        return new Quote(
                fee,
                tariff,
                origin,
                in.flag(Quote.VAT.orElse(fee.taxed())),
                desk.library().catalog().statutes().vatOn(day),
                day,
                desk.billForm().settings().vatPercent());
    }
}
