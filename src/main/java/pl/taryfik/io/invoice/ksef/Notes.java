package pl.taryfik.io.invoice.ksef;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** Deals out the notes, {@code DodatkowyOpis}, to the whole invoice, to its delivery points and to its rows. */
final class Notes {
    private final Map<String, List<Element>> byRow;
    private final Map<String, List<Phrase>> byPoint = new LinkedHashMap<>();
    private final List<Phrase> common = new ArrayList<>();
    private final boolean ambiguous;

    Notes(Element invoice) {
        this.byRow = invoice.all("DodatkowyOpis").stream()
                .collect(Collectors.groupingBy(note -> note.text("NrWiersza"), HashMap::new, Collectors.toList()));
        // A note on a forecast is no heading for the rows, unless it says what the invoice is.
        List<Phrase> general = take("").stream()
                .filter(note -> !note.says(Cue.FORECAST_HEADING) || note.says(Cue.FORECAST_TITLE))
                .toList();
        boolean several = points(general.stream()) > 1;
        List<Phrase> owner = common;
        for (Phrase note : general) {
            if (several && !note.pointNumber().isEmpty()) {
                owner = byPoint.computeIfAbsent(note.pointNumber(), point -> new ArrayList<>());
            }
            owner.add(note);
        }
        this.ambiguous = several
                && Stream.of(Cue.GROUP, Cue.PERIOD, Cue.POWER)
                        .anyMatch(cue ->
                                says(common, cue) && byPoint.values().stream().anyMatch(own -> says(own, cue)));
    }

    static long points(Stream<Phrase> lines) {
        return lines.map(Phrase::pointNumber)
                .filter(number -> !number.isEmpty())
                .distinct()
                .count();
    }

    private static boolean says(List<Phrase> lines, Cue cue) {
        return lines.stream().anyMatch(line -> line.says(cue));
    }

    private List<Phrase> take(String row) {
        return Attachment.notes(requireNonNullElse(byRow.remove(row), List.of()), "Klucz", "Wartosc");
    }

    /** The notes that go before a row: those of its point, when it is the first to name it, and its own. */
    List<Phrase> before(Item item) {
        List<Phrase> own = new ArrayList<>(take(item.source().text("NrWierszaFa")));
        Phrase index = Phrase.of(item.source().text("Indeks"));
        if (!index.pointNumber().isEmpty()) {
            own.add(index);
        }
        own.sort(Comparator.comparing(
                note -> !note.says(Cue.POINT) && note.pointNumber().isEmpty()));
        List<Phrase> notes = new ArrayList<>();
        Stream.concat(Stream.of(item.label()), own.stream())
                .forEach(line -> notes.addAll(requireNonNullElse(byPoint.remove(line.pointNumber()), List.of())));
        notes.addAll(own);
        return notes;
    }

    /** What no row has taken. */
    List<Phrase> rest() {
        return Stream.concat(common.stream(), byPoint.values().stream().flatMap(List::stream))
                .toList();
    }

    /** Whether a point's facts may stand before its number as well as after it, so that their owner is unknown. */
    boolean isAmbiguous() {
        return ambiguous;
    }
}
