package pl.taryfik.io.invoice.anonymous;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import pl.taryfik.io.invoice.anonymous.Piece.Kind;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** Cuts a line into pieces that, joined, give it back. */
final class Pieces {
    private static final String DAY = "(?:0?[1-9]|[12]\\d|3[01])";
    private static final String MONTH = "(?:0[1-9]|1[0-2])";
    private static final String DATE = "(?:20\\d\\d[-./]" + MONTH + "[-./]" + DAY + "|" + DAY + "[-./]" + MONTH
            + "[-./](?:20)?\\d\\d|" + MONTH + "/20\\d\\d)(?!\\d|,\\d)";

    private static final Pattern CHUNK = Pattern.compile(
            "(?<code>(?<![^\\s:])[^\\s@:]++@\\S++|(?i:https?://|www\\.)\\S++|(?<!\\d)\\d\\d(?: \\d{4}){6}(?!\\d))"
                    + "|(?<point>(?<![\\d,.])590(?:[ -]?\\d){15}(?![.,]?\\d))"
                    + "|(?:[^\\s:;()\\[\\]|\"<>≤≥=+,]++|(?<=\\d),(?=\\d)){1,40}+");

    /** A word may have a question mark or any odd character for a Polish letter. */
    private static final Pattern PART = Pattern.compile("(?<date>(?:" + DAY + "\\." + MONTH + "\\.?-)?" + DATE
            + "(?:[-–]" + DATE + ")?)"
            + "|(?<figure>(?:[1-9]\\d?0[01]-[1-9]\\d?00|\\d{1,3}(?:\\.\\d{3}){1,2},\\d{1,8}|\\d{1,3}(?:,\\d{3}){1,2}\\.\\d\\d"
            + "|\\d{1,7}[.,]\\d{1,8})(?![.,]?\\d))"
            + "|(?<whole>\\d[\\d.,]*(?<=\\d))"
            + "|(?<word>" + Masks.LETTER + "(?:" + Masks.LETTER + "|\\?)*+)");

    private static final Pattern JOINED = Pattern.compile("[-/\\\\_#.]++");

    /** Capitals that would be known words on their own, but mark a series beside digits. "3F" is for phases. */
    private static final Pattern SERIES = Pattern.compile("(?!F$|MW|KW)\\p{Lu}{1,2}");

    private final Vocabulary vocabulary;
    private final List<Piece> pieces = new ArrayList<>();

    private Pieces(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    static List<Piece> of(String line, Vocabulary vocabulary) {
        Pieces cut = new Pieces(vocabulary);
        Matcher chunk = CHUNK.matcher(line);
        int end = 0;
        while (chunk.find()) {
            cut.add(new Piece(Kind.GAP, line.substring(end, chunk.start())));
            if (chunk.group("code") != null || chunk.group("point") != null) {
                cut.add(new Piece(chunk.group("code") == null ? Kind.POINT : Kind.CODE, chunk.group()));
            } else {
                cut.addChunk(chunk.group());
            }
            end = chunk.end();
        }
        cut.add(new Piece(Kind.GAP, line.substring(end)));
        return cut.pieces;
    }

    static String shown(List<Piece> pieces) {
        return pieces.stream().map(piece -> piece.shown).collect(Collectors.joining());
    }

    private void add(Piece piece) {
        int last = pieces.size() - 1;
        if (piece.kind == Kind.GAP && last >= 0 && pieces.get(last).kind == Kind.GAP) {
            pieces.set(last, new Piece(Kind.GAP, pieces.get(last).text + piece.text));
        } else if (!piece.text.isEmpty()) {
            pieces.add(piece);
        }
    }

    private void addChunk(String chunk) {
        String core = chunk.endsWith(".") ? chunk.substring(0, chunk.length() - 1) : chunk;
        List<Piece> parts = parts(core);
        if (core.chars().noneMatch(Character::isDigit)) {
            parts.forEach(this::add);
        } else if (vocabulary.knowsSymbol(core)) {
            add(new Piece(Kind.FIGURE, core));
        } else if (core.length() >= 16 && Phrase.of(core).pointNumber().equalsIgnoreCase(core)) {
            add(new Piece(Kind.POINT, core));
        } else if (isCode(parts)) {
            add(new Piece(Kind.CODE, core));
        } else {
            parts.forEach(this::add);
        }
        add(new Piece(Kind.GAP, chunk.substring(core.length())));
    }

    private static List<Piece> parts(String chunk) {
        List<Piece> parts = new ArrayList<>();
        Matcher part = PART.matcher(chunk);
        int end = 0;
        while (part.find()) {
            if (part.start() > end) {
                parts.add(between(chunk.substring(end, part.start())));
            }
            Kind kind = part.group("date") != null
                    ? Kind.DATE
                    : part.group("figure") != null ? Kind.FIGURE : part.group("whole") != null ? Kind.WHOLE : Kind.WORD;
            parts.add(new Piece(kind, part.group()));
            end = part.end();
        }
        if (end < chunk.length()) {
            parts.add(between(chunk.substring(end)));
        }
        return parts;
    }

    /** Digits of other scripts are no punctuation. */
    private static Piece between(String text) {
        return new Piece(text.chars().anyMatch(Character::isDigit) ? Kind.CODE : Kind.GAP, text);
    }

    /** A figure may have a unit or a word stuck to it. Unknown letters, slashes and dashes between digits make a code. */
    private boolean isCode(List<Piece> parts) {
        for (int place = 0; place < parts.size(); place++) {
            Piece part = parts.get(place);
            boolean afterDigits = place > 0 && parts.get(place - 1).kind != Kind.WORD;
            boolean beforeDigits = place + 1 < parts.size() && parts.get(place + 1).kind != Kind.WORD;
            boolean joins = part.kind == Kind.GAP
                    && JOINED.matcher(part.text).matches()
                    && ((afterDigits && beforeDigits) || (part.text.contains("/") && (afterDigits || beforeDigits)));
            boolean foreign = part.kind == Kind.WORD
                    && (!vocabulary.knows(part.text)
                            || SERIES.matcher(part.text).matches());
            if (joins || foreign) {
                return true;
            }
        }
        return false;
    }
}
