package pl.taryfik.io.meter;

import java.util.Optional;

/** Knows one kind of table by its header. */
interface Layout {
    /** Reads the rows under a header into the scan, and tells what their time labels mean. */
    interface Body {
        Timing read(Scan scan);
    }

    /** Names the layout in messages. */
    String id();

    Optional<Body> recognise(Header header);
}
