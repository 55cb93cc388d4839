package pl.taryfik.cases.desk;

import static pl.taryfik.cases.desk.DeskInputs.flag;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.fees.DeskRules;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.fees.ServiceList;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;

/** Ordered services, extra readings and reconnection. */
final class ServicesForm implements DeskForm {
    @Override
    public String id() {
        return "services";
    }

    @Override
    public boolean offeredBy(DeskRules rules) {
        return rules.services() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, Visit visit) {
        ServiceList services = Objects.requireNonNull(visit.rules().services());
        visit.note("desk.services.net");
        boolean oneVisit =
                services.travel() != null && in.flag(flag("one-visit").orElse(true));
        List<Job.Order> orders = new ArrayList<>();
        Map<Job.Kind, List<Job>> byKind = services.jobs().stream()
                .collect(Collectors.groupingBy(
                        job -> Objects.requireNonNullElse(job.kind(), Job.Kind.OTHER),
                        LinkedHashMap::new,
                        Collectors.toList()));
        byKind.forEach((kind, jobs) -> {
            in.say(Input.Look.HEADING, Message.of("desk.services.kind." + kind.id()));
            orders.addAll(visit.orders(jobs));
        });
        return () -> orders.isEmpty()
                ? Answer.Waiting.on("desk.services.empty")
                : visit.quote(id(), services.price(orders, oneVisit), visit.usualDay());
    }
}
