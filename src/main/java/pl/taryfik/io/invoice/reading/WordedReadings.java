package pl.taryfik.io.invoice.reading;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;

/** Reads a sentence that gives both readings of a register, but no use. */
final class WordedReadings {
    private WordedReadings() {}

    /** Whether a line calls one reading the opening and another the closing. */
    static boolean namesBoth(Phrase line) {
        return line.says(Cue.METER) && line.says(Cue.OPENING) && line.says(Cue.CLOSING);
    }

    static Optional<Register> register(Phrase line, Meter.Flow flow, @Nullable Zone zone, Advance.Scale scale) {
        List<Token> numbers = Meter.numbers(line.plain());
        int opening = line.placeOf(Cue.OPENING) < line.placeOf(Cue.CLOSING) ? 0 : 1;
        return numbers.size() == 2
                ? Register.between(
                        flow,
                        zone,
                        line.dates(),
                        numbers.get(opening).value(),
                        numbers.get(1 - opening).value(),
                        scale)
                : Optional.empty();
    }
}
