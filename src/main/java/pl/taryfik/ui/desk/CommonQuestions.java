package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Metering;
import pl.taryfik.calc.tariff.Supply;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.text.BillTexts;
import pl.taryfik.ui.common.Choice;

/** The questions that several forms ask, with the case's own facts as their defaults. */
final class CommonQuestions {
    private CommonQuestions() {}

    /** The case's group as this tariff knows it, or else the tariff's first. */
    static Group caseGroup(Interview in, Tariff tariff) {
        return tariff.findGroup(in.inCase(TariffInputs.PRICED_AS))
                .or(() -> tariff.findGroup(in.inCase(TariffInputs.GROUP)))
                .orElse(tariff.groups().get(0));
    }

    static Group group(Interview in, Tariff tariff, Predicate<Group> wanted) {
        List<Group> groups = tariff.groups().stream()
                .filter(group -> !group.admits().unmetered())
                .filter(wanted)
                .toList();
        BillTexts names = new BillTexts(in.texts());
        return in.choice(
                "group",
                groups,
                group -> new Choice(group.id(), names.group(tariff, group)),
                caseGroup(in, tariff).id());
    }

    static Voltage voltage(Interview in, Tariff tariff, List<Voltage> offered) {
        Voltage usual =
                Objects.requireNonNullElse(caseGroup(in, tariff).admits().voltage(), Voltage.LOW);
        return in.choice("voltage", offered, each -> Choice.of(each, in.texts()), usual.id());
    }

    static @Nullable String area(Interview in, Tariff tariff) {
        return tariff.areas().isEmpty()
                ? null
                : in.required(
                                "area",
                                tariff.areas(),
                                area -> new Choice(area.id(), area.id() + " · " + area.name()),
                                in.inCase(TariffInputs.AREA))
                        .id();
    }

    /** The last day of the case's period, brought within the tariff's validity. */
    static LocalDate day(Interview in, Tariff tariff) {
        return tariff.validity()
                .nearest(in.evaluation()
                        .current()
                        .map(result -> result.bill().period().to())
                        .orElse(LocalDate.EPOCH));
    }

    /** Null where the dates cannot be used yet. */
    static @Nullable DateRange period(Interview in, DateRange usual) {
        LocalDate from = in.date("from", usual.from());
        LocalDate to = in.date("to", usual.to());
        try {
            return in.firstFault().isEmpty() ? new DateRange(from, to) : null;
        } catch (InputException e) {
            in.fail(new InputException("to", e.reason()));
            return null;
        }
    }

    static Supply supply(@Nullable String area, int phases, Metering metering, @Nullable BigDecimal kw) {
        return new Supply(area, phases, metering, kw, null, false, null, null, 1, null);
    }

    /** How many of each job were done, and what each of those needs to be priced. */
    static List<Job.Order> orders(Interview in, List<Job> jobs) {
        List<Job.Order> orders = new ArrayList<>();
        for (Job job : jobs) {
            BigDecimal quantity =
                    in.tally(job.id(), in.texts().of(job.name()), job.hourly() ? Measure.HOURS : Measure.TIMES);
            if (quantity.signum() > 0) {
                boolean waived = job.waiver() != null
                        && in.flag(job.id() + "-waived", in.texts().of(job.waiver()), false);
                BigDecimal amount = job.plusAmount() && !waived
                        ? in.number("amount." + job.id(), in.texts().get("desk.label.amount"), Measure.MONEY, "")
                        : BigDecimal.ZERO;
                orders.add(new Job.Order(job, quantity, amount, waived));
            }
        }
        return orders;
    }
}
