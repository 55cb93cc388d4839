package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDFontFactory;
import org.jspecify.annotations.Nullable;

/**
 * A font's dictionary in the file. PDFBox is given a copy of it whose streams are unpacked and measured. The embedded
 * program is the costly part and most fonts name their letters without it, so the copy may leave it out.
 */
final class FontSource {
    private static final List<COSName> PROGRAMS = List.of(COSName.FONT_FILE, COSName.FONT_FILE2, COSName.FONT_FILE3);
    private static final Pattern RANGES = Pattern.compile("beginbfrange(.*?)(?:endbfrange|\\z)", Pattern.DOTALL);
    private static final Pattern RANGE =
            Pattern.compile("<(\\p{XDigit}{1,8})>\\s*+<(\\p{XDigit}{1,8})>\\s*+(?:<[^<>]*+>|\\[[^\\[\\]]*+])");
    private static final int BYTES_PER_CODE = 12;

    private final COSDictionary font;

    /** Describes the glyphs: the descendant of a composite font, or else the font itself. */
    private final COSDictionary glyphs;

    private final COSDictionary descriptor;
    private final boolean composite;
    private final Budget budget;

    FontSource(COSDictionary font, Budget budget) {
        this.font = font;
        this.budget = budget;
        List<@Nullable COSBase> descendants = Streams.oneOrMany(font.getDictionaryObject(COSName.DESCENDANT_FONTS));
        COSDictionary descendant =
                !descendants.isEmpty() && descendants.get(0) instanceof COSDictionary first ? first : null;
        composite = descendant != null;
        glyphs = descendant == null ? font : descendant;
        descriptor = glyphs.getDictionaryObject(COSName.FONT_DESC) instanceof COSDictionary found
                ? found
                : new COSDictionary();
    }

    String name() {
        return font.getNameAsString(COSName.BASE_FONT, "");
    }

    boolean hasProgram() {
        return PROGRAMS.stream().anyMatch(descriptor::containsKey);
    }

    boolean hasLetterMap() {
        return font.containsKey(COSName.TO_UNICODE);
    }

    /** Whether PDFBox would guess the letters or the widths of a simple font that lacked its program. */
    boolean needsProgram() {
        COSBase encoding = font.getDictionaryObject(COSName.ENCODING);
        boolean encoded = encoding instanceof COSName
                || (encoding instanceof COSDictionary changed && changed.containsKey(COSName.BASE_ENCODING));
        boolean widthsInProgram = !font.containsKey(COSName.WIDTHS) && descriptor.containsKey(COSName.FONT_FILE2);
        return !composite && hasProgram() && (widthsInProgram || !(encoded || hasLetterMap()));
    }

    PDFont load(boolean withProgram) throws IOException {
        COSDictionary copy = new COSDictionary(font);
        for (COSName key : List.of(COSName.TO_UNICODE, COSName.ENCODING)) {
            if (font.getDictionaryObject(key) instanceof COSStream map) {
                copy.setItem(key, characterMap(map));
            }
        }
        COSDictionary glyphsCopy = composite ? new COSDictionary(glyphs) : copy;
        countWidths(glyphs.getCOSArray(COSName.W));
        // Vertical metrics and glyphs drawn by the PDF itself are not needed, and PDFBox reads them without bound.
        List.of(COSName.W2, COSName.CHAR_PROCS, COSName.CID_TO_GID_MAP).forEach(glyphsCopy::removeItem);
        if (hasProgram()) {
            glyphsCopy.setItem(COSName.FONT_DESC, descriptor(withProgram));
        }
        if (withProgram && glyphs.getDictionaryObject(COSName.CID_TO_GID_MAP) instanceof COSStream map) {
            glyphsCopy.setItem(COSName.CID_TO_GID_MAP, Streams.of(Streams.unpacked(map, budget)));
        }
        if (composite) {
            if (hasProgram()) {
                glyphsCopy.setName(COSName.BASE_FONT, StandInFont.WITHOUT_LETTERS);
            }
            copy.removeItem(COSName.FONT_DESC);
            copy.setItem(COSName.DESCENDANT_FONTS, new COSArray(List.of(glyphsCopy)));
        }
        return PDFontFactory.createFont(copy);
    }

    private COSDictionary descriptor(boolean withProgram) throws IOException {
        COSDictionary copy = new COSDictionary(descriptor);
        for (COSName key : PROGRAMS) {
            copy.removeItem(key);
            if (withProgram && descriptor.getDictionaryObject(key) instanceof COSStream packed) {
                byte[] bytes = Streams.unpacked(packed, budget);
                TrueTypeTables.hideUnneeded(bytes);
                TrueTypeTables.countCodes(bytes, budget);
                COSStream program = Streams.of(bytes);
                List.of(COSName.SUBTYPE, COSName.LENGTH1, COSName.LENGTH2)
                        .forEach(entry -> program.setItem(entry, packed.getItem(entry)));
                copy.setItem(key, program);
            }
        }
        return copy;
    }

    /** PDFBox spells out each range of a character map, and a few bytes can name millions of codes. */
    private COSStream characterMap(COSStream packed) throws IOException {
        byte[] bytes = Streams.unpacked(packed, budget);
        budget.spend(Limit.FONT_CODES, bytes.length / BYTES_PER_CODE);
        RANGES.matcher(new String(bytes, ISO_8859_1))
                .results()
                .flatMap(section -> RANGE.matcher(section.group(1)).results())
                .forEach(range -> budget.spend(
                        Limit.FONT_CODES,
                        Math.abs(Long.parseLong(range.group(2), 16) - Long.parseLong(range.group(1), 16))));
        return Streams.of(bytes);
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
                        Streams.oneOrMany(widths.getObject(index + 1)).size());
                index += 2;
            }
        }
    }
}
