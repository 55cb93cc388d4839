package pl.taryfik.cases.input;

import java.util.List;
import java.util.function.Supplier;

/**
 * An input as it was asked.
 *
 * @param text what is typed
 * @param picks what a list offers; worked out only when it is shown
 */
public record Question(Input input, String text, Supplier<List<Pick>> picks) {
    /** The pick or the flag that holds: the typed one, or else the default. */
    public String value() {
        return text.isBlank() ? input.fallbackText() : text;
    }
}
