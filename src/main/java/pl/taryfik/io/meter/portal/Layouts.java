package pl.taryfik.io.meter.portal;

import java.util.List;
import pl.taryfik.io.meter.layout.Layout;

/** The layouts that are read without questions. */
public final class Layouts {
    public static final List<Layout> KNOWN = List.of(
            new PlainLayout(),
            new TauronChartLayout(),
            new TauronDataLayout(),
            new TauronReportLayout(),
            new TauronWorkbookLayout(),
            new EneaCsvLayout(),
            new EneaWorkbookLayout(),
            new PgeLayout(),
            new EonLayout(),
            new HomeEnergyLayout(),
            new HomeHistoryLayout(),
            new SuplaLayout());

    private Layouts() {}
}
