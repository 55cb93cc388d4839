package pl.taryfik.io.meter.layout;

import java.util.Optional;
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
