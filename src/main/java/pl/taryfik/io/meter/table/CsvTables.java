package pl.taryfik.io.meter.table;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.util.Iterator;
import java.util.Optional;
import org.apache.commons.io.input.BoundedInputStream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** Separated text, streamed row by row. */
record CsvTables(MeterSource source, long size, Decoding decoding, LastRow lastRow) implements Tables {
    /** What is left of the name "Data, godzina" when semicolons are replaced by commas without quoting. */
    private static final String TORN_NAME = " godzina";

    @Override
    public int count() {
        return 1;
    }

    @Override
    public boolean commaSeparated() {
        return decoding.separator() == ',';
    }

    @Override
    public Optional<Message> warning() {
        return lastRow.warning().map(key -> Message.of(key, source.name()));
    }

    @Override
    public Rows rows(int table) throws IOException {
        InputStream sound = BoundedInputStream.builder()
                .setInputStream(source.bytes())
                .setMaxCount(lastRow.soundBytes())
                .get();
        Reader text = new InputStreamReader(sound, decoding.charset());
        return new Pass(new CleanText(text, decoding.littered()), size, decoding);
    }

    /** Drops the byte-order mark, and the NULs that some portals put around a quoted cell. */
    private static final class CleanText extends FilterReader {
        private final boolean littered;
        private long consumed;

        CleanText(Reader in, boolean littered) {
            super(in);
            this.littered = littered;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            while (true) {
                int count = in.read(buffer, offset, length);
                if (count <= 0) {
                    return count;
                }
                consumed += count;
                int kept = littered ? offset : offset + count;
                for (int index = kept; index < offset + count; index++) {
                    char c = buffer[index];
                    if (c != 0 && c != Decoding.BYTE_ORDER_MARK) {
                        buffer[kept++] = c;
                    }
                }
                if (kept > offset) {
                    return kept - offset;
                }
            }
        }
    }

    /** Takes the parser's cells straight into the row. */
    private static final class Pass extends AbstractBaseCsvCallbackHandler<Row> implements Rows {
        private final Row row = new Row();
        private final CleanText text;
        private final long size;
        private final char separator;
        private final Iterator<Row> records;

        Pass(CleanText text, long size, Decoding decoding) {
            this.text = text;
            this.size = size;
            this.separator = decoding.separator();
            this.records = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .allowExtraCharsAfterClosingQuote(!decoding.paddedQuotes())
                    .trimWhitespacesAroundQuotes(decoding.paddedQuotes())
                    .maxBufferSize(Limits.CELL_CHARS)
                    .build(this, text)
                    .iterator();
        }

        @Override
        protected void handleBegin(long line) {
            row.begin(line);
        }

        @Override
        protected void handleField(int index, char[] buffer, int offset, int length, boolean quoted) {
            // A quote left open would swallow the rows after it unnoticed.
            boolean broken = false;
            for (int at = offset; quoted && at < offset + length - 1; at++) {
                broken |= buffer[at] == '\n' || buffer[at] == '\r';
                if (broken && buffer[at] == separator && Character.isDigit(buffer[at - 1])) {
                    throw row.fault("meter.open-quote");
                }
            }
            if (index > 0
                    && length == TORN_NAME.length()
                    && separator == ','
                    && !quoted
                    && isTorn(index, buffer, offset)) {
                row.extendLast("," + TORN_NAME);
            } else {
                row.add(buffer, offset, length);
            }
        }

        private boolean isTorn(int index, char[] buffer, int offset) {
            return buffer[offset] == ' '
                    && new String(buffer, offset, TORN_NAME.length()).equalsIgnoreCase(TORN_NAME)
                    && row.text(index - 1).equalsIgnoreCase("data");
        }

        @Override
        protected Row buildRecord() {
            return row;
        }

        @Override
        public boolean next() {
            try {
                while (records.hasNext()) {
                    if (records.next().width() > 0) {
                        return true;
                    }
                }
                return false;
            } catch (CsvParseException e) {
                if (e.getCause() instanceof InputException cause) {
                    throw cause;
                }
                throw e.getCause() instanceof OutOfMemoryError ? Limits.tooManyValues() : row.fault("meter.not-csv");
            }
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public double progress() {
            return Math.min(1, (double) text.consumed / size);
        }

        @Override
        public void close() throws IOException {
            text.close();
        }
    }
}
