package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSString;
import pl.taryfik.calc.core.InputException;

/** What may open a locked PDF. */
final class Passwords {
    private static final Pattern LOCK = Pattern.compile("/Encrypt\\s*+(?:<<|\\d++\\s++\\d++\\s++R)");
    private static final Pattern BY_PASSWORD = Pattern.compile("/Standard\\b");

    private Passwords() {}

    /**
     * The strings to give PDFBox, starting with no password. For RC4 and AES-128 it takes a string's Latin-1 bytes. The
     * format asks for PDFDocEncoding, which has ł and ó but no other Polish letter, so writers also use their system's
     * code page or UTF-8.
     */
    static List<String> spellings(String password) {
        String typed = Normalizer.normalize(password, Normalizer.Form.NFC);
        Stream<String> encoded = Stream.of(
                        new COSString(typed).getBytes(),
                        typed.getBytes(Charset.forName("windows-1250")),
                        typed.getBytes(UTF_8))
                .map(bytes -> new String(bytes, ISO_8859_1));
        return Stream.concat(Stream.of("", password), encoded).distinct().toList();
    }

    /** PDFBox needs a further library even to say that it cannot open such a file. */
    static void refuseOtherLocks(byte[] file) {
        String text = new String(file, ISO_8859_1);
        if (LOCK.matcher(text).find() && !BY_PASSWORD.matcher(text).find()) {
            throw InputException.unsupported("pages.certificate");
        }
    }
}
