package pl.taryfik.io.meter.portal;

import java.util.Optional;
import pl.taryfik.io.meter.layout.Header;
import pl.taryfik.io.meter.layout.Layout;

/** A row for each day and direction, with its hours or quarter-hours across. PGE's download is one such table. */
record DayRowsLayout(boolean pge) implements Layout {
    @Override
    public String id() {
        return pge ? "pge" : "day-rows";
    }

    @Override
    public Optional<Body> recognise(Header header) {
        if (pge && header.all(name -> name.matches("h\\d\\d?")).size() < 24) {
            return Optional.empty();
        }
        return DayColumns.of(header).map(columns -> scan -> new DayRows(scan, columns, pge).read());
    }
}
