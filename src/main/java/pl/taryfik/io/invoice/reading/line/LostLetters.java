package pl.taryfik.io.invoice.reading.line;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.calc.core.Spelling;

/** Puts back the Polish letters that a font or a wrong encoding took from the words that invoices are read by. */
final class LostLetters {
    private static final String POLISH = "ąćęłńóśźż";
    /** A stand-in, or the one to three characters that the letter's bytes give in another encoding. */
    private static final String GARBLED = "[?_#]{1,2}|[^\\x00-\\x7F" + POLISH + "][^\\x00-\\x7F]{0,2}";

    private static final List<String> WORDS = Words.DATA.polishWords().stream()
            .sorted(Comparator.comparingInt(String::length).reversed())
            .toList();
    private static final Pattern ANY = Pattern.compile(
            WORDS.stream()
                    .map(LostLetters::pattern)
                    .collect(Collectors.joining(")|(", "(?<!\\p{L})(?=[^ \\d])(?:(", "))")),
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);

    /** Without its second letter, the currency's sign is a word of its own, so it is mended only beside a figure. */
    private static final Pattern ZLOTY =
            Pattern.compile("(?<=[\\d(\\[] ?)z(?:" + GARBLED + ")(?!\\p{L})|(?<=,\\d\\d )z(?![\\p{L}/]| \\p{L})");

    private LostLetters() {}

    static String mended(String text) {
        String words = ANY.matcher(text).replaceAll(found -> Matcher.quoteReplacement(mended(found)));
        return ZLOTY.matcher(words).replaceAll("zł");
    }

    private static String mended(MatchResult found) {
        String word = IntStream.range(0, WORDS.size())
                .filter(index -> found.group(index + 1) != null)
                .mapToObj(index -> WORDS.get(index).replace("-", ""))
                .findFirst()
                .orElseThrow();
        if (Spelling.fold(word).equals(Spelling.fold(found.group()))
                && found.group().length() == word.length()) {
            return found.group();
        }
        boolean capital = isPolish(word.charAt(0))
                ? found.start() == 0
                : Character.isUpperCase(found.group().charAt(0));
        return capital ? word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1) : word;
    }

    /** A word that ends in a hyphen is a stem. */
    private static String pattern(String entry) {
        String word = entry.replace("-", "");
        StringBuilder pattern = new StringBuilder();
        for (int place = 0; place < word.length(); place++) {
            String letter = word.substring(place, place + 1);
            boolean inside = word.substring(place).chars().anyMatch(each -> !isPolish(each));
            pattern.append(
                    isPolish(letter.charAt(0))
                            ? "(?:[" + letter + Spelling.fold(letter) + "]|" + GARBLED + (inside ? "| {1,2})?" : ")?")
                            : letter);
        }
        return pattern + (entry.endsWith("-") ? "" : "(?!\\p{L})");
    }

    private static boolean isPolish(int letter) {
        return POLISH.indexOf(letter) >= 0;
    }
}
