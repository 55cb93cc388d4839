package pl.taryfik.io.invoice.page;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSInputStream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.DecodeOptions;
import org.apache.pdfbox.filter.FilterFactory;
import org.apache.pdfbox.io.RandomAccessRead;
import org.apache.pdfbox.io.RandomAccessReadView;
import org.jspecify.annotations.Nullable;

/** A stream that inflates within the limits and only if it is whole. PDFBox's own gives whatever part it can. */
final class PdfStream extends COSStream {
    private static final Set<String> FLATE = Set.of("FlateDecode", "Fl");
    private static final Set<String> OTHER_FILTERS = Set.of(
            "LZWDecode", "LZW", "ASCIIHexDecode", "AHx", "ASCII85Decode", "A85", "RunLengthDecode", "RL", "Crypt");
    private static final int MOST_FILTERS = 4;
    private static final Pattern TOKEN = Pattern.compile("[\\[(</]|[-+.0-9]++");

    private final Budget budget;

    PdfStream(COSDictionary dictionary, RandomAccessReadView raw, Budget budget) throws IOException {
        super(null, raw);
        this.budget = budget;
        dictionary.forEach(this::setItem);
        setKey(dictionary.getKey());
    }

    @Override
    public RandomAccessRead createView() {
        byte[] bytes = bytes();
        if (containsKey(COSName.FIRST)) {
            // A stream of objects is parsed whole, by a parser that cannot be given a budget.
            budget.spend(
                    Limit.OBJECTS,
                    TOKEN.matcher(new String(bytes, StandardCharsets.ISO_8859_1))
                            .results()
                            .count());
        }
        return budget.source(bytes);
    }

    @Override
    public COSInputStream createInputStream(DecodeOptions options) throws IOException {
        bytes();
        return super.createInputStream(options);
    }

    byte[] bytes() {
        List<? extends @Nullable COSBase> filters = PdfFile.oneOrMany(getFilters());
        if (filters.size() > MOST_FILTERS) {
            throw PdfText.damaged();
        }
        try (InputStream raw = createRawInputStream()) {
            byte[] bytes = raw.readAllBytes();
            budget.spend(Limit.INFLATED_BYTES, bytes.length);
            for (int index = 0; index < filters.size() && bytes.length > 0; index++) {
                bytes = decoded(bytes, filters.get(index), index);
                budget.spend(Limit.INFLATED_BYTES, bytes.length);
            }
            Limit.STREAM_BYTES.check(bytes.length);
            return bytes;
        } catch (IOException | DataFormatException e) {
            throw PdfText.damaged();
        }
    }

    private byte[] decoded(byte[] bytes, @Nullable COSBase filter, int index) throws IOException, DataFormatException {
        String name = filter instanceof COSName named ? named.getName() : "";
        if (FLATE.contains(name)) {
            requireWhole(bytes);
        } else if (!OTHER_FILTERS.contains(name)) {
            throw PdfText.damaged();
        }
        for (COSBase each : PdfFile.oneOrMany(getDictionaryObject(COSName.DP, COSName.DECODE_PARMS))) {
            if (each instanceof COSDictionary row) {
                // A predictor allocates its row before it reads any.
                Limit.STREAM_BYTES.check((long) Math.abs(1.0
                        * row.getInt(COSName.COLUMNS, 1)
                        * row.getInt(COSName.COLORS, 1)
                        * row.getInt(COSName.BITS_PER_COMPONENT, 8)
                        / 8));
            }
        }
        Bounded out = new Bounded();
        FilterFactory.INSTANCE.getFilter(name).decode(new ByteArrayInputStream(bytes), out, this, index);
        return out.toByteArray();
    }

    /** Some programs leave the checksum out; one that is there must be right. */
    private static void requireWhole(byte[] deflated) throws DataFormatException {
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(deflated, 2, deflated.length - 2);
            Adler32 sum = new Adler32();
            byte[] buffer = new byte[16 * 1024];
            while (!inflater.finished()) {
                int length = inflater.inflate(buffer);
                if (length == 0 && !inflater.finished()) {
                    throw PdfText.damaged();
                }
                sum.update(buffer, 0, length);
                Limit.STREAM_BYTES.check(inflater.getBytesWritten());
            }
            int left = inflater.getRemaining();
            if (left >= Integer.BYTES
                    && ByteBuffer.wrap(deflated).getInt(deflated.length - left) != (int) sum.getValue()) {
                throw PdfText.damaged();
            }
        } finally {
            inflater.end();
        }
    }

    private static final class Bounded extends ByteArrayOutputStream {
        @Override
        public synchronized void write(int one) {
            Limit.STREAM_BYTES.check(count + 1L);
            super.write(one);
        }

        @Override
        public synchronized void write(byte[] bytes, int from, int length) {
            Limit.STREAM_BYTES.check((long) count + length);
            super.write(bytes, from, length);
        }
    }
}
