package pl.taryfik.io.pdf;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.zip.Adler32;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.filter.FilterFactory;
import org.jspecify.annotations.Nullable;

/** Unpacks a stream within the limits, and only if it is whole. PDFBox by itself gives whatever part it can. */
final class Streams {
    private static final Set<String> FLATE = Set.of("FlateDecode", "Fl");
    private static final Set<String> OTHER_FILTERS = Set.of(
            "LZWDecode", "LZW", "ASCIIHexDecode", "AHx", "ASCII85Decode", "A85", "RunLengthDecode", "RL", "Crypt");
    private static final int MOST_FILTERS = 4;
    private static final int ZLIB_HEADER = 2;

    /** The last four bytes of deflated data whose writer flushed it and never closed it. */
    private static final int FLUSH_MARK = 0x0000FFFF;

    private Streams() {}

    /** The members of an array, or else the one value, if any. */
    static List<@Nullable COSBase> oneOrMany(@Nullable COSBase value) {
        List<@Nullable COSBase> members = new ArrayList<>();
        if (value instanceof COSArray array) {
            for (int index = 0; index < array.size(); index++) {
                members.add(array.getObject(index));
            }
        } else if (value != null) {
            members.add(value);
        }
        return members;
    }

    /** A stream of data that is unpacked already, for PDFBox to read in place of the file's. */
    static COSStream of(byte[] data) throws IOException {
        COSStream stream = new COSStream();
        try (OutputStream out = stream.createRawOutputStream()) {
            out.write(data);
        }
        return stream;
    }

    static byte[] unpacked(COSStream stream, Budget budget) throws IOException {
        try (InputStream raw = stream.createRawInputStream()) {
            return unpacked(stream, raw.readAllBytes(), budget);
        }
    }

    static byte[] unpacked(COSDictionary stream, byte[] packed, Budget budget) throws IOException {
        List<@Nullable COSBase> filters = oneOrMany(stream.getDictionaryObject(COSName.FILTER));
        if (filters.size() > MOST_FILTERS) {
            throw new IOException("too many filters");
        }
        byte[] bytes = packed;
        budget.spend(Limit.INFLATED_BYTES, bytes.length);
        for (int index = 0; index < filters.size() && bytes.length > 0; index++) {
            bytes = decoded(stream, bytes, filters.get(index) instanceof COSName name ? name.getName() : "", index);
            budget.spend(Limit.INFLATED_BYTES, bytes.length);
        }
        Limit.STREAM_BYTES.check(bytes.length);
        return bytes;
    }

    private static byte[] decoded(COSDictionary stream, byte[] bytes, String filter, int index) throws IOException {
        List<@Nullable COSBase> parameters = oneOrMany(stream.getDictionaryObject(COSName.DP, COSName.DECODE_PARMS));
        if (FLATE.contains(filter)) {
            byte[] inflated = inflated(bytes);
            if (parameters.isEmpty()) {
                return inflated;
            }
        } else if (!OTHER_FILTERS.contains(filter)) {
            throw new IOException("a filter that is not for text");
        }
        for (COSBase each : parameters) {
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
        FilterFactory.INSTANCE.getFilter(filter).decode(new ByteArrayInputStream(bytes), out, stream, index);
        return out.toByteArray();
    }

    private static byte[] inflated(byte[] deflated) throws IOException {
        if (deflated.length <= ZLIB_HEADER) {
            return new byte[0];
        }
        Inflater inflater = new Inflater(true);
        try {
            inflater.setInput(deflated, ZLIB_HEADER, deflated.length - ZLIB_HEADER);
            Bounded out = new Bounded();
            byte[] buffer = new byte[8 * 1024];
            for (int length = inflater.inflate(buffer); length > 0; length = inflater.inflate(buffer)) {
                out.write(buffer, 0, length);
            }
            byte[] data = out.toByteArray();
            if (inflater.finished() ? !fitsChecksum(data, deflated, inflater.getRemaining()) : !isFlushed(deflated)) {
                throw new IOException("deflated data is cut short or altered");
            }
            return data;
        } catch (DataFormatException e) {
            throw new IOException(e);
        } finally {
            inflater.end();
        }
    }

    /** Some programs leave the checksum out. One that is there must be right. */
    private static boolean fitsChecksum(byte[] data, byte[] deflated, int bytesLeft) {
        Adler32 sum = new Adler32();
        sum.update(data);
        return bytesLeft < Integer.BYTES
                || ByteBuffer.wrap(deflated).getInt(deflated.length - bytesLeft) == (int) sum.getValue();
    }

    private static boolean isFlushed(byte[] deflated) {
        return deflated.length > Integer.BYTES
                && ByteBuffer.wrap(deflated).getInt(deflated.length - Integer.BYTES) == FLUSH_MARK;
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
