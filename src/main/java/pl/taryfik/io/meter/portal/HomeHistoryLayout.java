package pl.taryfik.io.meter.portal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.cell.Stamp;
import pl.taryfik.io.meter.cell.ValueUnit;
import pl.taryfik.io.meter.cell.Words;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.series.Trend;
import pl.taryfik.io.meter.table.Row;

/** The download of Home Assistant's history: a counter's state whenever it changed. */
final class HomeHistoryLayout implements Layout {
    private static final int MOST_ENTITIES = 50;

    @Override
    public String id() {
        return "home-assistant-history";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        int entity = header.named("entityid");
        int state = header.named("state");
        int time = header.named("lastchanged");
        return entity < 0 || state < 0 || time < 0
                ? Optional.empty()
                : Optional.of(scan -> read(scan, entity, state, time));
    }

    private static Timing read(Scan scan, int entity, int state, int time) {
        Row row = scan.row();
        Words<String> names = new Words<>(entity, name -> name);
        Map<String, String> entities = new LinkedHashMap<>();
        String chosen = Spelling.joined(scan.heed(Mapping.Topic.ENTITY));
        ValueUnit unit = scan.heed(Mapping.Topic.UNIT, ValueUnit.class).orElse(ValueUnit.KWH);
        InputException fault = null;
        while (scan.next()) {
            scan.checkWidth();
            long stamp = scan.stamps().read(row, time, -1);
            if (stamp == Stamp.NONE) {
                scan.passOver(time, scan.numbers().isNumber(row, state));
                continue;
            }
            String name = names.in(row);
            if (entities.size() < MOST_ENTITIES && !entities.containsKey(name)) {
                entities.put(name, row.text(entity));
            }
            if (fault == null && (chosen.isEmpty() ? entities.size() == 1 : name.equals(chosen))) {
                fault = add(scan, stamp, state, unit);
            }
        }
        Series states = scan.series().get(Channel.IMPORT);
        if (!entities.isEmpty() && (chosen.isEmpty() ? entities.size() > 1 : fault == null && states == null)) {
            List<String> all = List.copyOf(entities.values());
            throw scan.ask(
                    Mapping.Topic.ENTITY,
                    all,
                    Message.of(
                            "meter.ask.entities", all.stream().map(Row::shown).toList()));
        } else if (ColumnNames.isPrice(
                chosen.isEmpty() ? String.join("", entities.values()) : scan.heed(Mapping.Topic.ENTITY))) {
            throw InputException.unsupported("prices.not-readings");
        } else if (fault != null) {
            throw fault;
        } else if (states != null) {
            states.putOldestFirst();
            if (Trend.of(states).wanders()) {
                throw InputException.of("meter.not-a-counter");
            }
        }
        return Timing.REGISTER;
    }

    /** A bad state counts only once its sensor has turned out to be the one wanted. */
    private static @Nullable InputException add(Scan scan, long stamp, int state, ValueUnit unit) {
        try {
            scan.add(Channel.IMPORT, unit, stamp | Stamp.INSTANT, scan.numbers().energy(scan.row(), state, unit));
            return null;
        } catch (InputException e) {
            return e;
        }
    }
}
