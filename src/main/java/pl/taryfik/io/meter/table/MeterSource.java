package pl.taryfik.io.meter.table;

import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.io.files.SafeFiles;

/** A meter file, a file inside a ZIP, or cells pasted from a spreadsheet. */
public final class MeterSource {
    private final String folder;
    private final String name;
    private final @Nullable Path file;
    private final IOSupplier<InputStream> bytes;
    private final IOSupplier<Long> size;

    private MeterSource(
            String folder, String name, @Nullable Path file, IOSupplier<InputStream> bytes, IOSupplier<Long> size) {
        this.folder = folder;
        this.name = name;
        this.file = file;
        this.bytes = bytes;
        this.size = size;
    }

    public static MeterSource of(Path file) {
        String name = requireNonNullElse(file.getFileName(), file).toString();
        return new MeterSource("", name, file, () -> Files.newInputStream(file), () -> Files.size(file));
    }

    public static MeterSource pasted(String name, String cells) {
        byte[] bytes = cells.getBytes(StandardCharsets.UTF_8);
        return new MeterSource("", name, null, () -> new ByteArrayInputStream(bytes), () -> (long) bytes.length);
    }

    static MeterSource packed(String archiveName, Archive archive, ZipArchiveEntry entry) {
        String name = Archive.name(entry).replaceAll("\\p{Cc}", " ");
        return new MeterSource(archiveName + "/", name, null, () -> archive.open(entry), entry::getSize);
    }

    public String name() {
        return folder + name;
    }

    String nameInArchive() {
        return name;
    }

    /** The files inside, where this is a ZIP and no workbook. */
    public Optional<Bundle> bundle() throws IOException {
        if (!Archive.startsOne(head(4))) {
            return Optional.empty();
        }
        Archive archive = Archive.open(channel());
        Bundle bundle = null;
        try {
            bundle = archive.kind() == Archive.Kind.FILES ? new Bundle(name(), archive) : null;
            return Optional.ofNullable(bundle);
        } finally {
            if (bundle == null) {
                archive.close();
            }
        }
    }

    /** Knows the kind of file by its first bytes, whatever it is called. */
    public Tables open() throws IOException {
        byte[] head = head(Decoding.HEAD_BYTES);
        if (Archive.startsOne(head)) {
            return workbook();
        } else if (Decoding.startsWith(head, 0xD0, 0xCF, 0x11, 0xE0)) {
            throw InputException.unsupported("container.old-workbook");
        } else if (Decoding.startsWith(head, 'R', 'a', 'r', '!')
                || Decoding.startsWith(head, '7', 'z', 0xBC, 0xAF)
                || Decoding.startsWith(head, 0x1F, 0x8B)) {
            throw InputException.unsupported("container.other-archive");
        } else if (Decoding.startsWith(head, '%', 'P', 'D', 'F')
                || Decoding.startsWith(head, 0x89, 'P', 'N', 'G')
                || Decoding.startsWith(head, 0xFF, 0xD8, 0xFF)) {
            throw InputException.unsupported("meter.no-table").about(Subject.METER_TABLE);
        }
        Decoding decoding = Decoding.of(head);
        return new CsvTables(this, size.get(), decoding, LastRow.of(this, size.get(), decoding));
    }

    private Tables workbook() throws IOException {
        Archive archive = Archive.open(channel());
        OdsTables keeper = null;
        try {
            long unpacked = archive.measure(Limits.BYTES);
            return switch (archive.kind()) {
                case XLSX -> XlsxTables.open(this, archive, unpacked);
                case ODS -> {
                    keeper = OdsTables.open(archive);
                    yield keeper;
                }
                case FILES -> throw InputException.unsupported("container.nested");
            };
        } finally {
            if (keeper == null) {
                archive.close();
            }
        }
    }

    public byte[] head(int length) throws IOException {
        if (file != null && Files.exists(file) && !Files.isRegularFile(file)) {
            throw new IOException("not a regular file");
        } else if (size.get() > Limits.BYTES) {
            throw InputException.tooLarge("meter.too-large", Limits.MEGABYTES);
        }
        try (InputStream in = bytes()) {
            return in.readNBytes(length);
        }
    }

    public InputStream bytes() throws IOException {
        return bytes.get();
    }

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    SeekableByteChannel channel() throws IOException {
        if (file != null) {
            return Files.newByteChannel(file);
        }
        try (InputStream in = bytes()) {
            return new SeekableInMemoryByteChannel(in.readAllBytes());
        }
    }

    public InputException unreadable(IOException cause) {
        return file == null
                ? InputException.damaged(
                        "meter.in-file", name(), Archive.damaged(cause).reason())
                : InputException.failed("file.unreadable", file.toString(), SafeFiles.reason(file, cause));
    }
}
