package pl.taryfik.io.meter.portal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.ZoneNames;
import pl.taryfik.io.meter.layout.Coverage;
import pl.taryfik.io.meter.layout.Scan;

/** Finds a sensor that is the total of others, such as a meter beside its phases, and leaves each energy once. */
final class TotalSensors {
    /** Among more sensors than this, only all the others together are tried as the parts of a total. */
    private static final int MOST_COMBINED = 7;

    /** Each sensor may have been rounded to the Wh. */
    private static final double ROUNDING = 0.001;

    /** Sensors report at different moments, so a little energy falls in the neighbouring hour; a name of a total earns more room. */
    private static final double DRIFT = 0.03;

    /** Over fewer times, agreeing within the drift may be chance. */
    private static final int TELLING_TIMES = 12;

    private static final Pattern PHASE = Pattern.compile("\\b(l ?[123]|(phase|faza) ?[123abc])\\b");

    private final List<Sensor> sensors;
    private final Map<Coverage, List<Map<Long, Double>>> slots = new EnumMap<>(Coverage.class);

    private TotalSensors(List<Sensor> sensors) {
        this.sensors = sensors;
    }

    static List<Sensor> countedOnce(List<Sensor> given, Scan scan) {
        List<Sensor> sensors = new ArrayList<>(given);
        for (int total = 0; total < sensors.size(); total++) {
            String name = sensors.get(total).name();
            if (!PHASE.matcher(Spelling.fold(name)).find()
                    && !ZoneNames.isZone(name)
                    && new TotalSensors(sensors).settle(total)) {
                scan.note(Message.of("meter.summary.total-sensor", name));
            }
        }
        return sensors;
    }

    /** Tries the larger sets of parts first. */
    private boolean settle(int total) {
        List<Integer> others = IntStream.range(0, sensors.size())
                .filter(index -> index != total && !sensors.get(index).values().isEmpty())
                .boxed()
                .toList();
        List<List<Integer>> sets = others.size() > MOST_COMBINED
                ? List.of(others)
                : IntStream.range(1, 1 << others.size())
                        .mapToObj(bits -> IntStream.range(0, others.size())
                                .filter(bit -> (bits & (1 << bit)) != 0)
                                .mapToObj(others::get)
                                .toList())
                        .sorted(Comparator.comparingInt(parts -> -parts.size()))
                        .toList();
        for (List<Integer> parts : sets) {
            Coverage ofParts = parts.stream()
                    .map(part -> sensors.get(part).coarsest())
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
            Coverage size = Collections.max(List.of(ofParts, sensors.get(total).coarsest()));
            Set<Long> repeated = repeated(total, parts, size);
            if (!repeated.isEmpty()) {
                // The finer values stay; where both are as fine, the total does, since a part may have gaps.
                for (int dropped : size == ofParts ? parts : List.of(total)) {
                    sensors.set(dropped, sensors.get(dropped).without(repeated, size));
                }
                return true;
            }
        }
        return false;
    }

    /** The times that both have, if the total equals the parts at them; else none. */
    private Set<Long> repeated(int total, List<Integer> parts, Coverage size) {
        List<Map<Long, Double>> all = slots.computeIfAbsent(
                size,
                each -> sensors.stream().map(sensor -> sensor.bySlot(each)).toList());
        Map<Long, Double> whole = all.get(total);
        Map<Long, Double> sums = new HashMap<>();
        parts.forEach(part -> all.get(part).forEach((slot, kwh) -> sums.merge(slot, kwh, Double::sum)));
        sums.keySet().retainAll(whole.keySet());
        double[] apart = sums.entrySet().stream()
                .mapToDouble(sum -> Math.abs(sum.getValue() - whole.getOrDefault(sum.getKey(), 0.0)))
                .toArray();
        double energy = sums.values().stream().mapToDouble(Double::doubleValue).sum();
        double excess = Math.abs(energy - sum(whole, sums.keySet()));
        boolean called = Names.mentions(Spelling.joined(sensors.get(total).name()), "total", "suma", "razem", "laczn");
        boolean near = Arrays.stream(apart).sum() <= (called ? 5 : 1) * DRIFT * energy && excess <= DRIFT * energy;
        boolean equal = near && Arrays.stream(apart).allMatch(kwh -> kwh <= ROUNDING * (parts.size() + 1));
        // Two sensors that are merely alike may be the two halves of a load.
        boolean twins = Arrays.stream(apart).allMatch(kwh -> kwh == 0)
                && sums.values().stream().distinct().count() >= 3;
        boolean telling = parts.size() == 1
                ? twins || (equal && called)
                : equal || (near && (called || sums.size() >= TELLING_TIMES));
        // A part that is too small to show in the sum may be a meter of its own.
        boolean everyPartShows =
                equal || parts.stream().allMatch(part -> sum(all.get(part), sums.keySet()) > 2 * excess);
        return energy > 0 && telling && everyPartShows ? sums.keySet() : Set.of();
    }

    private static double sum(Map<Long, Double> kwh, Set<Long> times) {
        return times.stream().mapToDouble(time -> kwh.getOrDefault(time, 0.0)).sum();
    }
}
