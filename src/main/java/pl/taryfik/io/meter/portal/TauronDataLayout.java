package pl.taryfik.io.meter.portal;

import java.util.Optional;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** The data download of Tauron's eLicznik: one block of rows per {@code Rodzaj}. */
final class TauronDataLayout implements Layout {
    @Override
    public String id() {
        return "tauron-data";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        return new ColumnReader(header, header.named("data"), Timing.END)
                .withOperatorColumns()
                .blocks(header.starting("warto"), header.named("rodzaj"))
                .ifComplete();
    }
}
