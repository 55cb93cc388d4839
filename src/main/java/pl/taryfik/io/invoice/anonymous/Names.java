package pl.taryfik.io.invoice.anonymous;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.io.invoice.anonymous.Piece.Kind;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Words;
import pl.taryfik.io.invoice.reading.line.Zones;

/** Hides the words of a line that are not known, and known words where they are part of a name or an address. */
record Names(List<Piece> line, Vocabulary vocabulary, Zones zones, UnaryOperator<String> mask) {
    private static final Pattern POSTCODE = Pattern.compile("\\d\\d-\\d{3}");
    private static final Pattern YEAR = Pattern.compile("20\\d\\d");
    private static final int LONGEST_NAME = 4;
    private static final int MAX_PIECES_WEIGHED = 200;

    /** @param lenient whether an unknown word keeps the stem by which the reader knows it */
    void hide(boolean lenient, boolean underParty) {
        for (int place = 0; place < line.size(); place++) {
            Piece piece = line.get(place);
            if (piece.kind == Kind.WORD && !vocabulary.knows(piece.text) && !isMonthOfYear(place)) {
                String stem = lenient && !isBesideName(place) ? vocabulary.readersPart(piece.text) : "";
                piece.shown = stem.isEmpty() ? mask.apply(piece.text) : stem + Masks.word(" ");
            }
        }
        if (underParty) {
            line.stream().filter(Piece::isCapitalised).forEach(piece -> hideIfUnread(piece, false));
        }
        for (int place = 0; place < line.size(); place++) {
            Piece piece = line.get(place);
            if (isStreet(place)) {
                hideStreet(place);
            } else if (isParty(piece) || POSTCODE.matcher(piece.text).matches()) {
                cellAfter(place).stream()
                        .filter(each -> each.kind == Kind.WORD)
                        .forEach(word -> hideIfUnread(word, false));
            } else if (piece.isCapitalised() && isBesideName(place)) {
                hideIfUnread(piece, true);
            }
        }
    }

    /** Whether it ends in a heading such as "Nabywca", whose name must be on the next line. */
    boolean announcesParty() {
        return line.stream().anyMatch(Names::isParty)
                && line.stream()
                        .allMatch(piece -> piece.kind == Kind.GAP || (piece.kind == Kind.WORD && !piece.isHidden()));
    }

    private static boolean isParty(Piece piece) {
        return piece.isCapitalised() && Vocabulary.isIn(Vocabulary.DATA.parties(), piece.text);
    }

    /** Months are surnames and streets too. */
    private boolean isMonthOfYear(int place) {
        return place + 2 < line.size()
                && YEAR.matcher(line.get(place + 2).text).matches()
                && Vocabulary.isIn(Vocabulary.DATA.months(), line.get(place).text);
    }

    private boolean isBesideName(int place) {
        return IntStream.of(-1, 1)
                .filter(side -> place + 2 * side >= 0 && place + 2 * side < line.size())
                .filter(side -> line.get(place + side).isSpace()
                        || line.get(place + side).text.equals("-"))
                .mapToObj(side -> line.get(place + 2 * side))
                .anyMatch(other -> other.isCapitalised() && !vocabulary.knows(other.text));
    }

    private boolean isStreet(int place) {
        return line.get(place).kind == Kind.WORD
                && (place == 0 || !line.get(place - 1).text.equals("."))
                && place + 2 < line.size()
                && !line.get(place + 1).partsCells()
                && Vocabulary.isIn(Vocabulary.DATA.streets(), line.get(place).text);
    }

    /** Up to the house's number, whatever the words would mean to the reader. */
    private void hideStreet(int place) {
        int words = 0;
        for (Piece piece : cellAfter(place)) {
            if (piece.kind == Kind.WORD) {
                piece.shown = mask.apply(piece.text);
                words++;
            }
            boolean ends = piece.kind == Kind.GAP ? piece.text.contains(",") : piece.kind != Kind.WORD;
            if (words == LONGEST_NAME || (words > 0 && ends)) {
                return;
            }
        }
    }

    /** The rest of the cell, or the next cell where this one has ended or ends in a colon. */
    private List<Piece> cellAfter(int place) {
        List<Piece> rest = new ArrayList<>();
        for (int next = place + 2; next < Math.min(line.size(), place + MAX_PIECES_WEIGHED); next++) {
            Piece piece = line.get(next);
            if (piece.partsCells() && !piece.text.startsWith(":")) {
                break;
            }
            rest.add(piece);
        }
        return rest;
    }

    /** Hides a known word if the reader makes the same of the line without it. */
    private void hideIfUnread(Piece word, boolean mayBeLabel) {
        if (word.isHidden() || Words.unit(word.text) != null || isMarker(word)) {
            return;
        }
        if (line.size() > MAX_PIECES_WEIGHED) {
            word.shown = mask.apply(word.text);
            return;
        }
        boolean priced = line.stream().anyMatch(piece -> piece.kind == Kind.FIGURE || piece.kind == Kind.DATE);
        if (priced && (word.text.length() == 1 || word.text.equals(Spelling.joined(word.text)))) {
            return;
        }
        List<Object> before = meaning(mayBeLabel || priced);
        word.shown = mask.apply(word.text);
        if (!meaning(mayBeLabel || priced).equals(before)) {
            word.shown = word.text;
        }
    }

    /** These tell what was hidden after them. */
    private static boolean isMarker(Piece word) {
        return Stream.of(Vocabulary.DATA.numbering(), Vocabulary.DATA.streets(), Vocabulary.DATA.parties())
                .anyMatch(words -> Vocabulary.isIn(words, word.text));
    }

    private List<Object> meaning(boolean withLabel) {
        Phrase phrase = Phrase.of(Pieces.shown(line));
        String folded = phrase.folded();
        return List.of(
                Stream.of(Cue.values()).filter(phrase::says).toList(),
                Stream.concat(Words.DATA.sellers().values().stream(), Words.DATA.operators().values().stream())
                        .filter(firm -> Words.matcher(firm, folded).find())
                        .toList(),
                withLabel ? List.of(Words.label(folded, null), zones.nameIn(folded)) : List.of());
    }
}
