package pl.taryfik.io.meter.portal;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** Tauron's workbook of hourly values, whose columns end in a code such as {@code ECP kWh}. */
final class TauronWorkbookLayout implements Layout {
    private static final Map<Channel, Pattern> CODES = new EnumMap<>(Map.of(
            Channel.IMPORT, Pattern.compile("ecpkwh$"),
            Channel.EXPORT, Pattern.compile("ecokwh$"),
            Channel.BALANCED_IMPORT, Pattern.compile("ecbpkwh$"),
            Channel.BALANCED_EXPORT, Pattern.compile("ecbokwh$"),
            Channel.INDUCTIVE, Pattern.compile("ebi(kvarh)?$"),
            Channel.CAPACITIVE, Pattern.compile("ebp(kvarh)?$")));

    @Override
    public String id() {
        return "tauron-xlsx";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        ColumnReader reader = new ColumnReader(header, header.named("godz"), Timing.END).withOperatorColumns();
        CODES.forEach((channel, code) -> reader.value(channel, header.first(code.asPredicate())));
        return reader.ifComplete();
    }
}
