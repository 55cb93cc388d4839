package pl.taryfik.io.meter.layout;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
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
        Map<Channel, Sum> sums = new EnumMap<>(Channel.class);
        Set<String> sensors = new HashSet<>();
        while (scan.next()) {
            String kind = Names.fold(row.text(type));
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
            sums.computeIfAbsent(
                            kind.equals("gridreturn") ? Channel.EXPORT : Channel.IMPORT, channel -> new Sum(stamps))
                    .add(scan, stated);
        }
        sums.forEach((channel, sum) -> sum.handTo(scan, channel));
        return Timing.START;
    }

    /** Several sensors added exactly, and only then rounded to the Wh. */
    private static final class Sum {
        private final long[] stamps;
        private final @Nullable BigDecimal[] kwh;

        Sum(long[] stamps) {
            this.stamps = stamps;
            this.kwh = new BigDecimal[stamps.length];
        }

        void add(Scan scan, ValueUnit unit) {
            for (int column = 0; column < stamps.length; column++) {
                BigDecimal value = stamps[column] == Stamp.NONE
                        ? null
                        : scan.numbers().exact(scan.row(), column, unit).orElse(null);
                if (value != null) {
                    kwh[column] = value.add(requireNonNullElse(kwh[column], BigDecimal.ZERO));
                }
            }
        }

        void handTo(Scan scan, Channel channel) {
            for (int column = 0; column < stamps.length; column++) {
                BigDecimal sum = kwh[column];
                if (stamps[column] != Stamp.NONE) {
                    long value = sum == null
                            ? LoadProfile.MISSING
                            : sum.setScale(3, RoundingMode.HALF_UP)
                                    .movePointRight(LoadProfile.SCALE)
                                    .longValueExact();
                    scan.add(channel, ValueUnit.KWH, stamps[column], value);
                }
            }
        }
    }
}
