package pl.taryfik.io.pdf;

import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.font.encoding.GlyphList;
import org.apache.pdfbox.pdmodel.font.encoding.SymbolEncoding;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.text.Letters;

/** What one font says of its glyphs: which letters they are, and how they are sized. */
final class Typeface {
    private static final Charset POLISH_WINDOWS = Charset.forName("windows-1250");

    /** Ź in windows-1250. WinAnsi has nothing there, and PDFBox calls every such code a bullet. */
    private static final int CAPITAL_Z_ACUTE = 0x8F;

    private static final int PRIVATE_PAGE = 0xF0;

    private final FontSource source;
    private final PDFont font;
    private final boolean fixedPitch;
    private final float scale;
    private final Map<Integer, String> texts = new HashMap<>();
    private @Nullable PDFont withProgram;

    Typeface(FontSource source) throws IOException {
        this.source = source;
        font = source.load(source.needsProgram());
        fixedPitch = isFixedPitch(font, source.name());
        scale = scale(font);
    }

    PDFont font() {
        return font;
    }

    boolean isFixedPitch() {
        return fixedPitch;
    }

    /** Few fonts say so themselves, but only a typewriter's comma is as wide as its zero. */
    private static boolean isFixedPitch(PDFont font, String name) throws IOException {
        if (font instanceof PDSimpleFont && ",".equals(font.toUnicode(','))) {
            return font.getWidth(',') > 0 && font.getWidth(',') == font.getWidth('0');
        }
        return (font.getFontDescriptor() != null && font.getFontDescriptor().isFixedPitch())
                || name.contains("Courier");
    }

    /** The size of the type when the font is set at size 1. */
    float scale() {
        return scale;
    }

    /** A font drawn by the PDF itself has units of its own, and a letter is about half an em wide. */
    private static float scale(PDFont font) {
        float ems = font instanceof PDType3Font
                ? Math.abs(2 * font.getAverageFontWidth() * font.getFontMatrix().getScaleX())
                : 1;
        return ems > 2 || (ems > 0 && ems < 0.5) ? ems : 1;
    }

    /** The letters that a code stands for, or {@link Letters#UNKNOWN}. */
    String text(int code) throws IOException {
        String text = texts.get(code);
        if (text == null) {
            String found = font instanceof PDSimpleFont ? simpleText(code) : compositeText(code);
            // A soft hyphen that is drawn is a hyphen or a minus: some fonts give both the same shape.
            text = found == null
                    ? Letters.UNKNOWN
                    : Letters.plain(ofSymbolFont(found).replace('\u00AD', '-'));
            texts.put(code, text);
        }
        return text;
    }

    /** Word processors give the Symbol font's signs, a minus among them, private characters that end in their codes. */
    private String ofSymbolFont(String text) {
        if (text.length() != 1
                || text.charAt(0) >> Byte.SIZE != PRIVATE_PAGE
                || !source.name().contains("Symbol")) {
            return text;
        }
        String sign = GlyphList.getAdobeGlyphList().toUnicode(SymbolEncoding.INSTANCE.getName(text.charAt(0) & 0xFF));
        return sign == null ? text : sign;
    }

    /** Where a font names no letter at all for a code, the code is usually the letter's own. */
    private @Nullable String simpleText(int code) {
        String named = font.toUnicode(code);
        boolean unnamed = named == null || (code == CAPITAL_Z_ACUTE && named.equals("•"));
        return unnamed && (code == ' ' || (code > ' ' && !source.hasLetterMap()))
                ? new String(new byte[] {(byte) code}, POLISH_WINDOWS)
                : named;
    }

    /** The embedded program's own table of characters is the last place to look. */
    private @Nullable String compositeText(int code) throws IOException {
        String named = font.toUnicode(code);
        if (named != null || !source.hasProgram()) {
            return named;
        }
        if (withProgram == null) {
            withProgram = source.load(true);
        }
        return withProgram.toUnicode(code);
    }
}
