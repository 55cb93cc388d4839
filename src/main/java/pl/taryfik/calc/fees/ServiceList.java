package pl.taryfik.calc.fees;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;

/** The services that a customer may order, and the deduction for further jobs on one visit. */
public record ServiceList(@Nullable Travel travel, List<Job> jobs) {
    /** The cost of the journey, which every listed price includes. */
    public record Travel(String clause, BigDecimal amount) {}

    public Fee price(List<Job.Order> orders, boolean oneVisit) {
        List<Fee.Item> items =
                new ArrayList<>(orders.stream().map(Job.Order::item).toList());
        // The dearest job bears the journey, and no deduction takes a fee below zero.
        List<BigDecimal> further = orders.stream()
                .flatMap(order -> order.journeys().stream())
                .sorted(Comparator.reverseOrder())
                .skip(1)
                .toList();
        if (travel != null && oneVisit && !further.isEmpty()) {
            items.add(new Fee.Item(
                    Message.of("fees.job.travel"),
                    Message.of("fees.job.further", further.size(), travel.amount()),
                    travel.clause(),
                    Money.of(Decimals.sum(
                                    further.stream().map(travel.amount()::min).toList())
                            .negate())));
        }
        List<Notice> notices = orders.stream()
                .filter(order -> order.job().doubtful())
                .map(order -> Notice.warning("fees.job.doubtful", order.job().name()))
                .toList();
        Message title = orders.size() == 1 ? items.get(0).label() : Message.of("fees.job.title");
        return new Fee(title, items, notices, true);
    }
}
