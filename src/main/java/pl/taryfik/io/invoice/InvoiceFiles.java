package pl.taryfik.io.invoice;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.files.SafeFiles;
import pl.taryfik.io.invoice.ksef.Ksef;
import pl.taryfik.io.invoice.page.Line;
import pl.taryfik.io.invoice.page.PdfText;
import pl.taryfik.io.invoice.page.PlainText;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.pdf.Limit;

/** Reads an invoice from a file or from pasted text: one reading for each delivery point. */
public final class InvoiceFiles {
    private static final int SNIFFED_BYTES = 16 * 1024;

    private static final Pattern KSEF = Pattern.compile("crd\\.gov\\.pl/wzor|<(\\w++:)?Faktura\\b");

    /** No meter or price file has three of these. */
    private static final Pattern INVOICE_WORD =
            Pattern.compile("faktur|do zap.aty|netto|brutto|\\bvat\\b|op.ata|abonament|sieciow|jako.ciow|kogeneracyjn");

    private static final Pattern DECLARATION = Pattern.compile("^<\\?xml[^>]*+>");

    private InvoiceFiles() {}

    /**
     * Goes by the file's content, whatever its name. Throws {@link CancellationException} once interrupted.
     *
     * @param password empty for none; it is kept nowhere
     * @param progress is told the part done, from 0 to 1
     */
    public static List<Reading> read(Path file, String password, Catalog catalog, DoubleConsumer progress) {
        List<Reading> readings = readText(text(file, password, progress), catalog);
        progress.accept(1);
        return readings;
    }

    /** The file's text, or its XML, whether or not it can be read as an invoice.  */
    public static String text(Path file, String password, DoubleConsumer progress) {
        byte[] bytes = bytes(file);
        return switch (FileKind.of(bytes)) {
            case PDF ->
                PdfText.lines(bytes, password, progress).stream()
                        .map(Line::text)
                        .collect(Collectors.joining("\n"));
            case XML -> Ksef.text(bytes);
            case TEXT -> FileKind.text(bytes);
            case PICTURE -> throw InputException.unsupported("pages.picture");
            case ARCHIVE -> throw InputException.unsupported("pages.archive");
            case OTHER -> throw InputException.unsupported("pages.other-kind");
        };
    }

    public static boolean isXml(String text) {
        return FileKind.isMarkup(text);
    }

    private static byte[] bytes(Path file) {
        byte[] bytes;
        try {
            bytes = SafeFiles.read(file, Limit.FILE_MEGABYTES);
        } finally {
            // An interrupted read fails as an unreadable file does.
            Limit.stopIfInterrupted();
        }
        if (bytes.length == 0) {
            throw InputException.missing("pages.empty");
        }
        return bytes;
    }

    /** Reads an invoice's text, or the XML of a KSeF invoice. */
    public static List<Reading> readText(String pasted, Catalog catalog) {
        if (FileKind.isMarkup(pasted)) {
            // The text is decoded already, so the encoding that it declares no longer holds.
            String xml =
                    DECLARATION.matcher(pasted.substring(pasted.indexOf('<'))).replaceFirst("");
            return Ksef.read(xml.getBytes(StandardCharsets.UTF_8), catalog);
        }
        List<Line> lines = PlainText.lines(pasted);
        if (lines.isEmpty()) {
            throw InputException.missing("pages.no-text");
        }
        return InvoiceReader.read(lines, catalog);
    }

    /** Tells an invoice, or a picture that may be one, from a meter or price file, by its first bytes. */
    public static boolean isInvoice(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        } else if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pdf")) {
            // Even an empty or unreadable one, so that it is refused as an invoice.
            return true;
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(SNIFFED_BYTES);
            return switch (FileKind.of(head)) {
                case PDF, PICTURE -> true;
                case XML -> KSEF.matcher(FileKind.text(head)).find();
                case TEXT -> hasInvoiceWords(FileKind.text(head));
                case ARCHIVE, OTHER -> false;
            };
        } catch (IOException e) {
            return false;
        }
    }

    /** A saved case or a tariff has such words too, but is JSON. */
    private static boolean hasInvoiceWords(String text) {
        String words = PlainText.lines(text).stream()
                .map(Line::text)
                .collect(Collectors.joining("\n"))
                .toLowerCase(Locale.ROOT);
        return !words.startsWith("{")
                && !words.startsWith("[")
                && INVOICE_WORD
                                .matcher(words)
                                .results()
                                .map(MatchResult::group)
                                .distinct()
                                .count()
                        >= 3;
    }

    /** The folder's files that {@link #isInvoice} takes, by name. Hidden files and subfolders are left out. */
    public static List<Path> inFolder(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> Files.isRegularFile(file)
                            && !String.valueOf(file.getFileName()).startsWith("."))
                    .filter(InvoiceFiles::isInvoice)
                    .sorted(Comparator.comparing(Path::toString, String.CASE_INSENSITIVE_ORDER)
                            .thenComparing(Path::toString))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw InputException.failed("pages.folder", folder.toString());
        }
    }
}
