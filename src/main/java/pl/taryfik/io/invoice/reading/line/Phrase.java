package pl.taryfik.io.invoice.reading.line;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.invoice.page.Line;

/** A line of an invoice, in tokens. Where it is a priced row it has its figures and its own label. */
public final class Phrase {
    private static final int MAX_LENGTH = 1000;
    private static final int MAX_JOINS = 4;
    private static final int MAX_NUMBERS = 20;
    private static final int MAX_WORDS_OF_HEADING = 24;
    private static final int MAX_WORDS_BEFORE_STOP = 4;
    private static final Pattern STOP = Pattern.compile("(?<![ \\d]r)[.!]$");
    private static final Pattern DASH = Pattern.compile("− ?|[‐-―﹣－]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}]");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");

    private final String text;
    private final List<Token> tokens;
    private final String folded;
    private final boolean given;
    private final Map<Cue, Boolean> said = new EnumMap<>(Cue.class);
    private @Nullable Figures figures;
    private String label;

    private Phrase(String source, boolean dotGroups, boolean given) {
        stopIfCancelled();
        String cut = INVISIBLE
                .matcher(source.substring(0, Math.min(source.length(), MAX_LENGTH)))
                .replaceAll("");
        String spaced = SPACE.matcher(DASH.matcher(cut.replace("\t", "  ")).replaceAll("-"))
                .replaceAll(" ")
                .strip();
        this.text = MonthNames.inFigures(LostLetters.mended(spaced));
        this.tokens = Token.split(text, dotGroups);
        this.folded = fold(tokens);
        this.given = given;
        this.label = text;
    }

    /** A printed line, which is a row if its figures say so. */
    public static Phrase printed(String text, boolean dotGroups) {
        Phrase phrase = unread(text, dotGroups);
        ColumnOrders.read(phrase, dotGroups).ifPresent(found -> {
            phrase.figures = found.figures();
            phrase.label = found.label();
        });
        return phrase;
    }

    /** A printed line in which no row has been sought. */
    static Phrase unread(String text, boolean dotGroups) {
        return new Phrase(text, dotGroups, false);
    }

    /** Running text that is no row. */
    public static Phrase of(String text) {
        return new Phrase(text, true, false);
    }

    /** The cells of a data file, in which a dot is the decimal mark. */
    public static Phrase of(List<String> cells) {
        return printed(new Line(cells).text(), false);
    }

    /** A row whose source says which figure is which. */
    public static Phrase row(String label, Figures figures) {
        Phrase phrase = new Phrase(label, true, true);
        phrase.figures = figures;
        return phrase;
    }

    /** The same line on an invoice whose prices hold VAT. With no rate of VAT it cannot be read. */
    public Phrase withGrossPrices() {
        if (figures == null) {
            return this;
        }
        Phrase gross = Phrase.of(text);
        if (figures.vatPercent() != null) {
            gross.label = label;
            gross.figures = figures.asGross();
        }
        return gross;
    }

    private static void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    public static String fold(List<Token> tokens) {
        return tokens.stream()
                .map(Token::folded)
                .filter(each -> !each.isEmpty())
                .collect(Collectors.joining(" "));
    }

    public boolean says(Cue cue) {
        stopIfCancelled();
        return said.computeIfAbsent(cue, key -> Words.says(folded, key));
    }

    /** The tokens after a cue, with thousands joined; none where the line lacks the cue. */
    public List<Token> after(Cue cue) {
        Matcher found = Words.matcher(cue, folded);
        if (!found.find()) {
            return List.of();
        }
        int first = 0;
        for (int offset = 0; offset < found.end() && first < tokens.size(); first++) {
            int length = tokens.get(first).folded().length();
            offset += length == 0 ? 0 : length + 1;
        }
        return joined(tokens.subList(first, tokens.size()), 0);
    }

    /** The likeliest reading of its tokens. */
    public List<Token> plain() {
        return joined(tokens, 0);
    }

    /** Each way to read its spaces and dots as marks of thousands or not, the likeliest first. */
    public List<List<Token>> variants() {
        int joins = (int) IntStream.range(1, tokens.size())
                .filter(index -> mayPart(tokens, index))
                .count();
        List<List<Token>> variants = new ArrayList<>();
        if (tokens.stream().filter(Token::isNumber).count() > MAX_NUMBERS) {
            return List.of(plain());
        }
        for (int parted = 0; parted < 1 << Math.min(joins, MAX_JOINS); parted++) {
            variants.add(joined(tokens, parted));
        }
        if (tokens.stream().anyMatch(Token::isDotted)) {
            List.copyOf(variants)
                    .forEach(each ->
                            variants.add(each.stream().map(Token::otherDot).toList()));
        }
        return variants;
    }

    // No figure starts with a zero and has more digits.
    private static boolean mayPart(List<Token> tokens, int index) {
        return tokens.get(index).mayContinue(tokens.get(index - 1))
                && !tokens.get(index).text().startsWith("0");
    }

    /** @param parted a bit for each space that may be a mark of thousands, set where it is not */
    private static List<Token> joined(List<Token> tokens, int parted) {
        List<Token> joined = new ArrayList<>();
        int bits = parted;
        for (int index = 0; index < tokens.size(); index++) {
            boolean joins = index > 0 && tokens.get(index).mayContinue(tokens.get(index - 1));
            if (joins && mayPart(tokens, index)) {
                joins = (bits & 1) == 0;
                bits >>= 1;
            }
            joined.add(joins ? joined.remove(joined.size() - 1).joinedWith(tokens.get(index)) : tokens.get(index));
        }
        return joined;
    }

    /** Where a cue starts among its words, or past their end. */
    public int placeOf(Cue cue) {
        Matcher found = Words.matcher(cue, folded);
        return found.find() ? found.start() : folded.length();
    }

    public String text() {
        return text;
    }

    public String folded() {
        return folded;
    }

    public List<Token> tokens() {
        return tokens;
    }

    public String label() {
        return label;
    }

    public @Nullable Figures figures() {
        return figures;
    }

    public boolean isGiven() {
        return given;
    }

    /** Whether it has a quantity, a price and an amount. */
    public boolean isRow() {
        return figures != null && figures.itemised();
    }

    public boolean hasMoney() {
        return figures != null || tokens.stream().anyMatch(Token::isMoney);
    }

    public boolean hasWords() {
        return tokens.stream().anyMatch(Token::isWord);
    }

    /** Whether it is running text, and so no heading or label. */
    public boolean isSentence() {
        long words = tokens.stream().filter(Token::isWord).count();
        return words > MAX_WORDS_OF_HEADING
                || (words > MAX_WORDS_BEFORE_STOP && STOP.matcher(text).find());
    }

    public List<LocalDate> dates() {
        return tokens.stream().map(Token::date).filter(Objects::nonNull).toList();
    }

    /** The number of the delivery point that it names, or an empty string. */
    public String pointNumber() {
        Matcher found = Words.matcher(Cue.POINT_NUMBER, folded);
        return found.find() ? found.group().toUpperCase(Locale.ROOT) : "";
    }
}
