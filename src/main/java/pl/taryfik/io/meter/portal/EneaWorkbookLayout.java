package pl.taryfik.io.meter.portal;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.Names;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** Enea Operator's workbook of one month and direction: a total, a column per zone, or both. */
final class EneaWorkbookLayout implements Layout {
    /** An OBIS code: 1 is import and 2 export; the last number is the zone, or 0 for all. */
    private static final Pattern REGISTER = Pattern.compile("\\(\\s*([12])\\s*[.,]\\s*8\\s*[.,]\\s*(\\d)\\s*\\)");

    @Override
    public String id() {
        return "enea-xlsx";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        int time = header.first(name -> name.matches("dzie.?"));
        ColumnReader reader = new ColumnReader(header, time, Timing.END).withOperatorColumns();
        for (int column = 0; time >= 0 && column < header.names().size(); column++) {
            String name = header.folded().get(column);
            Matcher register = REGISTER.matcher(header.names().get(column));
            boolean coded = register.find();
            if (name.startsWith("status") || !(coded || Names.mentions(name, "energiaczynna", "energiabierna"))) {
                continue;
            }
            Channel byCode = !coded ? null : register.group(1).equals("1") ? Channel.IMPORT : Channel.EXPORT;
            Channel channel = Channel.named(name).orElse(byCode);
            if (channel != null && coded && !register.group(2).equals("0")) {
                reader.part(channel, column, false);
            } else if (channel != null) {
                reader.value(channel, column);
            }
        }
        return reader.ifComplete();
    }
}
