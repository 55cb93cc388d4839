package pl.taryfik.io.meter;

import java.util.Optional;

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
