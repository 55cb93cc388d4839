package pl.taryfik.io.meter.portal;

import java.util.Optional;
import pl.taryfik.io.meter.layout.ColumnReader;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;
import pl.taryfik.io.meter.series.Timing;

/** The download under the chart of Tauron's eLicznik, where 00:00 closes its own date. */
final class TauronChartLayout implements Layout {
    @Override
    public String id() {
        return "tauron-chart";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        boolean chart = header.first(name -> name.matches("pob.{0,3}renergii.*")) >= 0;
        return new ColumnReader(header, chart ? header.named("datagodzina") : -1, Timing.END_SAME_DATE)
                .withOperatorColumns()
                .values(name -> name.startsWith("pob") || name.startsWith("odda"))
                .ifComplete();
    }
}
