package pl.taryfik.io.meter.series;

import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The length of each row's interval, where a meter or a logger may have changed its step. */
final class Steps {

    private static final int[] ALLOWED = {1, 2, 3, 4, 5, 6, 10, 12, 15, 20, 30, 60};

    /** Fewer equal distances in a row are gaps where they are long, and a stray row where they are short. */
    private static final int LONGER_RUN = 6;

    private static final int SHORTER_RUN = 3;

    private final Series series;
    private final int[] minutes;
    private final boolean ends;
    private final int[] counts = new int[62];
    private final int usual;

    Steps(Series series, int[] minutes, boolean ends) {
        this.series = series;
        this.minutes = minutes;
        this.ends = ends;
        for (int index = 1; index < minutes.length; index++) {
            counts[Math.min(61, Math.abs(minutes[index] - minutes[index - 1]))]++;
        }
        int most = Arrays.stream(ALLOWED).map(step -> counts[step]).max().orElse(0);
        if (most == 0 && counts[61] > 2) {
            throw series.fault(1, "meter.no-step");
        }
        this.usual = Arrays.stream(ALLOWED)
                .filter(each -> counts[each] > 0 && counts[each] * 4L >= most)
                .findFirst()
                .orElseGet(() -> Arrays.stream(minutes).allMatch(minute -> minute % 60 == 0) ? 60 : 15);
    }

    /** The shortest distance between rows that is common; a single stray row does not set it. */
    int usual() {
        return usual;
    }

    /** In minutes. A time that fits no step around it is refused. */
    byte[] ofRows() {
        boolean mayChange = Arrays.stream(ALLOWED).anyMatch(step -> step != usual && counts[step] >= SHORTER_RUN);
        int[] times = mayChange ? distinctTimes() : new int[0];
        NavigableMap<Integer, Integer> runs = runs(times);
        if (runs.values().stream().allMatch(step -> step == usual)) {
            runs.clear();
        }
        byte[] steps = new byte[minutes.length];
        for (int row = 0; row < steps.length; row++) {
            int step = runs.isEmpty() ? usual : stepAt(minutes[row], times, runs);
            if (minutes[row] % step != 0) {
                throw series.fault(row, "meter.off-step", step);
            }
            steps[row] = (byte) step;
        }
        return steps;
    }

    /** End labels are mirrored, so that every interval follows its label. */
    private int[] distinctTimes() {
        int[] sorted = Arrays.stream(minutes)
                .map(minute -> ends ? -minute : minute)
                .sorted()
                .toArray();
        return IntStream.range(0, sorted.length)
                .filter(index -> index == 0 || sorted[index] != sorted[index - 1])
                .map(index -> sorted[index])
                .toArray();
    }

    /** The steps of the runs of evenly spaced times, by their first times. */
    private NavigableMap<Integer, Integer> runs(int[] times) {
        NavigableMap<Integer, Integer> runs = new TreeMap<>();
        for (int first = 0; first + 1 < times.length; ) {
            int step = times[first + 1] - times[first];
            int last = first + 1;
            while (last + 1 < times.length && times[last + 1] - times[last] == step) {
                last++;
            }
            if (60 % step == 0
                    && times[first] % step == 0
                    && last - first >= (step > usual ? LONGER_RUN : SHORTER_RUN)) {
                runs.put(times[first], step);
            }
            first = last;
        }
        return runs;
    }

    /** A row between runs keeps the step before it while that fits, and otherwise takes the next. */
    private int stepAt(int minute, int[] times, NavigableMap<Integer, Integer> runs) {
        int time = ends ? -minute : minute;
        int index = Arrays.binarySearch(times, time);
        int room = index + 1 < times.length ? times[index + 1] - time : 60;
        Map.Entry<Integer, Integer> before = runs.floorEntry(time);
        Map.Entry<Integer, Integer> after = runs.higherEntry(time);
        int kept = before == null ? 0 : before.getValue();
        int next = after == null ? usual : after.getValue();
        if (kept > 0 && time % kept == 0 && room >= kept) {
            return kept;
        }
        return time % next == 0 && room >= next ? next : Math.min(next, usual);
    }
}
