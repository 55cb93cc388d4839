package pl.taryfik.io.meter.portal;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.layout.Scan;
import pl.taryfik.io.meter.series.Series;
import pl.taryfik.io.meter.series.Timing;
import pl.taryfik.io.meter.series.Trend;

/** A Supla meter's log: counters per phase, as states or as gains under the same header. */
final class SuplaLayout implements Layout {
    private static final Pattern PHASE = Pattern.compile("phase\\d(forward|reverse)(re)?activeenergy(kwh|kvarh)");

    @Override
    public String id() {
        return "supla";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        ColumnReader reader = new ColumnReader(header, header.named("timestamp"), Timing.REGISTER);
        for (int column : header.all(PHASE.asMatchPredicate())) {
            String name = header.folded().get(column);
            boolean forward = name.contains("forward");
            Channel active = forward ? Channel.IMPORT : Channel.EXPORT;
            Channel reactive = forward ? Channel.INDUCTIVE : Channel.CAPACITIVE;
            reader.part(name.endsWith("kwh") ? active : reactive, column, true);
        }
        return reader.ifComplete().map(columns -> scan -> {
            columns.read(scan);
            return timing(scan);
        });
    }

    private static Timing timing(Scan scan) {
        Series consumption = scan.series().get(Channel.IMPORT);
        if (consumption == null) {
            return Timing.REGISTER;
        }
        consumption.putOldestFirst();
        return scan.heed(Mapping.Topic.VALUES, Mapping.Kind.class)
                .map(kind -> kind == Mapping.Kind.REGISTER ? Timing.REGISTER : Timing.INCREMENT)
                .or(() -> Trend.of(consumption).timing())
                .orElseThrow(() -> scan.ask(Mapping.Topic.VALUES, List.of(), Message.of("meter.ask.kind")));
    }
}
