package pl.taryfik.io.pdf;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.CmapTable;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Stands in for every font whose own program is absent, with the one font that PDFBox carries. PDFBox's own mapper
 * scans the system's fonts and writes a cache in the user's home.
 */
final class StandInFont implements FontMapper {
    /** The name to give a font whose glyphs are numbered in its own way, so that no letter is guessed from a number. */
    static final String WITHOUT_LETTERS = "StandInWithoutLetters";

    private final TrueTypeFont font = liberationSans();
    private final TrueTypeFont withoutLetters = liberationSans();

    StandInFont() {
        withoutLetters.getTableMap().remove(CmapTable.TAG);
    }

    private static TrueTypeFont liberationSans() {
        try (InputStream in =
                FontMapper.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            byte[] program = requireNonNull(in).readAllBytes();
            TrueTypeTables.hideUnneeded(program);
            return new TTFParser().parse(new RandomAccessReadBuffer(program));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
        return new FontMapping<>(font, false);
    }

    @Override
    public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo system) {
        return new CIDFontMapping(null, WITHOUT_LETTERS.equals(name) ? withoutLetters : font, false);
    }
}
