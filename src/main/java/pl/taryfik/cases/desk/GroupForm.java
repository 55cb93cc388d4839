package pl.taryfik.cases.desk;

import static java.util.Objects.requireNonNull;
import static pl.taryfik.cases.desk.DeskInputs.date;
import static pl.taryfik.cases.desk.DeskInputs.flag;
import static pl.taryfik.cases.desk.DeskInputs.number;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.GroupChange;
import pl.taryfik.calc.tariff.Customer;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rules;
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
        boolean dynamicPrice = condition(visit, flag("dynamic-price"), Group.Admission::dynamicPrice);
        Tariff ruling = visit.desk().withRules(visit.tariff());
        if (!ruling.equals(visit.tariff())) {
            visit.note("desk.groups.borrowed", visit.tariff().name(), ruling.name());
        }
        List<Notice> notices = nextChange(in, visit, ruling);
        DeskRules.Households households = visit.desk().rules(ruling).households();
        if (households != null) {
            in.say(Input.Look.HEADING, Message.of("desk.groups.households", households.clause()));
            households.uses().forEach(use -> visit.note("desk.groups.use", use));
        }
        Optional<Message> unknown = Optional.ofNullable(visit.tariff().rules().sizeLimit())
                .filter(any -> !customer.household())
                .flatMap(customer::sizeDependsOn);
        return () -> {
            List<Answer.Entry> entries = Stream.of(Standing.OPEN, Standing.UNDECIDED, Standing.CLOSED)
                    .flatMap(standing -> visit.tariff().groups().stream()
                            .map(group -> entry(visit, group, customer, dynamicPrice, unknown.orElse(null)))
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
        if (undecided == null) {
            return open == null ? Message.of("desk.groups.none") : Message.of("desk.groups.open", open);
        } else if (unknown == null) {
            return open == null
                    ? Message.of("desk.groups.conditional", undecided)
                    : Message.of("desk.groups.open-and-conditional", undecided, open);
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
        Voltage voltage = visit.admitsAny(admits -> admits.voltage() != null && (admits.household() || !household))
                ? visit.voltage(List.of(Voltage.values()))
                : Voltage.LOW;
        Rules.SizeLimit limit = household ? null : visit.tariff().rules().sizeLimit();
        return new Customer(
                household,
                voltage,
                limit != null ? in.number(visit.power()) : null,
                limit != null && limit.fuseAmps() != null && voltage == Voltage.LOW
                        ? in.number(number("fuse", Measure.AMPS))
                        : null,
                condition(visit, flag("prepaid"), Group.Admission::prepaid),
                !household && condition(visit, flag("astronomical-clock"), Group.Admission::astronomicalClock),
                false);
    }

    /** Asked where any group sets it; by default it is met if the case's own group sets it. */
    private static boolean condition(Visit visit, Input<?> input, Predicate<Group.Admission> condition) {
        boolean usual = visit.caseGroup(TariffInputs.GROUP)
                .map(Group::admits)
                .filter(condition)
                .isPresent();
        return visit.admitsAny(condition) && visit.in().flag(input.orElse(usual));
    }

    private static List<Notice> nextChange(Interview in, Visit visit, Tariff ruling) {
        GroupChange rule = visit.desk().rules(ruling).groupChange();
        String clause = ruling.rules().groupChange();
        if (rule == null || clause == null) {
            return List.of();
        }
        List<Notice> notices = new ArrayList<>();
        LocalDate last = in.date(date("last-change"));
        if (last == null) {
            notices.add(
                    rule.daysAfterNewRates() == null
                            ? Notice.info("desk.groups.once", rule.months(), clause)
                            : Notice.info(
                                    "desk.groups.once-or-new-rates", rule.months(), clause, rule.daysAfterNewRates()));
        } else {
            LocalDate wanted = visit.day(date("request-day"), visit.usualDay());
            LocalDate earliest = visit.desk().chain(ruling).tariffs().stream()
                    .map(tariff -> rule.earliest(last, wanted, tariff.validity().from()))
                    .min(Comparator.naturalOrder())
                    .orElseThrow();
            notices.add(
                    earliest.equals(wanted)
                            ? Notice.info("desk.groups.may-change", wanted, clause)
                            : Notice.warning("desk.groups.too-soon", earliest, clause, wanted));
            LocalDate known = visit.desk().chain(ruling).latestDay();
            if (rule.daysAfterNewRates() != null
                    && earliest.isAfter(wanted)
                    && earliest.isAfter(known)
                    && visit.desk().rules(ruling).current()) {
                notices.add(Notice.info("desk.groups.next-tariff", known, rule.daysAfterNewRates()));
            }
            notices.addAll(visit.standIn(new DateRange(wanted, wanted)));
        }
        visit.caseGroup(TariffInputs.GROUP)
                .ifPresent(group -> rule.exceptions().stream()
                        .filter(exit -> exit.groups().contains(group.id()))
                        .forEach(exit ->
                                notices.add(Notice.info("desk.groups.exit", group.id(), exit.rule(), exit.clause()))));
        return notices;
    }

    /** {@code unknown} is what the customer's size still depends on. */
    private static Answer.Entry entry(
            Visit visit, Group group, Customer customer, boolean dynamicPrice, @Nullable Message unknown) {
        Tariff tariff = visit.tariff();
        Group.Admission admits = group.admits();
        List<Message> reasons =
                new ArrayList<>((unknown == null ? customer : customer.unsized()).obstacles(tariff, group));
        if (admits.dynamicPrice() && !dynamicPrice) {
            reasons.add(Message.of("admission.needs.dynamic-price"));
        }
        boolean closed = !reasons.isEmpty();
        if (!closed && unknown != null && admits.size() != null) {
            reasons.add(Message.of("desk.groups.undecided", unknown));
            reasons.add(
                    Customer.sizeCondition(admits, requireNonNull(tariff.rules().sizeLimit())));
        }
        if (admits.only() != null) {
            reasons.add(Message.of("fees.text", admits.only()));
        }
        Standing standing = closed ? Standing.CLOSED : reasons.isEmpty() ? Standing.OPEN : Standing.UNDECIDED;
        List<Message> told = reasons.isEmpty() ? List.of(Message.of("desk.groups.admitted")) : reasons;
        Wording reason = texts -> told.stream().map(texts::of).collect(Collectors.joining("; "));
        String clause = admits.clause();
        boolean billable = visit.desk().tariffs().get(0).findGroup(group.id()).isPresent();
        return new Answer.Entry(
                group.id(),
                texts -> new BillTexts(texts).group(tariff, group),
                texts -> texts.capitalized(clause.isEmpty() ? reason : Message.of("desk.cited", reason, clause)),
                standing,
                standing != Standing.CLOSED && billable ? Map.of(TariffInputs.GROUP.id(), group.id()) : Map.of());
    }
}
