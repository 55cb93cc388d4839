package pl.taryfik.io.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** The files that a statement can be, each known again by the mark that its writer leaves. */
public enum StatementFormat implements Identified {
    PDF,
    XLSX,
    CSV;

    static final String CREATOR = "Taryfik";

    private static final int MARKED_BYTES = 1 << 20;

    public OutputFile at(Path file) {
        return new OutputFile(
                file,
                Message.of("file.kind." + id()),
                switch (this) {
                    case PDF -> StatementFormat::isOwnPdf;
                    case XLSX -> StatementFormat::isOwnWorkbook;
                    case CSV -> StatementFormat::isOwnTable;
                });
    }

    // The creator is named near the end. Signing or annotating appends a second end, and makes the file the user's.
    private static boolean isOwnPdf(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Math.max(0, Files.size(file) - MARKED_BYTES));
            String end = marked(in);
            return OutputFile.start(file).startsWith("%PDF-")
                    && end.contains("/Creator(" + CREATOR + ")")
                    && end.indexOf("%%EOF") == end.lastIndexOf("%%EOF");
        }
    }

    private static boolean isOwnWorkbook(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            ZipEntry about = zip.getEntry("docProps/app.xml");
            return about != null && marked(zip.getInputStream(about)).contains("<Application>" + CREATOR + "<");
        } catch (ZipException e) {
            return false;
        }
    }

    private static boolean isOwnTable(Path file) throws IOException {
        String start = OutputFile.start(file);
        return Stream.of(Language.values())
                .anyMatch(language ->
                        start.startsWith("\ufeff" + Texts.in(language).get("report.title") + "\r\n"));
    }

    private static String marked(InputStream in) throws IOException {
        return new String(in.readNBytes(MARKED_BYTES), StandardCharsets.ISO_8859_1);
    }
}
