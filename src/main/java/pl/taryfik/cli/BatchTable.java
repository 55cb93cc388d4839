package pl.taryfik.cli;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.text.Texts;

/** Takes a batch's rows one by one, and keeps none. */
interface BatchTable {
    void add(BatchRow row) throws IOException;

    void finish() throws IOException;

    /** The headings that the text and the CSV share. */
    static List<String> headings(Texts texts, Stream<String> columns) {
        return columns.map(column -> texts.get("batch.column." + column)).toList();
    }
}
