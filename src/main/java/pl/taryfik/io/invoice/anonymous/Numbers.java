package pl.taryfik.io.invoice.anonymous;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.io.invoice.anonymous.Piece.Kind;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Words;
import pl.taryfik.io.invoice.reading.line.Zones;

/**
 * Hides codes, and each whole number that nothing shows to be a quantity. Digits parted by single spaces are judged
 * together, since that is how telephones and accounts are printed.
 *
 * @param lenient whether a number of a reading's length stays on a line of figures, though no arithmetic explains it
 */
record Numbers(List<List<Piece>> lines, Zones zones, Masks masks, boolean lenient) {
    private static final Pattern THOUSANDS = Pattern.compile("\\d++|[1-9]\\d{0,2} \\d{3}");
    private static final Pattern YEAR_OR_BAND = Pattern.compile("20[0-3]\\d|500|1 ?200|2 ?800");
    private static final Pattern MONEY = Pattern.compile("(?i)zł|pln|eur");
    private static final Set<String> WITHIN_NUMBER = Set.of(" ", ") ", " (", " - ");
    private static final int SHORT = 2;
    private static final int MODEST = 4;
    private static final int LONGEST_READING = 6;
    private static final int LONGEST_QUANTITY = 8;
    private static final int WORDS_AFTER_HEADING = 3;
    private static final int LINES_AROUND = 2;
    private static final int CELLS_AROUND = 4;

    void hide(int index) {
        List<Piece> line = lines.get(index);
        Context context = context(index);
        int place = 0;
        while (place < line.size()) {
            Piece piece = line.get(place);
            int last = place;
            if (piece.kind == Kind.CODE) {
                piece.shown = isFraction(line, place) ? piece.text : masks.code(piece.text);
            } else if (piece.kind == Kind.POINT) {
                piece.shown = masks.point(piece.text);
            } else if (piece.kind == Kind.WHOLE) {
                while (continues(line, last)) {
                    last += 2;
                }
                hideRun(line, place, last, context);
            } else if (isDisguised(line, place)) {
                piece.shown = masks.digits(piece.text);
            }
            place = last + 1;
        }
    }

    /** @param figures whether the line is in a table of figures */
    private record Context(boolean figures, Arithmetic arithmetic) {}

    private Context context(int index) {
        List<Piece> line = lines.get(index);
        boolean bare = line.stream().noneMatch(piece -> piece.kind == Kind.WORD);
        int reach = bare ? CELLS_AROUND : LINES_AROUND;
        List<List<Piece>> around = lines.subList(Math.max(0, index - reach), Math.min(lines.size(), index + reach + 1));
        boolean counts = line.stream().anyMatch(piece -> piece.kind == Kind.WHOLE);
        boolean nearFigures = counts && around.stream().anyMatch(this::hasFigures);
        boolean figures =
                nearFigures && (hasFigures(line) || (bare && line.stream().anyMatch(Piece::partsCells)));
        return new Context(figures, new Arithmetic(line, nearFigures ? around : List.of(line)));
    }

    private boolean hasFigures(List<Piece> line) {
        return line.stream()
                        .anyMatch(piece -> piece.kind == Kind.DATE
                                || (piece.kind == Kind.FIGURE && Character.isDigit(piece.text.charAt(0)))
                                || (piece.kind == Kind.WORD && Words.unit(piece.text) != null))
                || !zones.nameIn(Phrase.of(Pieces.shown(line)).folded()).isEmpty();
    }

    private static boolean continues(List<Piece> line, int place) {
        return place + 2 < line.size()
                && WITHIN_NUMBER.contains(line.get(place + 1).text)
                && Stream.of(line.get(place), line.get(place + 2))
                        .allMatch(piece ->
                                piece.kind == Kind.WHOLE && piece.digits().length() <= LONGEST_READING);
    }

    private void hideRun(List<Piece> line, int first, int last, Context context) {
        List<Piece> run = new ArrayList<>(line.subList(first, last + 1));
        String text = Pieces.shown(run);
        run.removeIf(piece -> piece.kind == Kind.GAP);
        int digits = run.stream().mapToInt(piece -> piece.digits().length()).sum();
        int heading = wordsSinceHeading(line, first);
        boolean counted = THOUSANDS.matcher(text).matches()
                && digits <= (heading < 0 ? LONGEST_READING : MODEST + 1)
                && hasUnit(line, last);
        if (counted) {
            return;
        }
        boolean explained = run.stream().allMatch(piece -> piece.digits().length() <= LONGEST_QUANTITY)
                && (context.figures() || run.size() == 1)
                && context.arithmetic().explains(run);
        boolean stays;
        if (explained || (heading >= 0 && digits > 1) || isHouse(line, first, context)) {
            stays = explained;
        } else {
            stays = digits <= (context.figures() || lenient ? MODEST : SHORT)
                    || YEAR_OR_BAND.matcher(text).matches()
                    || (lenient && context.figures() && isLikeReadings(line, first, run));
        }
        List<Piece> hidden = !stays ? run : heading == 0 && digits > 1 ? run.subList(0, 1) : List.of();
        hidden.forEach(piece -> piece.shown = masks.digits(piece.text));
    }

    /** A meter's number often opens its line. */
    private static boolean isLikeReadings(List<Piece> line, int first, List<Piece> run) {
        return first > 0
                && run.stream().allMatch(piece -> piece.digits().length() <= LONGEST_READING)
                && (run.size() <= 2 || !line.get(first - 1).partsCells());
    }

    private static boolean hasUnit(List<Piece> line, int last) {
        return (last + 1 < line.size() && line.get(last + 1).text.strip().startsWith("%"))
                || IntStream.rangeClosed(last + 1, Math.min(last + 2, line.size() - 1))
                        .mapToObj(line::get)
                        .filter(piece -> piece.kind != Kind.GAP)
                        .limit(1)
                        .anyMatch(piece -> Words.unit(piece.text) != null
                                || MONEY.matcher(piece.text).matches());
    }

    /** How many words part a number from one such as "nr"; negative where there is none. */
    private static int wordsSinceHeading(List<Piece> line, int first) {
        int words = 0;
        for (int place = first - 1; place >= 0 && words <= WORDS_AFTER_HEADING; place--) {
            Piece piece = line.get(place);
            if (piece.kind == Kind.WORD) {
                if (Vocabulary.isIn(Vocabulary.DATA.numbering(), piece.text)) {
                    return words;
                }
                words++;
            } else if (piece.kind != Kind.GAP || (piece.partsCells() && words > 0)) {
                break;
            }
        }
        return -1;
    }

    /** A number next to a hidden name is a house's, unless the line is a table's and a cell parts them. */
    private static boolean isHouse(List<Piece> line, int first, Context context) {
        return first >= 2
                && line.get(first - 2).isHidden()
                && !line.get(first - 1).partsCells()
                && (!context.figures() || line.get(first - 2).isCapitalised());
    }

    /** A part of a month, as in "15/31 mc". */
    private static boolean isFraction(List<Piece> line, int place) {
        return line.get(place).text.matches("\\d\\d?/\\d\\d?") && hasUnit(line, place);
    }

    /** A date or a figure with a dot that is in fact a document's number, or a date of birth. */
    private static boolean isDisguised(List<Piece> line, int place) {
        Piece piece = line.get(place);
        boolean looksSo =
                piece.kind == Kind.DATE || (piece.kind == Kind.FIGURE && piece.text.matches("\\d++\\.\\d{3,}+"));
        return looksSo
                && place >= 2
                && !line.get(place - 1).partsCells()
                && wordsSinceHeading(line, place) >= 0
                && IntStream.of(place - 2, place - 4)
                        .filter(before -> before >= 0)
                        .anyMatch(before -> Vocabulary.isIn(Vocabulary.DATA.naming(), line.get(before).text));
    }
}
