package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.io.RandomAccess;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.apache.pdfbox.io.RandomAccessReadWriteBuffer;
import org.apache.pdfbox.io.RandomAccessStreamCache;
import org.apache.pdfbox.pdfparser.PDFStreamParser;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;

/**
 * The input and the stream cache that {@link Loader} is given. PDFBox unpacks two kinds of stream by itself, without
 * bound: tables of cross-references and streams of objects. It must first ask the input for their bytes, and in a locked
 * file it puts them in the cache once decrypted. Those are the two places where they are measured.
 */
final class GuardedFile extends RandomAccessReadBuffer implements RandomAccessStreamCache {
    private static final int DICTIONARY_WITHIN = 64 * 1024;
    private static final Pattern REFERENCE = Pattern.compile("(?<!\\d)\\d++\\s++\\d++\\s++R");

    /** An entry of the cross-reference table is held in several maps. */
    private static final int OBJECTS_PER_ENTRY = 2;

    private final byte[] file;
    private final Budget budget;

    /** The dictionary of the stream that was last asked for, if it is of those two kinds. */
    private @Nullable COSDictionary lastStream;

    private GuardedFile(byte[] file, Budget budget) {
        super(file);
        this.file = file;
        this.budget = budget;
    }

    static PDDocument load(byte[] file, String password, Budget budget) throws IOException {
        SyntaxScan.checkFile(file, budget);
        GuardedFile guarded = new GuardedFile(file, budget);
        return Loader.loadPDF(guarded, password, () -> guarded);
    }

    @Override
    public int read() throws IOException {
        budget.step();
        return super.read();
    }

    @Override
    public RandomAccessReadView createView(long start, long length) throws IOException {
        lastStream = structureBefore((int) start);
        if (lastStream != null) {
            measure(lastStream, Arrays.copyOfRange(file, (int) start, (int) Math.min(file.length, start + length)));
        }
        return super.createView(start, length);
    }

    @Override
    public RandomAccess createBuffer() {
        return lastStream == null ? new RandomAccessReadWriteBuffer() : new Decrypted(lastStream);
    }

    private @Nullable COSDictionary structureBefore(int data) throws IOException {
        int start = data;
        while (start > Math.max(3, data - DICTIONARY_WITHIN)
                && !(file[start - 3] == 'o' && file[start - 2] == 'b' && file[start - 1] == 'j')) {
            budget.step();
            start--;
        }
        // This parser cannot follow a reference, and a filter behind one is most likely the usual one.
        String source = REFERENCE
                .matcher(new String(file, start, data - start, ISO_8859_1))
                .replaceAll("/FlateDecode");
        return source.stripLeading().startsWith("<<")
                        && new PDFStreamParser(source.getBytes(ISO_8859_1)).parseNextToken()
                                instanceof COSDictionary found
                        && (found.containsKey(COSName.FIRST) || found.getCOSArray(COSName.W) != null)
                ? found
                : null;
    }

    private void measure(COSDictionary stream, byte[] packed) {
        byte[] data;
        try {
            data = Streams.unpacked(stream, packed, budget);
        } catch (IOException e) {
            // It is still encrypted, or else damaged. The objects that are lost with it are missed where they are
            // needed.
            return;
        }
        COSArray widths = stream.getCOSArray(COSName.W);
        if (widths == null) {
            SyntaxScan.checkObjects(data, budget);
            return;
        }
        long entryBytes = (long) widths.getInt(0) + widths.getInt(1) + widths.getInt(2);
        if (entryBytes <= 0) {
            throw Pdf.damaged();
        }
        budget.spend(Limit.OBJECTS, data.length / entryBytes * OBJECTS_PER_ENTRY);
    }

    /** Is measured when it is first read. */
    private final class Decrypted extends RandomAccessReadWriteBuffer {
        private final COSDictionary stream;
        private boolean measured;

        Decrypted(COSDictionary stream) {
            this.stream = stream;
        }

        @Override
        public int read() throws IOException {
            measureOnce();
            return super.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            measureOnce();
            return super.read(bytes, offset, length);
        }

        private void measureOnce() throws IOException {
            if (!measured) {
                measured = true;
                long position = getPosition();
                byte[] packed = new byte[(int) length()];
                seek(0);
                read(packed);
                seek(position);
                measure(stream, packed);
            }
        }
    }
}
