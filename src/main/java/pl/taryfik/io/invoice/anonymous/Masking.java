package pl.taryfik.io.invoice.anonymous;

import java.util.List;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Zones;
import pl.taryfik.io.pdf.Limit;

/** Masks the lines of one document. Lines and cells stay where they were. */
final class Masking {
    private final Vocabulary vocabulary;
    private final Zones zones;
    private final Masks masks = new Masks();
    private final boolean lenient;

    /** @param lenient whether to keep the stems of unknown words, and unexplained numbers in tables of figures */
    Masking(Catalog catalog, boolean lenient) {
        this.vocabulary = new Vocabulary(catalog);
        this.zones = new Zones(catalog, List.of());
        this.lenient = lenient;
    }

    List<String> lines(List<String> texts) {
        List<List<Piece>> lines =
                texts.stream().map(text -> Pieces.of(text, vocabulary)).toList();
        boolean underPoint = false;
        boolean underParty = false;
        for (int index = 0; index < lines.size(); index++) {
            Limit.stopIfInterrupted();
            boolean point = Phrase.of(texts.get(index)).says(Cue.POINT);
            Names names = new Names(
                    lines.get(index), vocabulary, zones, point || underPoint ? masks::distinctWord : Masks::word);
            names.hide(lenient, underParty);
            underPoint = point;
            underParty = names.announcesParty();
        }
        Numbers numbers = new Numbers(lines, zones, masks, lenient);
        for (int index = 0; index < lines.size(); index++) {
            Limit.stopIfInterrupted();
            numbers.hide(index);
        }
        return lines.stream().map(Pieces::shown).toList();
    }

    /** With nothing of it kept but its punctuation. */
    String whole(String text) {
        return masks.code(text.replace("@", " ").replace("www.", ""));
    }
}
