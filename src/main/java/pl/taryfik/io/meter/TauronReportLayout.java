package pl.taryfik.io.meter;

import java.util.Optional;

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
