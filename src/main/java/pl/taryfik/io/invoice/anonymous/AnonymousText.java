package pl.taryfik.io.invoice.anonymous;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.files.OutputFile;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.page.Line;
import pl.taryfik.io.invoice.page.PlainText;
import pl.taryfik.io.invoice.reading.InvoiceReader;
import pl.taryfik.io.invoice.reading.Reading;

/**
 * An invoice's text, or its XML, without personal data.
 *
 * @param readsTheSame whether the reader makes of it just what it made of the original, be that a refusal
 */
public record AnonymousText(String text, boolean readsTheSame) {
    /** It tells such a file from the user's others, and has no word that the reader knows. */
    private static final String MARK = "Taryfik: tekst zanonimizowany";

    /** Masks a text as {@link InvoiceFiles#text} gives it, or as it was pasted. */
    public static AnonymousText of(String original, Catalog catalog) {
        Object read = outcome(original, catalog);
        String strict = masked(original, new Masking(catalog, false));
        if (outcome(strict, catalog).equals(read)) {
            return new AnonymousText(strict, true);
        }
        // More is kept only where that is what makes the invoice read as it did.
        String lenient = masked(original, new Masking(catalog, true));
        return outcome(lenient, catalog).equals(read)
                ? new AnonymousText(lenient, true)
                : new AnonymousText(strict, false);
    }

    private static String masked(String original, Masking masking) {
        if (InvoiceFiles.isXml(original)) {
            return "<!-- " + MARK + " -->\n" + Markup.masked(original.substring(original.indexOf('<')), masking);
        }
        List<String> lines = PlainText.lines(original).stream()
                .map(Line::text)
                .filter(line -> !line.equals(MARK))
                .toList();
        if (lines.isEmpty()) {
            throw InputException.missing("pages.no-text");
        }
        InvoiceReader.checkSize(lines.size(), 0);
        return MARK + "\n" + String.join("\n", masking.lines(lines)) + "\n";
    }

    private static Object outcome(String text, Catalog catalog) {
        try {
            return InvoiceFiles.readText(text, catalog).stream()
                    .map(Reading::invoice)
                    .toList();
        } catch (InputException refusal) {
            return refusal.reason();
        }
    }

    public String extension() {
        return InvoiceFiles.isXml(text) ? "xml" : "txt";
    }

    /** Replaces no other file than an earlier text of this kind, and none of the inputs. */
    public static void write(String text, Path file, Collection<Path> inputs) {
        new OutputFile(
                        file,
                        Message.of("anonymous.kind"),
                        old -> OutputFile.start(old).contains(MARK))
                .sparing(inputs)
                .write(out ->
                        out.write(text.replace("\n", System.lineSeparator()).getBytes(StandardCharsets.UTF_8)));
    }
}
