package pl.taryfik.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.calc.tariff.ZoneSchedule;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.Readings;
import pl.taryfik.calc.usage.Rezoning;
import pl.taryfik.calc.usage.Usage;
import pl.taryfik.calc.usage.WhatIfUsage;
import pl.taryfik.calc.usage.ZoneEnergy;
import pl.taryfik.cases.topics.ProsumerInputs;

/** Carries a prosumer over to another group's zones. Typed figures go exactly, or else by the mean solar day. */
final class ExportMapping {
    private final Prosumer prosumer;
    private final @Nullable Rezoning exported;
    private final @Nullable Rezoning balancedAway;

    ExportMapping(Library library, Prosumer prosumer, Usage imported, ZoneSchedule own) {
        this.prosumer = prosumer;
        Function<Readings, Rezoning> bySun = readings -> new Rezoning(
                readings, own, (days, kwh) -> library.typicalDays().sun().shape(days, own.calendar()));
        Export.Typed typed = prosumer.export() instanceof Export.Typed figures ? figures : null;
        Readings raw = typed == null ? null : typed.raw();
        this.exported = typed == null ? null : bySun.apply(typed.exported());
        this.balancedAway = raw == null ? null : bySun.apply(above(raw, imported.energy(own)));
    }

    /** What balancing took off the raw import, which it can do only while the panels work. */
    private static Readings above(Readings raw, ZoneEnergy billed) {
        ZoneEnergy rest = billed.times(BigDecimal.ONE.negate()).plus(raw::through);
        Map<Zone, BigDecimal> kwh = new TreeMap<>();
        Map<Zone, List<BigDecimal>> monthly = new TreeMap<>();
        for (Zone zone : raw.kwh().keySet()) {
            kwh.put(zone, Decimals.trimmed(rest.within(zone, raw.period()).max(BigDecimal.ZERO), LoadProfile.SCALE));
            if (raw.monthly().containsKey(zone)) {
                monthly.put(
                        zone,
                        raw.period().byMonth().stream()
                                .map(month -> rest.within(zone, month).max(BigDecimal.ZERO))
                                .toList());
            }
        }
        return new Readings(raw.period(), kwh, monthly, List.of());
    }

    /** Whether a guess at the export's zones bears on the bill; a deposit does not depend on them. */
    boolean estimated(ZoneSchedule target) {
        return exported != null && !exported.exact(target) && !prosumer.scheme().hasDeposit();
    }

    /** An opening bank is left out: it belongs to the present zones, and says nothing of the years to come. */
    Prosumer onto(ZoneSchedule target, Usage imported, Usage whatIf) {
        Export export = prosumer.export();
        if (exported != null) {
            if (!exported.exact(target)) {
                exported.absent().ifPresent(zone -> {
                    throw InputException.at(
                            ProsumerInputs.EXPORT_KWH.key(zone), "input.zone-absent", zone, prosumer.period());
                });
            }
            Readings fed = exported.onto(target);
            Optional<ZoneEnergy> raw = Optional.ofNullable(balancedAway)
                    .map(rest -> imported.energy(target).plus(rest.onto(target).energy(target)));
            export = new Export.Carried(export, fed::energy, any -> raw);
        }
        return prosumer.with(
                whatIf instanceof WhatIfUsage ? export.beside(imported, whatIf) : export,
                prosumer.scheme().hasDeposit() ? prosumer.opening() : List.of());
    }
}
