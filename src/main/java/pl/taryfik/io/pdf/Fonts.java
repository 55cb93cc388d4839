package pl.taryfik.io.pdf;

import java.io.IOException;
import java.util.IdentityHashMap;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.jspecify.annotations.Nullable;

/** The fonts of one document. Each is loaded once. */
final class Fonts {
    static {
        FontMappers.set(new StandInFont());
    }

    private final Budget budget;
    private final COSDictionary helvetica = new COSDictionary();
    private final IdentityHashMap<COSDictionary, Typeface> byDictionary = new IdentityHashMap<>();
    private final IdentityHashMap<PDFont, Typeface> byFont = new IdentityHashMap<>();

    Fonts(Budget budget) {
        this.budget = budget;
        helvetica.setItem(COSName.SUBTYPE, COSName.TYPE1);
        helvetica.setName(COSName.BASE_FONT, "Helvetica");
        helvetica.setItem(COSName.ENCODING, COSName.WIN_ANSI_ENCODING);
    }

    /** A font that the page names and never defines is Helvetica, as in PDF viewers. */
    PDFont load(@Nullable COSDictionary dictionary) throws IOException {
        return typeface(dictionary == null ? helvetica : dictionary).font();
    }

    /** Of a font that {@link #load} gave, or of the Helvetica that PDFBox uses when a page sets none. */
    Typeface typeface(PDFont font) throws IOException {
        Typeface known = byFont.get(font);
        return known == null ? typeface(helvetica) : known;
    }

    private Typeface typeface(COSDictionary dictionary) throws IOException {
        Typeface known = byDictionary.get(dictionary);
        if (known == null) {
            budget.spend(Limit.FONTS, 1);
            known = new Typeface(new FontSource(dictionary, budget));
            byDictionary.put(dictionary, known);
            byFont.put(known.font(), known);
        }
        return known;
    }
}
