package pl.taryfik.io.meter.table;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import pl.taryfik.calc.core.InputException;

/** The visible sheets of a workbook, streamed row by row. */
record XlsxTables(ReadableWorkbook workbook, List<Sheet> sheets, long unpacked) implements Tables {
    /** About what a cell takes in a sheet's XML; only the progress bar depends on it. */
    private static final int CELL_BYTES = 40;

    /** Empty cells take no room in a sheet, but time to pass over. */
    private static final int MOST_CELLS = 100_000_000;

    static XlsxTables open(Path file) {
        try {
            long unpacked = unpackedSize(file);
            ReadableWorkbook workbook = new ReadableWorkbook(file.toFile());
            return new XlsxTables(
                    workbook,
                    workbook.getSheets()
                            .filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE)
                            .toList(),
                    unpacked);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static long unpackedSize(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            checkSize(zip.stream().mapToLong(ZipEntry::getSize).sum());
            // The sizes that an archive declares may be false, so the bytes are counted too.
            long total = 0;
            byte[] buffer = new byte[64 * 1024];
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
                    for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                        total += count;
                        checkSize(total);
                    }
                    if (in.getChecksum().getValue() != entry.getCrc()) {
                        throw new ZipException("checksum");
                    }
                }
            }
            if (zip.getEntry("[Content_Types].xml") == null) {
                throw InputException.of("container.archive");
            }
            return total;
        }
    }

    private static void checkSize(long bytes) {
        if (bytes > Limits.BYTES) {
            throw InputException.of("container.too-large-unpacked", Limits.MEGABYTES);
        }
    }

    // The library reports damage by whichever exception it happens to run into.
    private static InputException damaged(Exception cause) {
        return cause instanceof InputException known ? known : InputException.of("container.damaged-workbook");
    }

    @Override
    public int count() {
        return sheets.size();
    }

    @Override
    public LocalDate serialZero() {
        return workbook.isDate1904() ? LocalDate.of(1904, 1, 1) : SERIAL_ZERO;
    }

    @Override
    public Rows rows(int table) {
        try {
            return new Pass(sheets.get(table).openStream(), unpacked);
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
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
                    if (cells > MOST_CELLS) {
                        throw Limits.tooManyValues();
                    }
                    if (row.width() > 0) {
                        return true;
                    }
                }
                return false;
            } catch (RuntimeException e) {
                throw damaged(e);
            }
        }

        // Workbooks store a NUL in a text as _x0000_.
        private static String text(Cell cell) {
            String raw = cell.getRawValue();
            return (raw == null ? cell.getText() : raw).replace("_x0000_", "");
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
