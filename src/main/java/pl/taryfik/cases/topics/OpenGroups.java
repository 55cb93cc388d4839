package pl.taryfik.cases.topics;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Customer;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Voltage;

/** The groups that a customer could change to, judged by the group that they have. */
public final class OpenGroups {
    private OpenGroups() {}

    /** With no group, the customer is a household, or else a low-voltage business, small unless its power says otherwise. */
    public static List<Group> of(Tariff tariff, @Nullable Group own, @Nullable BigDecimal powerKw) {
        return of(tariff, own, powerKw, false);
    }

    /** {@code dynamic} where the customer has a dynamic price. */
    public static List<Group> of(Tariff tariff, @Nullable Group own, @Nullable BigDecimal powerKw, boolean dynamic) {
        if (own == null) {
            boolean household = powerKw == null
                    && tariff.groups().stream().anyMatch(group -> group.admits().household());
            Customer customer = new Customer(
                    household
                            || tariff.groups().stream()
                                    .allMatch(group -> group.admits().household()),
                    Voltage.LOW,
                    requireNonNullElse(powerKw, BigDecimal.ZERO),
                    null,
                    false,
                    false,
                    false);
            return tariff.groups().stream()
                    .filter(group -> group.admits().only() == null
                            && customer.obstacles(tariff, group).isEmpty())
                    .toList();
        }
        Group.Admission has = own.admits();
        Customer customer = new Customer(
                has.household(),
                requireNonNullElse(has.voltage(), Voltage.LOW),
                null,
                null,
                has.prepaid(),
                has.astronomicalClock(),
                has.unmetered());
        return tariff.groups().stream()
                .filter(group -> group.admits().only() == null
                        || group.id().equals(own.id())
                        || (dynamic && group.admits().orDynamicPrice()))
                .filter(group -> group.admits().size() == has.size()
                        && customer.obstacles(tariff, group).isEmpty())
                .toList();
    }
}
