package pl.taryfik.io.invoice.anonymous;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Words;

/**
 * The words that may stay: the reader's own, the zones' names, and those of {@code ordinary-words.json}. A stem counts
 * only with one of the listed endings, since a surname can begin like a charge.
 */
final class Vocabulary {
    /**
     * The file. The lists from {@code months} on are without accents.
     *
     * @param numbering words that an identifying number follows
     * @param naming those of them after which even a date identifies
     * @param streets words that a street's name follows
     * @param parties words that a name or an address follows
     */
    record Data(
            List<String> endings,
            List<String> stems,
            List<String> words,
            List<String> months,
            List<String> numbering,
            List<String> naming,
            List<String> streets,
            List<String> parties) {}

    static final Data DATA = Json.bundled("common/ordinary-words.json", Data.class);

    private static final JsonNode READERS = Json.bundled("common/invoice-words.json", JsonNode.class);
    private static final Pattern SYNTAX = Pattern.compile("\\\\[a-zA-Z]|\\[[^]]*+]");
    private static final Pattern LETTERS = Pattern.compile("\\p{L}{2,}+");
    private static final Pattern NOT_ASCII = Pattern.compile("[^a-zA-Z0-9]++");
    private static final int LEAST_STEM = 4;
    private static final int LONGEST_WORD = 40;

    private final Set<String> words = new HashSet<>();
    private final Set<String> stems = new HashSet<>();
    private final Set<String> readersStems = new HashSet<>();
    private final Set<String> endings = new HashSet<>(Set.of(""));

    Vocabulary(Catalog catalog) {
        List<String> readers = new ArrayList<>();
        collect(READERS, readers);
        catalog.sharedZones().forEach(zone -> {
            readers.add(zone.name().pl());
            readers.addAll(zone.spellings());
        });
        readers.stream()
                // A pattern's optional letter may be there.
                .flatMap(text -> Stream.of(text, text.replace("?", "")))
                .flatMap(text ->
                        LETTERS.matcher(SYNTAX.matcher(text).replaceAll(" ")).results())
                .map(MatchResult::group)
                .map(Spelling::joined)
                .forEach(word -> (word.length() < LEAST_STEM ? words : readersStems).add(word));
        stems.addAll(readersStems);
        Stream.of(DATA.words(), DATA.numbering(), DATA.streets(), DATA.parties())
                .flatMap(List::stream)
                .forEach(word -> add(word, words));
        DATA.stems().forEach(stem -> add(stem, stems));
        DATA.endings().forEach(ending -> endings.addAll(List.of(Spelling.joined(ending), bare(ending))));
    }

    private static void collect(JsonNode node, List<String> texts) {
        if (node.isTextual()) {
            texts.add(node.asText());
        }
        node.forEach(child -> collect(child, texts));
    }

    private static void add(String word, Set<String> known) {
        known.add(Spelling.joined(word));
        if (bare(word).length() >= LEAST_STEM - 1) {
            known.add(bare(word));
        }
    }

    /** Without its Polish letters, which a PDF may lose or garble. */
    private static String bare(String word) {
        return NOT_ASCII.matcher(word).replaceAll("").toLowerCase(Locale.ROOT);
    }

    static boolean isIn(List<String> some, String word) {
        return some.contains(Spelling.joined(word));
    }

    boolean knows(String word) {
        return word.length() <= LONGEST_WORD
                && (isInflected(Spelling.joined(word))
                        || (bare(word).length() >= LEAST_STEM - 1 && isInflected(bare(word)))
                        || Words.unit(word) != null)
                // A word in another alphabet would fold to the few Latin letters that it has.
                && bare(word).length() * 4 >= word.length();
    }

    /** For a word with digits: a group's symbol, or a zone's. */
    boolean knowsSymbol(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return words.contains(lower) || Words.says(lower, Cue.GROUP_SYMBOL);
    }

    private boolean isInflected(String word) {
        return words.contains(word)
                || IntStream.rangeClosed(1, word.length())
                        .anyMatch(
                                end -> stems.contains(word.substring(0, end)) && endings.contains(word.substring(end)));
    }

    /** The longest start of a word that the reader looks for, or an empty string. */
    String readersPart(String word) {
        for (int end = Math.min(word.length(), LONGEST_WORD); end >= LEAST_STEM; end--) {
            if (readersStems.contains(Spelling.joined(word.substring(0, end)))) {
                return word.substring(0, end);
            }
        }
        return "";
    }
}
