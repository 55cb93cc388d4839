package pl.taryfik.io.invoice.ksef;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import pl.taryfik.calc.core.InputException;

/** Decodes XML by its first bytes or its declaration. The JDK's parser would print a wrong byte's fault itself. */
final class XmlText {
    private static final Pattern DECLARED = Pattern.compile("\\s*<\\?xml[^>]*?encoding\\s*=\\s*[\"']([\\w.:-]+)");
    private static final Pattern LEAD = Pattern.compile("^[\\uFEFF\\s]+");
    private static final int HEAD = 200;

    private XmlText() {}

    static String decode(byte[] xml) {
        try {
            String text = charset(new String(xml, 0, Math.min(xml.length, HEAD), StandardCharsets.ISO_8859_1))
                    .newDecoder()
                    .decode(ByteBuffer.wrap(xml))
                    .toString();
            return LEAD.matcher(text).replaceFirst("");
        } catch (CharacterCodingException | IllegalArgumentException e) {
            throw InputException.damaged("reading.encoding");
        }
    }

    private static Charset charset(String head) {
        if (head.startsWith("\0\0") || head.startsWith("\0\0", 2)) {
            return Charset.forName(head.startsWith("\0") ? "UTF-32BE" : "UTF-32LE");
        }
        if (head.startsWith("þÿ") || head.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        if (head.startsWith("ÿþ") || head.startsWith("\0", 1)) {
            return StandardCharsets.UTF_16LE;
        }
        Matcher declared = DECLARED.matcher(head);
        // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
        return declared.lookingAt()
                        && !declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
                ? Charset.forName(declared.group(1))
                : StandardCharsets.UTF_8;
    }
}
