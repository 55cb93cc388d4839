package pl.taryfik.cases.input;

import java.util.List;
import java.util.function.Supplier;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.text.Texts;

/**
 * An input as it was asked.
 *
 * @param text what is typed
 * @param picks what a list offers; worked out only when it is shown
 */
public record Question(Input<?> input, String text, Supplier<List<Pick>> picks) {
    /** The pick or the flag that holds: the typed one, or else the default. */
    public String value() {
        return text.isBlank() ? input.fallbackText() : text;
    }

    /** Whether it takes an answer, as a note or a heading does not. */
    public boolean answerable() {
        return input.look() != Input.Look.NOTE && input.look() != Input.Look.HEADING;
    }

    /** The answer that holds, which must be readable, as it is read out to a person. */
    public String inWords(Texts texts) {
        Object read = input.read(value());
        return switch (input.kind()) {
            case NUMBER -> (texts.of(read) + " " + texts.of(input.measure())).strip();
            case DATE, TEXT -> texts.of(read);
            case FLAG, CHOICE ->
                texts.of(picks.get().stream()
                        .filter(pick -> pick.value().equalsIgnoreCase(Spelling.tidy(value())))
                        .map(Pick::label)
                        .findFirst()
                        .orElse(read));
        };
    }
}
