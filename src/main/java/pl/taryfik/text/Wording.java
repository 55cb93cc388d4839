package pl.taryfik.text;

/** Words that are put together once the language is known. */
@FunctionalInterface
public interface Wording {
    String in(Texts texts);
}
