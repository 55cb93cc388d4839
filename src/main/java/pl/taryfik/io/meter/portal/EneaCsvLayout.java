package pl.taryfik.io.meter.portal;

import java.util.Optional;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** Enea Operator's text download: a column per direction, before and after hourly balancing. */
final class EneaCsvLayout implements Layout {
    @Override
    public String id() {
        return "enea-csv";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        return new ColumnReader(header, header.named("data"), Timing.START_OR_LAST_MINUTE)
                .withOperatorColumns()
                .values(name -> name.startsWith("wolumenenergii"))
                .ifComplete();
    }
}
