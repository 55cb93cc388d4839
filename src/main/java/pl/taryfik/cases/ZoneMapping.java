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
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.HourlyShape;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Rezoning;
import pl.taryfik.calc.usage.TypicalDays;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.UsageInputs;

/** Carries typed readings over to another group's zones: exactly where that can be done, otherwise by shares. */
final class ZoneMapping {
    private final Case held;
    private final Readings readings;
    private final Rezoning rezoning;

    /** {@code export} is null for a customer without panels. */
    ZoneMapping(Library library, Case held, Readings readings, ZoneSchedule own, @Nullable Export export) {
        this.held = held;
        this.readings = readings;
        TypicalDays typical = library.typicalDays();
        this.rezoning = new Rezoning(readings, own, (days, kwh) -> {
            HourlyShape use = typical.shape(days, own.calendar());
            return export == null
                    ? use
                    : use.beside(
                            typical.sun().shape(days, own.calendar()),
                            Decimals.ratio(export.wholeKwh(days), kwh).doubleValue());
        });
    }

    boolean exact(ZoneSchedule target) {
        return rezoning.exact(target);
    }

    /** Whether an option's shares are the estimate's, since the user has given none. */
    boolean estimated(Option option, ZoneSchedule target) {
        return !exact(target) && typedShares(option, target).isEmpty();
    }

    /** A share typed for a zone alone holds for every option that has the zone and no share of its own. */
    private Map<Zone, BigDecimal> typedShares(Option option, ZoneSchedule target) {
        Interview in = Interview.strict(held.values());
        Map<Zone, BigDecimal> shares = in.someZones(ComparisonInputs.SHARE.of(option.toString()), target.zones());
        in.answers().require();
        if (shares.isEmpty()) {
            target.zones()
                    .forEach(zone -> shares.compute(zone, (any, none) -> held.get(ComparisonInputs.SHARE.of(zone))));
        }
        return shares;
    }

    Usage onto(Option option, ZoneSchedule target) {
        return exact(target)
                ? rezoning.onto(target)
                : rezoning.dividedAs(completed(option, typedShares(option, target), target));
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
        rezoning.absent().ifPresent(zone -> {
            throw InputException.at(UsageInputs.KWH.key(zone), "input.zone-absent", zone, readings.period());
        });
        Map<Zone, BigDecimal> typical = rezoning.likely(target);
        BigDecimal whole = Decimals.sum(others.stream().map(typical::get).toList());
        Map<Zone, BigDecimal> shares = new TreeMap<>(typed);
        others.forEach(zone -> shares.put(
                zone,
                whole.signum() == 0
                        ? Decimals.share(rest, 1, others.size())
                        : Decimals.ratio(rest.multiply(requireNonNull(typical.get(zone))), whole)));
        return shares;
    }
}
