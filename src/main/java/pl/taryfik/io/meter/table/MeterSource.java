package pl.taryfik.io.meter.table;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.files.SafeFiles;

/** A meter file, or cells pasted from a spreadsheet. */
public final class MeterSource {
    private final String name;
    private final @Nullable Path file;
    private final byte[] pasted;

    private MeterSource(String name, @Nullable Path file, byte[] pasted) {
        this.name = name;
        this.file = file;
        this.pasted = pasted;
    }

    public static MeterSource of(Path file) {
        return new MeterSource(requireNonNullElse(file.getFileName(), file).toString(), file, new byte[0]);
    }

    public static MeterSource pasted(String name, String cells) {
        return new MeterSource(name, null, cells.getBytes(StandardCharsets.UTF_8));
    }

    public String name() {
        return name;
    }

    /** Knows the kind of file by its first bytes, whatever it is called. */
    public Tables open() throws IOException {
        if (file != null && Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        }
        long size = file == null ? pasted.length : Files.size(file);
        if (size > Limits.BYTES) {
            throw InputException.of("meter.too-large", Limits.MEGABYTES);
        }
        byte[] head;
        try (InputStream in = bytes()) {
            head = in.readNBytes(Decoding.HEAD_BYTES);
        }
        if (file != null && Decoding.startsWith(head, 'P', 'K', 3, 4)) {
            return XlsxTables.open(file);
        } else if (Decoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw InputException.of("container.old-workbook");
        }
        return new CsvTables(this, size, Decoding.of(head));
    }

    InputStream bytes() throws IOException {
        return file == null ? new ByteArrayInputStream(pasted) : Files.newInputStream(file);
    }

    public InputException unreadable(IOException cause) {
        Path path = requireNonNull(file);
        return InputException.of("file.unreadable", path.toString(), SafeFiles.reason(path, cause));
    }
}
