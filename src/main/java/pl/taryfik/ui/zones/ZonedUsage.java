package pl.taryfik.ui.zones;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.EstimatedUsage;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeteredUsage;
import pl.taryfik.cases.Library;

/** A bill's hourly or finer consumption, laid on its zones. */
record ZonedUsage(LoadProfile profile, DateRange period, ZoneHours hours, Origin origin) {
    /** How far the hours can be trusted. */
    enum Origin implements Identified {
        MEASURED,
        SPREAD,
        ESTIMATED
    }

    /** Empty for typed readings, which say nothing of the hours. */
    static Optional<ZonedUsage> of(Library library, BillRequest request) {
        if (request.usage() instanceof MeteredUsage metered) {
            return Optional.of(new ZonedUsage(
                    metered.data().consumption(),
                    metered.period(),
                    ZoneHours.of(library, request),
                    metered.data().spread() ? Origin.SPREAD : Origin.MEASURED));
        }
        return request.usage() instanceof EstimatedUsage estimate
                ? Optional.of(new ZonedUsage(
                        estimate.profile(), estimate.period(), ZoneHours.of(library, request), Origin.ESTIMATED))
                : Optional.empty();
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
            slices.add(new Slice(edges[index - 1], edges[index], missing));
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
