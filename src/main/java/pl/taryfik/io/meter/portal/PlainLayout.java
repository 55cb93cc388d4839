package pl.taryfik.io.meter.portal;

import java.util.Optional;
import java.util.regex.Pattern;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.ColumnNames;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** Taryfik's own layout: {@code start,kwh}, and perhaps {@code export}. */
final class PlainLayout implements Layout {
    private static final Pattern EXPORT = Pattern.compile("(kwh[ _-]?)?(export(ed)?|eksport|oddanie)([ _-]?kwh)?");

    @Override
    public String id() {
        return "plain";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        ColumnReader reader = new ColumnReader(header, header.named("start"), Timing.START);
        header.all("kwh"::equals).forEach(column -> reader.value(Channel.IMPORT, column));
        header.all(name -> EXPORT.matcher(name).matches()).forEach(column -> reader.value(Channel.EXPORT, column));
        // An import under another name makes it somebody else's table.
        boolean foreign = header.all("kwh"::equals).isEmpty()
                && !header.all(name -> ColumnNames.isEnergy(name)
                                && !EXPORT.matcher(name).matches())
                        .isEmpty();
        return foreign ? Optional.empty() : reader.ifComplete();
    }
}
