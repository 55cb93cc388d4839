package pl.taryfik.ui.desk;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.GroupChange;
import pl.taryfik.calc.tariff.Customer;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** Which groups a customer may take, why not the others, and when the group may next be changed. */
final class GroupForm implements DeskForm {
    @Override
    public String id() {
        return "groups";
    }

    @Override
    public boolean offeredBy(TariffDocument document) {
        return true;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        Tariff tariff = document.tariff();
        Customer customer = customer(in, tariff);
        List<Notice> notices = new ArrayList<>();
        boolean sized = tariff.groups().stream()
                .anyMatch(group -> group.admits().size() != null
                        && customer.obstacles(tariff, group).isEmpty());
        if (sized && customer.powerKw() == null && customer.fuseAmps() == null) {
            notices.add(Notice.warning("desk.groups.size-unknown"));
        }
        nextChange(in, document).ifPresent(notices::add);
        return () -> {
            List<Answer.Entry> entries = tariff.groups().stream()
                    .map(group -> entry(in, tariff, group, customer.obstacles(tariff, group)))
                    .sorted(Comparator.comparing(entry -> !entry.open()))
                    .toList();
            List<String> open = tariff.groups().stream()
                    .filter(group -> customer.obstacles(tariff, group).isEmpty())
                    .map(Group::id)
                    .toList();
            return new Answer.Listed(
                    Message.of(open.isEmpty() ? "desk.groups.none" : "desk.groups.open", open),
                    entries,
                    notices,
                    Map.of());
        };
    }

    private static Customer customer(Interview in, Tariff tariff) {
        Group.Admission now = tariff.findGroup(in.inCase(TariffInputs.GROUP))
                .orElse(tariff.groups().get(0))
                .admits();
        if (any(tariff, Group.Admission::unmetered) && in.flag("unmetered", now.unmetered())) {
            return new Customer(false, Voltage.LOW, null, null, false, false, true);
        }
        boolean household = any(tariff, Group.Admission::household) && in.flag("household", now.household());
        Voltage voltage = any(tariff, admits -> admits.voltage() != null)
                ? CommonQuestions.voltage(in, tariff, List.of(Voltage.values()))
                : Voltage.LOW;
        boolean sized = tariff.rules().sizeLimit() != null && !household;
        return new Customer(
                household,
                voltage,
                sized ? in.optional("power", Measure.KW, in.inCase(SupplyInputs.POWER)) : null,
                sized && voltage == Voltage.LOW ? in.optional("fuse", Measure.AMPS, "") : null,
                any(tariff, Group.Admission::prepaid) && in.flag("prepaid", now.prepaid()),
                any(tariff, Group.Admission::astronomicalClock)
                        && in.flag("astronomical-clock", now.astronomicalClock()),
                false);
    }

    private static Optional<Notice> nextChange(Interview in, TariffDocument document) {
        GroupChange rule = document.rules().groupChange();
        String clause = document.tariff().rules().groupChange();
        if (rule == null || clause == null) {
            return Optional.empty();
        }
        LocalDate last = in.optionalDate("last-change");
        if (last == null) {
            return Optional.of(Notice.info("desk.groups.once", rule.months(), clause));
        }
        LocalDate wanted = in.date("request-day", CommonQuestions.day(in, document.tariff()));
        LocalDate earliest =
                rule.earliest(last, wanted, document.tariff().validity().from());
        return Optional.of(
                earliest.equals(wanted)
                        ? Notice.info("desk.groups.may-change", wanted, clause)
                        : Notice.warning("desk.groups.too-soon", earliest, clause));
    }

    private static Answer.Entry entry(Interview in, Tariff tariff, Group group, List<Message> obstacles) {
        Texts texts = in.texts();
        Object reason = obstacles.isEmpty()
                ? Message.of("desk.groups.admitted")
                : obstacles.stream().map(texts::of).collect(Collectors.joining("; "));
        String clause = group.admits().clause();
        boolean billable = TariffDocument.chosenIn(in.evaluation())
                .get(0)
                .tariff()
                .findGroup(group.id())
                .isPresent();
        return new Answer.Entry(
                new BillTexts(texts).group(tariff, group),
                texts.capitalized(clause.isEmpty() ? reason : Message.of("desk.cited", reason, clause)),
                obstacles.isEmpty(),
                obstacles.isEmpty() && billable ? Map.of(TariffInputs.GROUP.id(), group.id()) : Map.of());
    }

    private static boolean any(Tariff tariff, Predicate<Group.Admission> condition) {
        return tariff.groups().stream().map(Group::admits).anyMatch(condition);
    }
}
