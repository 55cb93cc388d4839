package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNull;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.GroupChange;
import pl.taryfik.calc.tariff.Customer;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.desk.Answer.Standing;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Wording;

/** Which groups a customer may take, why not the others, and when the group may next be changed. */
final class GroupForm implements DeskForm {
    @Override
    public String id() {
        return "groups";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return true;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        Customer customer = customer(in, visit);
        List<Notice> notices = nextChange(in, visit).stream().toList();
        DeskRules.Households households = visit.rules().households();
        if (households != null) {
            in.say(Input.Look.HEADING, Message.of("desk.groups.households", households.clause()));
            households.uses().forEach(use -> visit.note("desk.groups.use", use));
        }
        Optional<Message> unknown =
                Optional.ofNullable(visit.tariff().rules().sizeLimit()).flatMap(customer::sizeDependsOn);
        return () -> {
            List<Answer.Entry> entries = Stream.of(Standing.OPEN, Standing.UNDECIDED, Standing.CLOSED)
                    .flatMap(standing -> visit.tariff().groups().stream()
                            .map(group -> entry(visit, group, customer, unknown.orElse(null)))
                            .filter(entry -> entry.standing() == standing))
                    .toList();
            return new Answer.Listed(verdict(entries, unknown.orElse(null)), entries, notices, false, Map.of());
        };
    }

    private static Message verdict(List<Answer.Entry> entries, @Nullable Message unknown) {
        Map<Standing, List<String>> ids = entries.stream()
                .collect(Collectors.groupingBy(
                        Answer.Entry::standing, Collectors.mapping(Answer.Entry::id, Collectors.toList())));
        List<String> open = ids.get(Standing.OPEN);
        List<String> undecided = ids.get(Standing.UNDECIDED);
        if (undecided == null || unknown == null) {
            return open == null ? Message.of("desk.groups.none") : Message.of("desk.groups.open", open);
        }
        return open == null
                ? Message.of("desk.groups.depends", unknown, undecided)
                : Message.of("desk.groups.open-and-depends", unknown, undecided, open);
    }

    private static Customer customer(Interview in, Visit visit) {
        if (condition(visit, flag("unmetered"), Group.Admission::unmetered)) {
            return new Customer(false, Voltage.LOW, null, null, false, false, true);
        }
        boolean household = visit.household();
        Voltage voltage = visit.admitsAny(admits -> admits.voltage() != null)
                ? visit.voltage(List.of(Voltage.values()))
                : Voltage.LOW;
        boolean sized = visit.tariff().rules().sizeLimit() != null && !household;
        return new Customer(
                household,
                voltage,
                sized ? in.number(visit.power()) : null,
                sized && voltage == Voltage.LOW ? in.number(number("fuse", Measure.AMPS)) : null,
                condition(visit, flag("prepaid"), Group.Admission::prepaid),
                condition(visit, flag("astronomical-clock"), Group.Admission::astronomicalClock),
                false);
    }

    /** Asked where any group sets it; by default it is met if the case's own group sets it. */
    private static boolean condition(Visit visit, Input input, Predicate<Group.Admission> condition) {
        boolean usual = visit.caseGroup(TariffInputs.GROUP)
                .map(Group::admits)
                .filter(condition)
                .isPresent();
        return visit.admitsAny(condition) && visit.in().flag(input.orElse(usual));
    }

    private static Optional<Notice> nextChange(Interview in, Visit visit) {
        GroupChange rule = visit.rules().groupChange();
        String clause = visit.tariff().rules().groupChange();
        if (rule == null || clause == null) {
            return Optional.empty();
        }
        LocalDate last = in.date(date("last-change"));
        if (last == null) {
            return Optional.of(Notice.info("desk.groups.once", rule.months(), clause));
        }
        LocalDate wanted = visit.day(date("request-day"), visit.usualDay());
        LocalDate earliest =
                rule.earliest(last, wanted, visit.tariff().validity().from());
        return Optional.of(
                earliest.equals(wanted)
                        ? Notice.info("desk.groups.may-change", wanted, clause)
                        : Notice.warning("desk.groups.too-soon", earliest, clause, wanted));
    }

    /** {@code unknown} is what the customer's size still depends on. */
    private static Answer.Entry entry(Visit visit, Group group, Customer customer, @Nullable Message unknown) {
        Tariff tariff = visit.tariff();
        List<Message> reasons = (unknown == null ? customer : customer.unsized()).obstacles(tariff, group);
        Standing standing = reasons.isEmpty() ? Standing.OPEN : Standing.CLOSED;
        if (reasons.isEmpty() && unknown != null && group.admits().size() != null) {
            standing = Standing.UNDECIDED;
            reasons = List.of(
                    Message.of("desk.groups.undecided", unknown),
                    Customer.sizeCondition(
                            group.admits(), requireNonNull(tariff.rules().sizeLimit())));
        }
        List<Message> told = reasons.isEmpty() ? List.of(Message.of("desk.groups.admitted")) : reasons;
        Wording reason = texts -> told.stream().map(texts::of).collect(Collectors.joining("; "));
        String clause = group.admits().clause();
        boolean billable = visit.desk().tariffs().get(0).findGroup(group.id()).isPresent();
        return new Answer.Entry(
                group.id(),
                texts -> new BillTexts(texts).group(tariff, group),
                texts -> texts.capitalized(clause.isEmpty() ? reason : Message.of("desk.cited", reason, clause)),
                standing,
                standing != Standing.CLOSED && billable ? Map.of(TariffInputs.GROUP.id(), group.id()) : Map.of());
    }
}
