package pl.taryfik.io.meter.series;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.io.meter.cell.Stamp;

/** Gathers the zone that the files themselves give to each hour of import. */
final class HourLabels {

    private final List<String> names = new ArrayList<>();
    private @Nullable Grid labels;

    /** Rows with energy count first, since some files list every zone in every hour with zeros. */
    void add(Series series, Timeline timeline) {
        if (series.zones().isEmpty()) {
            return;
        }
        IntSummaryStatistics extent =
                IntStream.range(0, series.size()).map(timeline::start).summaryStatistics();
        Grid hours = new Grid(extent.getMin(), extent.getMax() + 1L, 60);
        int[] listed = new int[hours.size()];
        int[] used = new int[hours.size()];
        for (int row = 0; row < series.size(); row++) {
            int hour = hours.indexOf(timeline.start(row));
            int zone = (1 << Stamp.zone(series.stamp(row))) >> 1;
            listed[hour] |= series.value(row) == 0 ? zone : 0;
            used[hour] |= series.value(row) > 0 ? zone : 0;
        }
        for (int hour = 0; hour < used.length; hour++) {
            int zones = used[hour] == 0 ? listed[hour] : used[hour];
            if (Integer.bitCount(zones) == 1) {
                hours.set(hour, number(series.zones().get(Integer.numberOfTrailingZeros(zones))), false);
            }
        }
        labels = labels == null ? hours : labels.under(hours, new Overlaps());
    }

    private long number(String name) {
        if (!names.contains(name) && names.size() < ZoneLabels.MOST) {
            names.add(name);
        }
        return names.contains(name) ? names.indexOf(name) : LoadProfile.MISSING;
    }

    /** One label throughout tells nothing of the hours. */
    @Nullable
    ZoneLabels result() {
        return labels == null || names.size() < 2 ? null : new ZoneLabels(labels.profile());
    }
}
