package pl.taryfik.io.meter.portal;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.LongPredicate;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Coverage;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.table.Row;

/** The download of Home Assistant's energy dashboard: a row per sensor, with the UTC starts across. */
final class HomeEnergyLayout implements Layout {
    @Override
    public String id() {
        return "home-assistant-energy";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        int entity = header.named("entityid");
        int type = header.named("type");
        int unit = header.named("unit");
        return entity < 0 || type < 0 || unit < 0
                ? Optional.empty()
                : Optional.of(scan -> read(scan, entity, type, unit));
    }

    private static Timing read(Scan scan, int entity, int type, int unit) {
        Row row = scan.row();
        long[] stamps = new long[row.width()];
        for (int column = 0; column < stamps.length; column++) {
            if (column == entity || column == type || column == unit || row.isEmpty(column)) {
                continue;
            }
            long stamp = scan.stamps().read(row, column, -1);
            if (stamp == Stamp.NONE && Character.isDigit(row.text(column).charAt(0))) {
                throw row.fault("meter.not-a-time", row.shown(column));
            }
            // The times are UTC even where a spreadsheet has dropped the Z.
            stamps[column] = stamp == Stamp.NONE ? stamp : stamp | Stamp.INSTANT;
        }
        Map<Channel, Sensors> channels = new EnumMap<>(Channel.class);
        Set<String> sensors = new HashSet<>();
        while (scan.next()) {
            String kind = Spelling.joined(row.text(type));
            if (!kind.equals("gridconsumption") && !kind.equals("gridreturn")) {
                continue;
            }
            scan.checkWidth();
            if (!row.isEmpty(entity) && !sensors.add(kind + row.text(entity))) {
                throw row.fault("meter.sensor-twice", row.shown(entity));
            }
            ValueUnit stated = Identified.find(ValueUnit.class, row.text(unit))
                    .filter(found -> !found.power())
                    .orElseThrow(() -> row.fault("meter.not-energy", row.shown(unit)));
            channels.computeIfAbsent(
                            kind.equals("gridreturn") ? Channel.EXPORT : Channel.IMPORT, channel -> new Sensors(stamps))
                    .add(scan, stated);
        }
        channels.forEach((channel, all) -> all.handTo(scan, channel));
        return Timing.START;
    }

    /**
     * Several sensors added exactly, and only then rounded to the Wh. The header holds the times of all sensors, so an
     * empty cell is no gap by itself, and each sensor's own times tell what its values cover.
     */
    private static final class Sensors {
        private final long[] stamps;
        private final Map<Coverage, NavigableMap<Long, BigDecimal>> sums = new EnumMap<>(Coverage.class);

        Sensors(long[] stamps) {
            this.stamps = stamps;
        }

        void add(Scan scan, ValueUnit unit) {
            NavigableMap<Long, BigDecimal> kwh = new TreeMap<>();
            for (int column = 0; column < stamps.length; column++) {
                long stamp = stamps[column];
                if (stamp != Stamp.NONE) {
                    scan.numbers().exact(scan.row(), column, unit).ifPresent(value -> kwh.put(stamp, value));
                }
            }
            long[] own = kwh.keySet().stream().mapToLong(Long::longValue).toArray();
            Coverage[] coverage = Coverage.of(own, stamps);
            for (int index = 0; index < own.length; index++) {
                sums.computeIfAbsent(coverage[index], each -> new TreeMap<>())
                        .merge(own[index], requireNonNull(kwh.get(own[index])), BigDecimal::add);
            }
        }

        void handTo(Scan scan, Channel channel) {
            List<Coverage> parts = List.copyOf(sums.keySet());
            sums.forEach((coverage, kwh) -> {
                for (long time : coverage == Coverage.INTERVAL ? withEmptyHours(kwh.navigableKeySet()) : kwh.keySet()) {
                    BigDecimal sum = kwh.get(time);
                    long value = sum == null
                            ? LoadProfile.MISSING
                            : sum.setScale(3, RoundingMode.HALF_UP)
                                    .movePointRight(LoadProfile.SCALE)
                                    .longValueExact();
                    scan.add(channel, ValueUnit.KWH, coverage.label(time), value);
                    if (parts.size() > 1) {
                        Series whole = requireNonNull(scan.series().get(channel));
                        whole.part(parts.indexOf(coverage)).add(coverage.label(time), value);
                    }
                }
            });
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
}
