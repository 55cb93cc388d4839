package pl.taryfik.io.meter.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import pl.taryfik.calc.core.InputException;

/**
 * The visible sheets of an OpenDocument spreadsheet, streamed row by row.
 *
 * @param sheets each one's place among all the sheets
 */
record OdsTables(Archive archive, List<Integer> sheets) implements Tables {
    static final String CONTENT = "content.xml";

    /** Every sheet is reached by passing over those before it. */
    private static final int MOST_SHEETS = 100;

    /** Takes the archive over. */
    static OdsTables open(Archive archive) {
        List<Integer> visible = new ArrayList<>();
        Set<String> hiddenStyles = new HashSet<>();
        try (OdsContent xml = new OdsContent(archive)) {
            String style = "";
            int sheets = 0;
            while (xml.nextElement()) {
                if (xml.is("style")) {
                    style = xml.attribute("name");
                } else if (xml.is("table-properties")
                        && xml.attribute("display").equals("false")) {
                    hiddenStyles.add(style);
                } else if (xml.is("table")) {
                    if (sheets == MOST_SHEETS) {
                        throw InputException.tooLarge("container.too-many-sheets", MOST_SHEETS);
                    } else if (!hiddenStyles.contains(xml.attribute("style-name"))) {
                        visible.add(sheets);
                    }
                    sheets++;
                    xml.skipElement();
                }
            }
            return new OdsTables(archive, visible);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    @Override
    public int count() {
        return sheets.size();
    }

    @Override
    public Rows rows(int table) {
        try {
            OdsContent xml = new OdsContent(archive);
            int passed = 0;
            while (xml.nextElement() && !(xml.is("table") && passed++ == sheets.get(table))) {
                if (xml.is("table")) {
                    xml.skipElement();
                }
            }
            return new Pass(xml);
        } catch (IOException | XMLStreamException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    /** Like rows and cells are stored once with a count, which for the empty rest of a sheet runs into millions. */
    private static final class Pass implements Rows {
        private final Row row = new Row();
        private final OdsContent xml;
        private final int sheetDepth;
        private long line;
        private long repeats;
        private long cells;
        private boolean ended;

        Pass(OdsContent xml) {
            this.xml = xml;
            this.sheetDepth = xml.depth();
        }

        @Override
        public boolean next() {
            try {
                while (repeats == 0 && !ended) {
                    ended = !xml.nextElementIn(sheetDepth);
                    if (!ended && xml.is("table-row")) {
                        readRow();
                    }
                }
            } catch (XMLStreamException | RuntimeException e) {
                throw Archive.damaged(e);
            }
            if (ended) {
                return false;
            }
            repeats--;
            row.renumber(++line);
            cells += row.width();
            if (cells > Limits.CELLS) {
                throw Limits.tooManyValues();
            }
            return true;
        }

        private void readRow() throws XMLStreamException {
            long count = xml.count("number-rows-repeated");
            int depth = xml.depth();
            long empty = 0;
            row.begin(0);
            while (xml.nextElementIn(depth)) {
                long columns = xml.count("number-columns-repeated");
                String text = cell();
                if (text.isBlank()) {
                    empty += columns;
                    continue;
                }
                cells += empty + columns;
                if (cells > Limits.CELLS) {
                    throw Limits.tooManyValues();
                }
                for (; empty > 0; empty--) {
                    row.add("");
                }
                for (; columns > 0; columns--) {
                    row.add(text);
                }
            }
            if (row.width() == 0) {
                line += count;
            } else if (line + count > Limits.ROWS) {
                throw Limits.tooManyValues();
            } else {
                repeats = count;
            }
        }

        /** The stored value goes before the text on show, which may be rounded. */
        private String cell() throws XMLStreamException {
            String stored = xml.value("value");
            if (stored == null) {
                stored = IsoCells.spelt(
                        requireNonNullElse(xml.value("date-value"), requireNonNullElse(xml.value("time-value"), "")));
            }
            // A formula that failed keeps a zero beside the error that it shows.
            if (stored.isEmpty() || xml.isError()) {
                return xml.text();
            }
            xml.skipElement();
            return stored;
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public double progress() {
            return xml.progress();
        }

        @Override
        public void close() throws IOException {
            xml.close();
        }
    }
}
