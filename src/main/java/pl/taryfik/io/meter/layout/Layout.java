package pl.taryfik.io.meter.layout;

import java.util.Optional;
import pl.taryfik.io.meter.series.Timing;

/** Knows one kind of table by its header. */
public interface Layout {
    /** Reads the rows under a header into the scan, and tells what their time labels mean. */
    interface Body {
        Timing read(Scan scan);
    }

    /** Names the layout in messages. */
    String id();

    Optional<Body> recognise(Header header);
}
