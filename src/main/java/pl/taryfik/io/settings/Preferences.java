package pl.taryfik.io.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.text.Language;

/**
 * What is remembered between starts.
 *
 * @param language null until the user picks one, so that the system's is followed
 * @param recent the cases last opened or saved, newest first
 * @param tariffs null before the first start
 * @param marketPrices the last Crk typed, by the id of the tariff
 */
public record Preferences(
        @Nullable Language language,
        boolean dark,
        @Nullable Frame frame,
        List<Path> recent,
        @Nullable LastTariffs tariffs,
        Map<String, String> marketPrices) {
    public static final Preferences DEFAULT = new Preferences(null, false, null, List.of(), null, Map.of());

    private static final int MOST_RECENT = 10;

    /** Where the window stood when it was not maximized. */
    public record Frame(int x, int y, int width, int height, boolean maximized) {}

    public Preferences {
        recent = recent.stream().distinct().limit(MOST_RECENT).toList();
    }

    public Preferences withLanguage(Language chosen) {
        return new Preferences(chosen, dark, frame, recent, tariffs, marketPrices);
    }

    public Preferences withDark(boolean chosen) {
        return new Preferences(language, chosen, frame, recent, tariffs, marketPrices);
    }

    public Preferences withFrame(Frame last) {
        return new Preferences(language, dark, last, recent, tariffs, marketPrices);
    }

    public Preferences withRecent(List<Path> files) {
        return new Preferences(language, dark, frame, files, tariffs, marketPrices);
    }

    public Preferences withTariffs(LastTariffs last) {
        return new Preferences(language, dark, frame, recent, last, marketPrices);
    }

    public Preferences withMarketPrices(Map<String, String> typed) {
        Map<String, String> all = new TreeMap<>(marketPrices);
        all.putAll(typed);
        return new Preferences(language, dark, frame, recent, tariffs, all);
    }

    public Preferences using(Path file) {
        return withRecent(Stream.concat(Stream.of(file), recent.stream()).toList());
    }

    public Preferences forgetting(Path file) {
        return withRecent(recent.stream().filter(other -> !other.equals(file)).toList());
    }
}
