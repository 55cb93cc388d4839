package pl.taryfik.calc.tariff;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
            return List.of(Message.of(unmetered ? "admission.needs.meter" : "admission.needs.no-meter"));
        }
        if (unmetered) {
            return List.of();
        }
        List<Message> obstacles = new ArrayList<>();
        if (admits.household() != household && (admits.household() || hasAny(tariff, Group.Admission::household))) {
            obstacles.add(Message.of(household ? "admission.needs.business" : "admission.needs.household"));
        }
        if (admits.voltage() != null && admits.voltage() != voltage) {
            obstacles.add(
                    Message.of("admission.needs.voltage." + admits.voltage().id()));
        }
        Rules.SizeLimit limit = tariff.rules().sizeLimit();
        if (limit != null
                && admits.size() != null
                && (powerKw != null || fuseAmps != null)
                && admits.size() != size(limit)) {
            obstacles.add(sizeCondition(admits, limit));
        }
        if (admits.prepaid() != prepaid && (admits.prepaid() || hasAny(tariff, Group.Admission::prepaid))) {
            obstacles.add(Message.of(prepaid ? "admission.needs.not-prepaid" : "admission.prepaid-only"));
        }
        if (admits.astronomicalClock() && !astronomicalClock) {
            obstacles.add(Message.of("admission.astronomical-clock"));
        }
        return obstacles;
    }

    /** The same customer with neither power nor fuse known. */
    public Customer unsized() {
        return new Customer(household, voltage, null, null, prepaid, astronomicalClock, unmetered);
    }

    /** What must still be known to tell a small customer from a large one; empty where that is settled. */
    public Optional<Message> sizeDependsOn(Rules.SizeLimit limit) {
        boolean fuseUnknown = voltage == Voltage.LOW && fuseAmps == null && limit.fuseAmps() != null;
        if (size(limit) == Group.Size.LARGE || (powerKw != null && !fuseUnknown)) {
            return Optional.empty();
        }
        return Optional.of(Message.of(
                powerKw != null
                        ? "admission.depends.fuse"
                        : fuseUnknown ? "admission.depends.both" : "admission.depends.power"));
    }

    /** The power and fuse that a group with a size asks for. */
    public static Message sizeCondition(Group.Admission admits, Rules.SizeLimit limit) {
        String key = admits.size() == Group.Size.SMALL ? "admission.needs.small" : "admission.needs.large";
        return admits.voltage() == Voltage.LOW && limit.fuseAmps() != null
                ? Message.of(key + ".low-voltage", limit.powerKw(), limit.fuseAmps())
                : Message.of(key + ".power", limit.powerKw());
    }

    private Group.Size size(Rules.SizeLimit limit) {
        boolean large = (powerKw != null && powerKw.compareTo(limit.powerKw()) > 0)
                || (voltage == Voltage.LOW
                        && fuseAmps != null
                        && limit.fuseAmps() != null
                        && fuseAmps.compareTo(limit.fuseAmps()) > 0);
        return large ? Group.Size.LARGE : Group.Size.SMALL;
    }

    private static boolean hasAny(Tariff tariff, Predicate<Group.Admission> condition) {
        return tariff.groups().stream().map(Group::admits).anyMatch(condition);
    }
}
