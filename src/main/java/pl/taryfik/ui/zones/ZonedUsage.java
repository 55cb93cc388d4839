package pl.taryfik.ui.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.prosumer.Export;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.cases.Library;

/** A bill's hourly or finer consumption, laid on its zones, and any export beside it; under a prosumer's scheme both are {@code balanced}. */
record ZonedUsage(
        LoadProfile profile,
        @Nullable LoadProfile export,
        boolean balanced,
        DateRange period,
        ZoneHours hours,
        Origin origin) {
    /** How far the hours can be trusted. */
    enum Origin implements Identified {
        MEASURED,
        SPREAD,
        ESTIMATED
    }

    /** Empty for typed readings, which say nothing of the hours. */
    static Optional<ZonedUsage> of(Library library, BillRequest request) {
        if (request.usage() instanceof MeteredUsage metered) {
            LoadProfile export =
                    request.prosumer() != null && request.prosumer().export() instanceof Export.Metered fed
                            ? fed.exchange().exported()
                            : metered.data().export();
            return Optional.of(new ZonedUsage(
                    metered.data().consumption(),
                    export != null && export.highest() > 0 ? export : null,
                    request.prosumer() != null,
                    metered.period(),
                    ZoneHours.of(library, request),
                    metered.data().spread() ? Origin.SPREAD : Origin.MEASURED));
        }
        return request.usage() instanceof EstimatedUsage estimate
                ? Optional.of(new ZonedUsage(
                        estimate.profile(),
                        null,
                        false,
                        estimate.period(),
                        ZoneHours.of(library, request),
                        Origin.ESTIMATED))
                : Optional.empty();
    }

    /** The shortest step that both series can be cut at. */
    int stepMinutes() {
        int step = profile.stepMinutes();
        while (export != null && step % export.stepMinutes() != 0) {
            step += profile.stepMinutes();
        }
        return step;
    }

    /** The legend's entry for the export, if there is any. */
    List<Legend.Mark> exportMarks() {
        return export == null ? List.of() : List.of(balanced ? Legend.Mark.BALANCED_EXPORT : Legend.Mark.EXPORT);
    }

    long startMinute() {
        return period.startMinute();
    }

    long endMinute() {
        return period.endMinute();
    }

    /** The consumption between rising epoch minutes on the profile's step. The cost follows the days, not the intervals. */
    List<Slice> slices(long... edges) {
        List<Slice> slices = new ArrayList<>();
        for (int index = 1; index < edges.length; index++) {
            long missing = profile.missingIn(edges[index - 1], edges[index]) * profile.stepMinutes();
            Slice slice = new Slice(edges[index - 1], edges[index], missing);
            if (export != null) {
                slice.measureExport(export);
            }
            slices.add(slice);
        }
        long end = edges[edges.length - 1];
        int[] current = {0};
        hours.visit(Slice.daysOf(edges[0], end), (day, fromHour, toHour, zone) -> {
            long from = Math.max(fromHour * 60, edges[0]);
            while (from < Math.min(toHour * 60, end)) {
                if (from == edges[current[0] + 1]) {
                    current[0]++;
                }
                long to = Math.min(toHour * 60, edges[current[0] + 1]);
                slices.get(current[0]).add(zone, profile.sumMinutes(from, to));
                from = to;
            }
        });
        return slices;
    }
}
