package pl.taryfik.io.meter.portal;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Scan;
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
        Set<String> otherKinds = new TreeSet<>();
        while (scan.next()) {
            String kind = Spelling.joined(row.text(type));
            if (!kind.equals("gridconsumption") && !kind.equals("gridreturn")) {
                if (Identified.find(ValueUnit.class, row.text(unit)).isPresent()) {
                    otherKinds.add(row.shown(type));
                }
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
                            kind.equals("gridreturn") ? Channel.EXPORT : Channel.IMPORT,
                            channel -> new Sensors(channel, stamps))
                    .add(scan, row.shown(entity), stated);
        }
        channels.values().forEach(all -> all.handTo(scan));
        if (!otherKinds.isEmpty()) {
            scan.note(Message.of("meter.summary.other-sensors", List.copyOf(otherKinds)));
        }
        return Timing.START;
    }
}
