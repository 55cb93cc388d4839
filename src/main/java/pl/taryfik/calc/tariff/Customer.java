package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;

/** What decides which groups a customer may take; power and fuse are null where they are not known. */
public record Customer(
        boolean household,
        Voltage voltage,
        @Nullable BigDecimal powerKw,
        @Nullable BigDecimal fuseAmps,
        boolean prepaid,
        boolean astronomicalClock,
        boolean unmetered) {

    /** Why a group is closed to this customer; empty where it is open. */
    public List<Message> obstacles(Tariff tariff, Group group) {
        Group.Admission admits = group.admits();
        if (admits.unmetered() != unmetered) {
            return List.of(Message.of(unmetered ? "admission.needs-meter" : "admission.unmetered-only"));
        }
        if (unmetered) {
            return List.of();
        }
        List<Message> obstacles = new ArrayList<>();
        if (admits.household() != household && (admits.household() || hasAny(tariff, Group.Admission::household))) {
            obstacles.add(Message.of(household ? "admission.business-only" : "admission.household-only"));
        }
        if (admits.voltage() != null && admits.voltage() != voltage) {
            obstacles.add(Message.of("admission.voltage", admits.voltage()));
        }
        Rules.SizeLimit limit = tariff.rules().sizeLimit();
        if (limit != null
                && admits.size() != null
                && (powerKw != null || fuseAmps != null)
                && admits.size() != size(limit)) {
            String key = admits.size() == Group.Size.SMALL ? "admission.small" : "admission.large";
            obstacles.add(
                    admits.voltage() == Voltage.LOW
                            ? Message.of(key + ".low-voltage", limit.powerKw(), limit.fuseAmps())
                            : Message.of(key + ".power", limit.powerKw()));
        }
        if (admits.prepaid() != prepaid && (admits.prepaid() || hasAny(tariff, Group.Admission::prepaid))) {
            obstacles.add(Message.of(prepaid ? "admission.not-prepaid" : "admission.prepaid-only"));
        }
        if (admits.astronomicalClock() && !astronomicalClock) {
            obstacles.add(Message.of("admission.astronomical-clock"));
        }
        return obstacles;
    }

    private Group.Size size(Rules.SizeLimit limit) {
        boolean large = (powerKw != null && powerKw.compareTo(limit.powerKw()) > 0)
                || (voltage == Voltage.LOW && fuseAmps != null && fuseAmps.compareTo(limit.fuseAmps()) > 0);
        return large ? Group.Size.LARGE : Group.Size.SMALL;
    }

    private static boolean hasAny(Tariff tariff, Predicate<Group.Admission> condition) {
        return tariff.groups().stream().map(Group::admits).anyMatch(condition);
    }
}
