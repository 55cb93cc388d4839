package pl.taryfik.io.meter.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import pl.taryfik.calc.core.InputException;

/** A ZIP, be it a workbook or a bundle of files. It is read in place: nothing is ever unpacked to the disk. */
final class Archive implements Closeable {
    /** What a ZIP holds. */
    enum Kind {
        XLSX,
        ODS,
        FILES
    }

    private static final Set<Integer> METHODS = Set.of(
            ZipMethod.STORED.getCode(),
            ZipMethod.DEFLATED.getCode(),
            ZipMethod.ENHANCED_DEFLATED.getCode(),
            ZipMethod.BZIP2.getCode());

    private final ZipFile zip;

    private Archive(ZipFile zip) {
        this.zip = zip;
    }

    static boolean startsOne(byte[] head) {
        return Decoding.startsWith(head, 'P', 'K', 3, 4) || Decoding.startsWith(head, 'P', 'K', 5, 6);
    }

    /** Takes the channel over. */
    static Archive open(SeekableByteChannel channel) throws IOException {
        try {
            return new Archive(ZipFile.builder().setSeekableByteChannel(channel).get());
        } catch (IOException | RuntimeException e) {
            channel.close();
            throw damaged(e);
        }
    }

    // The libraries report damage by whichever exception they happen to run into.
    static InputException damaged(Exception cause) {
        return cause instanceof InputException known ? known : InputException.damaged("container.damaged");
    }

    Kind kind() {
        if (zip.getEntry("[Content_Types].xml") != null) {
            return Kind.XLSX;
        }
        return zip.getEntry(OdsTables.CONTENT) != null ? Kind.ODS : Kind.FILES;
    }

    List<ZipArchiveEntry> files() {
        return Collections.list(zip.getEntries()).stream()
                .filter(entry -> !entry.isDirectory())
                .toList();
    }

    InputStream open(ZipArchiveEntry entry) throws IOException {
        return zip.getInputStream(entry);
    }

    ZipArchiveEntry entry(String name) {
        return zip.getEntry(name);
    }

    /** Windows packs names in the console's code page, and macOS in UTF-8 without saying so. */
    static String name(ZipArchiveEntry entry) {
        String name = entry.getName();
        if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
            ByteBuffer raw = ByteBuffer.wrap(entry.getRawName());
            try {
                name = StandardCharsets.UTF_8.newDecoder().decode(raw).toString();
            } catch (CharacterCodingException e) {
                name = Charset.forName("IBM852").decode(raw.rewind()).toString();
            }
        }
        return Normalizer.normalize(name, Normalizer.Form.NFC).replace('\\', '/');
    }

    /** Checks every file, and gives their size unpacked; {@code room} is what is left of the limit. */
    long measure(long room) {
        long declared = 0;
        for (ZipArchiveEntry entry : files()) {
            if (entry.getGeneralPurposeBit().usesEncryption() || !METHODS.contains(entry.getMethod())) {
                throw InputException.unsupported("container.locked");
            } else if (entry.getSize() > room - declared) {
                throw tooLarge();
            }
            declared += Math.max(0, entry.getSize());
        }
        byte[] buffer = new byte[64 * 1024];
        for (ZipArchiveEntry entry : files()) {
            verify(entry, buffer);
        }
        return declared;
    }

    /** The size that an archive declares may be false, so the bytes are counted too. */
    private void verify(ZipArchiveEntry entry, byte[] buffer) {
        try (CheckedInputStream in = new CheckedInputStream(open(entry), new CRC32())) {
            long size = 0;
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                size += count;
                if (size > entry.getSize()) {
                    throw InputException.damaged("container.false-size");
                }
            }
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw InputException.damaged("container.damaged");
            }
        } catch (IOException | RuntimeException e) {
            throw damaged(e);
        }
    }

    private static InputException tooLarge() {
        return InputException.tooLarge("container.too-large-unpacked", Limits.MEGABYTES);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
