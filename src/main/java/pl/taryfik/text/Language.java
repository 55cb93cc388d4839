package pl.taryfik.text;

import java.util.Locale;
import pl.taryfik.calc.core.Identified;

/** A language that the product speaks. */
public enum Language implements Identified {
    PL,
    EN;

    /** Polish on a Polish system, English on any other. */
    public static Language ofSystem() {
        return Locale.getDefault(Locale.Category.DISPLAY).getLanguage().equals("pl") ? PL : EN;
    }

    /** With a region, since that is what makes a week begin on Monday. */
    public Locale locale() {
        return this == PL ? Locale.forLanguageTag("pl-PL") : Locale.UK;
    }
}
