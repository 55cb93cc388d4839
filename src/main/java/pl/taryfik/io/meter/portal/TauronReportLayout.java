package pl.taryfik.io.meter.portal;

import java.util.Optional;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** Tauron's report for a payer: one block of rows per {@code Rodzaj energii}, with each hour's completeness. */
final class TauronReportLayout implements Layout {
    @Override
    public String id() {
        return "tauron-report";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        return new ColumnReader(header, header.named("dataigodzina"), Timing.END)
                .withOperatorColumns()
                .blocks(header.starting("warto"), header.named("rodzajenergii"))
                .ifComplete();
    }
}
