package pl.taryfik.io.invoice.page;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.jspecify.annotations.Nullable;

/** A PDF's fonts, of which only the letters and widths are wanted. Each is loaded once, within the limits. */
final class PdfFonts {
    private static final Pattern RANGES = Pattern.compile("beginbfrange(.*?)(?:endbfrange|\\z)", Pattern.DOTALL);
    private static final Pattern RANGE =
            Pattern.compile("<(\\p{XDigit}{1,8})>\\s*+<(\\p{XDigit}{1,8})>\\s*+(?:<[^<>]*+>|\\[[^\\[\\]]*+])");
    private static final int BYTES_PER_CODE = 12;

    static {
        FontMappers.set(new OneFont());
    }

    private final Budget budget;
    private final IdentityHashMap<COSDictionary, PDFont> loaded = new IdentityHashMap<>();

    PdfFonts(Budget budget) {
        this.budget = budget;
    }

    PDFont of(COSDictionary font) throws IOException {
        PDFont known = loaded.get(font);
        if (known == null) {
            budget.spend(Limit.FONTS, 1);
            prepare(font);
            known = PDFontFactory.createFont(font);
            loaded.put(font, known);
        }
        return known;
    }

    private void prepare(COSDictionary font) {
        countCodes(font.getDictionaryObject(COSName.TO_UNICODE));
        countCodes(font.getDictionaryObject(COSName.ENCODING));
        List<@Nullable COSBase> descendants = PdfFile.oneOrMany(font.getDictionaryObject(COSName.DESCENDANT_FONTS));
        COSDictionary shapes =
                !descendants.isEmpty() && descendants.get(0) instanceof COSDictionary first ? first : font;
        countWidths(shapes.getCOSArray(COSName.W));
        // Outlines and vertical metrics are not needed, and PDFBox reads them with no bound on time or memory.
        List.of(COSName.W2, COSName.CID_TO_GID_MAP).forEach(shapes::removeItem);
        if (shapes.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary descriptor) {
            List.of(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3).forEach(descriptor::removeItem);
        }
        if (!descendants.isEmpty()) {
            font.removeItem(COSName.FONT_DESC);
        }
    }

    /** PDFBox spells out each range of a character map, and a few bytes can name millions of codes. */
    private void countCodes(@Nullable COSBase map) {
        if (map instanceof PdfStream stream) {
            String text = new String(stream.bytes(), StandardCharsets.ISO_8859_1);
            budget.spend(Limit.FONT_CODES, text.length() / BYTES_PER_CODE);
            RANGES.matcher(text)
                    .results()
                    .flatMap(section -> RANGE.matcher(section.group(1)).results())
                    .forEach(range -> budget.spend(
                            Limit.FONT_CODES,
                            Math.abs(Long.parseLong(range.group(2), 16) - Long.parseLong(range.group(1), 16))));
        }
    }

    /** An entry is a code with an array of widths, or two codes with the width of all between. */
    private void countWidths(@Nullable COSArray widths) {
        int index = 0;
        while (widths != null && index + 1 < widths.size()) {
            if (widths.getObject(index) instanceof COSNumber first
                    && widths.getObject(index + 1) instanceof COSNumber last) {
                budget.spend(Limit.FONT_CODES, Math.abs((long) last.intValue() - first.intValue()) + 1);
                index += 3;
            } else {
                budget.spend(
                        Limit.FONT_CODES,
                        PdfFile.oneOrMany(widths.getObject(index + 1)).size());
                index += 2;
            }
        }
    }

    /** Stands in for every font's outlines. PDFBox's own mapper scans the system's and writes a cache. */
    private static final class OneFont implements FontMapper {
        private final TrueTypeFont font;

        OneFont() {
            try (InputStream in = FontMapper.class.getResourceAsStream(
                    "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
                font = new TTFParser()
                        .parse(new RandomAccessReadBuffer(requireNonNull(in).readAllBytes()));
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
            return new CIDFontMapping(null, font, false);
        }
    }
}
