package pl.taryfik.io.invoice;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;
import pl.taryfik.io.meter.table.Decoding;
import pl.taryfik.io.pdf.Pdf;

/** What a file is, by its first bytes. */
enum FileKind {
    PDF,
    XML,
    TEXT,
    PICTURE,
    ARCHIVE,
    OTHER;

    /** JPEG, PNG, GIF, TIFF in both byte orders, WebP, BMP, and HEIC or AVIF. */
    private static final Pattern PICTURES = Pattern.compile(
            "\\xFF\\xD8\\xFF|\\x89PNG|GIF8[79]a|II\\*\\x00|MM\\x00\\*|RIFF.{4}WEBP|BM.{4}\\x00{4}|.{4}ftyp(hei|hev|mif1|msf1|avif)",
            Pattern.DOTALL);

    private static final Pattern MARKUP = Pattern.compile("[\\s\\uFEFF]*+<[?!\\p{L}]");
    private static final String POLISH = "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ";
    private static final char UNDECODED = 0xFFFD;
    private static final int HEAD_BYTES = 4096;

    static FileKind of(byte[] bytes) {
        byte[] head = Arrays.copyOf(bytes, Math.min(bytes.length, HEAD_BYTES));
        String raw = new String(head, StandardCharsets.ISO_8859_1);
        if (PICTURES.matcher(raw).lookingAt()) {
            return PICTURE;
        } else if (raw.startsWith("PK\3\4")) {
            return ARCHIVE;
        } else if (Pdf.isPdf(head)) {
            return PDF;
        }
        String text = text(head);
        if (isMarkup(text)) {
            return XML;
        }
        return text.chars().filter(c -> c < ' ' && !Character.isWhitespace(c)).count() * 20 > text.length()
                ? OTHER
                : TEXT;
    }

    static boolean isMarkup(String text) {
        return MARKUP.matcher(text).lookingAt();
    }

    /** One stray byte must not turn all the Polish letters of a UTF-8 text into pairs of a code page's. */
    static String text(byte[] bytes) {
        Charset charset = Decoding.charset(bytes);
        if (!charset.name().startsWith("UTF")) {
            String utf8 = new String(bytes, StandardCharsets.UTF_8);
            if (utf8.chars().filter(c -> POLISH.indexOf(c) >= 0).count()
                    > utf8.chars().filter(c -> c == UNDECODED).count()) {
                return utf8;
            }
        }
        return new String(bytes, charset);
    }
}
