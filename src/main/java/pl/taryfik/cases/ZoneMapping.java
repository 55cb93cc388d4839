package pl.taryfik.cases;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.ZoneEnergy;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.UsageInputs;

/** Carries typed readings over to another group's zones: exactly where that can be done, otherwise by shares. */
final class ZoneMapping {
    private final Library library;
    private final CaseSheet sheet;
    private final Readings readings;
    private final ZoneSchedule own;
    private @Nullable EstimatedUsage estimate;

    ZoneMapping(Library library, CaseSheet sheet, Readings readings, ZoneSchedule own) {
        this.library = library;
        this.sheet = sheet;
        this.readings = readings;
        this.own = own;
    }

    boolean exact(ZoneSchedule target) {
        return target.zones().size() == 1
                || (target.zones().size() == own.zones().size() && own.sameHours(target, readings.period()));
    }

    /** Whether an option's shares are the estimate's, since the user has given none. */
    boolean estimated(Option option, ZoneSchedule target) {
        return !exact(target) && typedShares(option, target).isEmpty();
    }

    /** A share typed for a zone alone holds for every option that has the zone and no share of its own. */
    private Map<Zone, BigDecimal> typedShares(Option option, ZoneSchedule target) {
        Interview in = Interview.strict(sheet.values());
        Map<Zone, BigDecimal> shares = in.someZones(ComparisonInputs.SHARE.of(option.toString()), target.zones());
        in.answers().require();
        if (shares.isEmpty()) {
            target.zones()
                    .forEach(
                            zone -> shares.compute(zone, (any, none) -> sheet.number(ComparisonInputs.SHARE.of(zone))));
        }
        return shares;
    }

    Usage onto(Option option, ZoneSchedule target) {
        List<Zone> zones = target.zones();
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        if (exact(target)) {
            for (int index = 0; index < zones.size(); index++) {
                kwh.put(
                        zones.get(index),
                        zones.size() == 1
                                ? readings.total()
                                : requireNonNull(readings.kwh().get(own.zones().get(index))));
            }
            return new Readings(readings.period(), kwh, readings.remarks());
        }
        Map<Zone, BigDecimal> typed = typedShares(option, target);
        return new Readings(
                readings.period(),
                Readings.apportion(readings.total(), completed(option, typed, target)),
                readings.remarks());
    }

    /** Zones whose share was not typed divide the rest as the estimate would. */
    private Map<Zone, BigDecimal> completed(Option option, Map<Zone, BigDecimal> typed, ZoneSchedule target) {
        String field = ComparisonInputs.SHARE.key(
                option.toString(), typed.keySet().stream().findFirst().orElse(target.cheapest()));

        BigDecimal rest = Decimals.HUNDRED.subtract(Decimals.sum(typed.values()));
        List<Zone> others =
                target.zones().stream().filter(zone -> !typed.containsKey(zone)).toList();
        if (rest.signum() < 0 || (others.isEmpty() && rest.signum() != 0)) {
            throw InputException.at(field, "input.shares", Decimals.sum(typed.values()));
        }
        ZoneEnergy typical = estimate().energy(target);
        BigDecimal whole = typical.total(others, readings.period());
        Map<Zone, BigDecimal> shares = new TreeMap<>(typed);
        others.forEach(zone -> shares.put(
                zone,
                whole.signum() == 0
                        ? Decimals.share(rest, 1, others.size())
                        : Decimals.ratio(rest.multiply(typical.within(zone, readings.period())), whole)));
        return shares;
    }

    private EstimatedUsage estimate() {
        if (estimate == null) {
            for (Zone zone : own.zones()) {
                boolean used = requireNonNull(readings.kwh().get(zone)).signum() > 0;
                if (used && !own.occurs(zone, readings.period())) {
                    throw InputException.at(UsageInputs.KWH.key(zone), "input.zone-absent", zone, readings.period());
                }
            }
            estimate = EstimatedUsage.fromReadings(readings, own, library.typicalDays());
        }
        return estimate;
    }
}
