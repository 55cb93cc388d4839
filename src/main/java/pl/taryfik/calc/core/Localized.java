package pl.taryfik.calc.core;

/** A text that data files carry in both languages. */
public record Localized(String pl, String en) {
    /** A text that has no translation, such as a user's own words. */
    public static Localized of(String text) {
        return new Localized(text, text);
    }
}
