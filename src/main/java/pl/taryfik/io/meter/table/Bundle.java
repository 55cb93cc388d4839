package pl.taryfik.io.meter.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;

/** The files of a ZIP that is no workbook, in the order of their names, without what the systems leave in folders. */
public final class Bundle implements Closeable {
    private static final Pattern LITTER = Pattern.compile(
            "(?is)(.*/)?(__MACOSX/.*|\\._[^/]*|\\.DS_Store|\\.~lock\\.[^/]*|~\\$[^/]*|desktop\\.ini|thumbs\\.db)");

    private final Archive archive;
    private final List<MeterSource> files;

    /** The limit holds for all that unpacks, the workbooks inside included. */
    Bundle(String name, Archive archive) throws IOException {
        this.archive = archive;
        this.files = archive.files().stream()
                .filter(entry -> !LITTER.matcher(Archive.name(entry)).matches())
                .map(entry -> MeterSource.packed(name, archive, entry))
                .sorted(Comparator.comparing(MeterSource::name))
                .toList();
        if (files.size() > Limits.PACKED_FILES) {
            throw InputException.tooLarge("container.too-many-files", Limits.PACKED_FILES);
        }
        long room = Limits.BYTES - archive.measure(Limits.BYTES);
        for (MeterSource file : files) {
            if (Archive.startsOne(file.head(4))) {
                room -= unpackedSize(file, room);
            }
        }
    }

    private static long unpackedSize(MeterSource file, long room) throws IOException {
        try (Archive inner = Archive.open(file.channel())) {
            if (inner.kind() == Archive.Kind.FILES) {
                throw InputException.unsupported("container.nested");
            }
            return inner.measure(room);
        } catch (InputException e) {
            throw e.retold("meter.in-file", file.nameInArchive(), e.reason());
        }
    }

    public List<MeterSource> files() {
        return files;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }
}
