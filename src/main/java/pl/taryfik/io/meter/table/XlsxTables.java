package pl.taryfik.io.meter.table;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;

/** The visible sheets of a workbook, streamed row by row. */
record XlsxTables(ReadableWorkbook workbook, List<Sheet> sheets, long unpacked) implements Tables {
    /** About what a cell takes in a sheet's XML; only the progress bar depends on it. */
    private static final int CELL_BYTES = 40;

    static final LocalDate ZERO_OF_1904 = LocalDate.of(1904, 1, 1);

    static XlsxTables open(MeterSource source, Archive archive, long unpacked) {
        try {
            ReadableWorkbook workbook = workbook(source, archive);
            return new XlsxTables(
                    workbook,
                    workbook.getSheets()
                            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                            .toList(),
                    unpacked);
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    private static ReadableWorkbook workbook(MeterSource source, Archive archive) throws IOException {
        if (StrictWorkbook.needsRespelling(archive)) {
            return new ReadableWorkbook(new ByteArrayInputStream(StrictWorkbook.respelt(archive)));
        }
        Optional<Path> file = source.file();
        if (file.isPresent()) {
            return new ReadableWorkbook(file.get().toFile());
        }
        try (InputStream in = source.bytes()) {
            return new ReadableWorkbook(in);
        }
    }

    @Override
    public int count() {
        return sheets.size();
    }

    @Override
    public LocalDate serialZero() {
        return workbook.isDate1904() ? ZERO_OF_1904 : SERIAL_ZERO;
    }

    @Override
    public Rows rows(int table) {
        try {
            return new Pass(sheets.get(table).openStream(), unpacked);
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    @Override
    public void close() throws IOException {
        workbook.close();
    }

    /** Gives every cell as the text that the sheet stores, so a date is its serial number. */
    private static final class Pass implements Rows {
        private final Row row = new Row();
        private final Stream<org.dhatim.fastexcel.reader.Row> stream;
        private final Iterator<org.dhatim.fastexcel.reader.Row> rows;
        private final long unpacked;
        private long cells;
        private int line;

        Pass(Stream<org.dhatim.fastexcel.reader.Row> stream, long unpacked) {
            this.stream = stream;
            this.rows = stream.iterator();
            this.unpacked = unpacked;
        }

        @Override
        public boolean next() {
            try {
                while (rows.hasNext()) {
                    org.dhatim.fastexcel.reader.Row stored = rows.next();
                    line = Math.max(line + 1, stored.getRowNum());
                    row.begin(line);
                    for (Cell cell : stored) {
                        row.add(cell == null ? "" : text(cell));
                    }
                    cells += stored.getCellCount();
                    if (cells > Limits.CELLS) {
                        throw Limits.tooManyValues();
                    }
                    if (row.width() > 0) {
                        return true;
                    }
                }
                return false;
            } catch (RuntimeException e) {
                throw Archive.damaged(e);
            }
        }

        // Workbooks store a NUL in a text as _x0000_.
        private static String text(Cell cell) {
            String raw = cell.getRawValue();
            String text = (raw == null ? cell.getText() : raw).replace("_x0000_", "");
            return cell.getType() == CellType.FORMULA ? IsoCells.spelt(text) : text;
        }

        @Override
        public Row row() {
            return row;
        }

        @Override
        public double progress() {
            return Math.min(1, (double) cells * CELL_BYTES / unpacked);
        }

        @Override
        public void close() {
            stream.close();
        }
    }
}
