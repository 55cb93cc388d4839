package pl.taryfik.io.meter.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.io.function.IOConsumer;

/**
 * Respells what the workbook library cannot read: the names of Strict Open XML, and cells that hold a date in ISO 8601.
 * Such a cell becomes a formula's text.
 */
final class StrictWorkbook {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";
    private static final String USUAL = "http://schemas.openxmlformats.org/";
    private static final Pattern DATE_CELL = Pattern.compile("(<(?:\\w{1,20}:)?c\\s[^<>]{0,200}?\\bt=[\"'])d(?=[\"'])");
    private static final int PIECE_BYTES = 64 * 1024;

    private StrictWorkbook() {}

    static boolean needsRespelling(Archive archive) throws IOException {
        boolean[] found = {false};
        for (ZipArchiveEntry part : archive.files()) {
            if (!found[0]) {
                inPieces(archive, part, xml -> found[0] |= xml.contains(STRICT) || mayHoldDates(xml));
            }
        }
        return found[0];
    }

    static byte[] respelt(Archive archive) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (ZipArchiveEntry part : archive.files()) {
                zip.putNextEntry(new ZipEntry(part.getName()));
                inPieces(archive, part, xml -> zip.write(respelt(xml).getBytes(ISO_8859_1)));
            }
        }
        return bytes.toByteArray();
    }

    private static String respelt(String xml) {
        String usual = xml.replace(STRICT + "officeDocument/relationships", USUAL + "officeDocument/2006/relationships")
                .replace(STRICT + "spreadsheetml/main", USUAL + "spreadsheetml/2006/main");
        return mayHoldDates(usual) ? DATE_CELL.matcher(usual).replaceAll("$1str") : usual;
    }

    private static boolean mayHoldDates(String xml) {
        return xml.contains("t=\"d\"") || xml.contains("t='d'");
    }

    /** Hands a part over byte for character, cut between tags. */
    private static void inPieces(Archive archive, ZipArchiveEntry part, IOConsumer<String> taker) throws IOException {
        try (InputStream in = archive.open(part)) {
            String rest = "";
            for (byte[] bytes = in.readNBytes(PIECE_BYTES); bytes.length > 0; bytes = in.readNBytes(PIECE_BYTES)) {
                String text = rest + new String(bytes, ISO_8859_1);
                int tag = text.lastIndexOf('<');
                int cut = tag > 0 ? tag : text.length();
                taker.accept(text.substring(0, cut));
                rest = text.substring(cut);
            }
            taker.accept(rest);
        }
    }
}
