package pl.taryfik.io.meter.portal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.cell.ZoneNames;
import pl.taryfik.io.meter.layout.Coverage;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Series;

/**
 * Home Assistant's sensors of one direction, added exactly and only then rounded to the Wh. The header holds the times
 * of all sensors, so an empty cell is no gap by itself, and each sensor's own times tell what its values cover.
 */
final class Sensors {
    private final Channel channel;
    private final long[] stamps;
    private final List<Sensor> sensors = new ArrayList<>();

    Sensors(Channel channel, long[] stamps) {
        this.channel = channel;
        this.stamps = stamps;
    }

    void add(Scan scan, String name, ValueUnit unit) {
        NavigableMap<Long, BigDecimal> kwh = new TreeMap<>();
        for (int column = 0; column < stamps.length; column++) {
            long stamp = stamps[column];
            if (stamp != Stamp.NONE) {
                scan.numbers().exact(scan.row(), column, unit, channel).ifPresent(value -> kwh.put(stamp, value));
            }
        }
        long[] own = kwh.keySet().stream().mapToLong(Long::longValue).toArray();
        Coverage[] coverage = Coverage.of(own, stamps);
        sensors.add(new Sensor(
                name,
                IntStream.range(0, own.length)
                        .mapToObj(index ->
                                new Sensor.Value(own[index], coverage[index], requireNonNull(kwh.get(own[index]))))
                        .toList()));
    }

    void handTo(Scan scan) {
        Map<Coverage, NavigableMap<Long, BigDecimal>> sums = new EnumMap<>(Coverage.class);
        for (Sensor sensor : TotalSensors.countedOnce(sensors, scan)) {
            sensor.values()
                    .forEach(value -> sums.computeIfAbsent(value.coverage(), each -> new TreeMap<>())
                            .merge(value.stamp(), value.kwh(), BigDecimal::add));
        }
        List<Coverage> parts = List.copyOf(sums.keySet());
        sums.forEach((coverage, kwh) -> {
            for (long time : coverage == Coverage.INTERVAL ? withEmptyHours(kwh.navigableKeySet()) : kwh.keySet()) {
                BigDecimal sum = kwh.get(time);
                long value = sum == null ? LoadProfile.MISSING : millionths(sum);
                scan.add(channel, ValueUnit.KWH, coverage.label(time), value);
                if (parts.size() > 1) {
                    Series whole = requireNonNull(scan.series().get(channel));
                    whole.part(parts.indexOf(coverage)).add(coverage.label(time), value);
                }
            }
        });
        Series whole = scan.series().get(channel);
        if (whole != null && !parts.contains(Coverage.INTERVAL)) {
            sensors.stream()
                    .filter(sensor -> ZoneNames.isZone(sensor.name()))
                    .forEach(sensor -> sensor.values()
                            .forEach(value -> (parts.size() > 1
                                            ? whole.part(Math.max(0, parts.indexOf(value.coverage())))
                                            : whole)
                                    .addZone(
                                            value.coverage().label(value.stamp()),
                                            sensor.name(),
                                            millionths(value.kwh()))));
        }
    }

    private static long millionths(BigDecimal kwh) {
        return kwh.setScale(3, RoundingMode.HALF_UP)
                .movePointRight(LoadProfile.SCALE)
                .longValueExact();
    }

    /** Hourly values far apart would not show their step by themselves. */
    private Set<Long> withEmptyHours(NavigableSet<Long> times) {
        LongPredicate onTheHour = stamp -> Stamp.second(stamp) % 3600 == 0;
        Set<Long> all = new TreeSet<>(times);
        if (times.stream().allMatch(onTheHour::test)) {
            Arrays.stream(stamps)
                    .filter(stamp -> stamp > times.first() && stamp < times.last())
                    .filter(onTheHour)
                    .forEach(all::add);
        }
        return all;
    }
}
