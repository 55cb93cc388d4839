package pl.taryfik.io.meter.portal;

import java.util.List;
import pl.taryfik.io.meter.layout.Header;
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
            new DayRowsLayout(true),
            new EonLayout(),
            new HomeEnergyLayout(),
            new HomeHistoryLayout(),
            new SuplaLayout(),
            new DayRowsLayout(false));

    private Layouts() {}

    /** Whether the header is a meter's. A row for each day is not enough, since prices come in that shape too. */
    public static boolean namesEnergy(Header header) {
        return KNOWN.stream()
                .anyMatch(layout -> !(layout instanceof DayRowsLayout)
                        && layout.recognise(header).isPresent());
    }
}
