package pl.taryfik.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.text.Texts;

/** Takes a batch's rows one by one, in the order of their files. */
interface BatchTable<R> {
    void add(R row) throws IOException;

    /** Follows each file's last row. */
    default void endFile() {}

    default void finish() throws IOException {}

    /** The headings that the text and the CSV share. */
    static List<String> headings(Texts texts, Stream<String> columns) {
        return columns.map(column -> texts.get("batch.column." + column)).toList();
    }
}
