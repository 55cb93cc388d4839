package pl.taryfik.ui.desk;

import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import pl.taryfik.calc.fees.Job;
import pl.taryfik.calc.fees.ServiceList;

/** Ordered services, extra readings and reconnection. */
final class ServicesForm implements DeskForm {
    @Override
    public String id() {
        return "services";
    }

    @Override
    public boolean offeredBy(TariffDocument document) {
        return document.rules().services() != null;
    }

    @Override
    public Supplier<Answer> ask(Interview in, TariffDocument document) {
        ServiceList services = Objects.requireNonNull(document.rules().services());
        boolean oneVisit = services.travel() != null && in.flag("one-visit", true);
        List<Job.Order> orders = CommonQuestions.orders(in, services.jobs());
        return () -> orders.isEmpty()
                ? Answer.Waiting.on("desk.services.empty")
                : new Answer.Priced(services.price(orders, oneVisit));
    }
}
