package pl.taryfik.io.report;

import com.lowagie.text.Chunk;
import com.lowagie.text.Font;
import com.lowagie.text.Paragraph;
import com.lowagie.text.pdf.BaseFont;
import java.awt.Color;
import java.io.IOException;
import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Sets text in the Liberation Sans that OpenPDF carries, since the PDF base fonts lack Polish letters. */
final class PdfType {
    private static final String FILE = "font-fallback/LiberationSans-Regular.ttf";
    private static final Pattern SUBSCRIPT = Pattern.compile("[₀-₉]");

    /** Stands in for a character that the font lacks, which would otherwise vanish. */
    static final String MISSING = "□";

    private final BaseFont face;

    PdfType() throws IOException {
        this.face = BaseFont.createFont(FILE, BaseFont.IDENTITY_H, BaseFont.EMBEDDED);
    }

    Paragraph set(String text, Statement.Style style) {
        Font font = font(style.size, style);
        Paragraph paragraph = new Paragraph(style.size * 1.35f, "", font);
        String composed = Normalizer.normalize(text, Normalizer.Form.NFC);
        Matcher subscript = SUBSCRIPT.matcher(composed);
        int from = 0;
        // The font has no subscript digits, so they are ordinary ones, small and lowered.
        while (subscript.find()) {
            paragraph.add(new Chunk(printable(composed.substring(from, subscript.start())), font));
            paragraph.add(new Chunk(
                            Normalizer.normalize(subscript.group(), Normalizer.Form.NFKC),
                            font(style.size * 0.7f, style))
                    .setTextRise(-style.size * 0.18f));
            from = subscript.end();
        }
        paragraph.add(new Chunk(text.isEmpty() ? " " : printable(composed.substring(from)), font));
        return paragraph;
    }

    float width(String text, Statement.Style style) {
        return face.getWidthPoint(text, style.size);
    }

    Chunk swatch(int colour) {
        return new Chunk("■\u00a0", new Font(face, 11, Font.NORMAL, new Color(colour)));
    }

    private Font font(float size, Statement.Style style) {
        return new Font(face, size, style.bold ? Font.BOLD : Font.NORMAL, new Color(style.colour));
    }

    private String printable(String text) {
        return text.codePoints()
                .mapToObj(point -> Character.isWhitespace(point)
                        ? " "
                        : face.charExists(point) ? Character.toString(point) : MISSING)
                .collect(Collectors.joining());
    }
}
