package pl.taryfik.cases.input;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;

/**
 * The values of some inputs, each read once. A value keeps the text that it was read from, so that writing it back does
 * not respell it, and so that a text which cannot be read stops only the result that needs it.
 */
public final class Values {
    private final SortedMap<String, String> texts;

    /** Lacks the texts that cannot be read. */
    private final Map<String, Object> read;

    private Values(SortedMap<String, String> texts, Map<String, Object> read) {
        this.texts = texts;
        this.read = read;
    }

    /** {@code inputs} finds the input of a key. */
    public static Values read(Map<String, String> texts, Function<String, Optional<Input<?>>> inputs) {
        Values values = new Values(new TreeMap<>(texts), new HashMap<>());
        texts.forEach((key, text) -> inputs.apply(key).ifPresent(input -> values.take(input, text)));
        return values;
    }

    private void take(Input<?> input, String text) {
        try {
            read.put(input.key(), input.value(text));
        } catch (InputException e) {
            // Whatever asks for this input is told the reason.
            read.remove(input.key());
        }
    }

    /** What a form or a saved file holds for these values, by key. */
    public SortedMap<String, String> written() {
        return Collections.unmodifiableSortedMap(texts);
    }

    Map<String, Object> readable() {
        return read;
    }

    /** Null where none is given. Throws where its text cannot be read. */
    public <T> @Nullable T get(Input<T> input) {
        String text = texts.getOrDefault(input.key(), "");
        return text.isBlank() ? null : find(input).orElseGet(() -> input.value(text));
    }

    /** Empty where none is given, or where it cannot be read. */
    public <T> Optional<T> find(Input<T> input) {
        return Optional.ofNullable(read.get(input.key())).map(input::cast);
    }

    /** Whether it is given, or any of its items is. */
    public boolean has(Input<?> input) {
        return !texts.getOrDefault(input.key(), "").isBlank() || !items(input).isEmpty();
    }

    /** The items that are given, such as its zones. */
    public List<String> items(Input<?> input) {
        String prefix = input.key("");
        return texts.subMap(prefix, prefix + Character.MAX_VALUE).entrySet().stream()
                .filter(entry -> !entry.getValue().isBlank())
                .map(entry -> entry.getKey().substring(prefix.length()))
                .toList();
    }

    /** The input for each thing, such as a month, by which its values are given before they are by zone. */
    public <T> List<Input<T>> parts(Input<T> input) {
        return items(input).stream()
                .map(item -> item.split("\\.", 2)[0])
                .distinct()
                .map(input::of)
                .toList();
    }

    /** A value that its input would refuse from a user is refused from code too, when it is asked for. */
    public Values with(Edits edits) {
        Values changed = new Values(new TreeMap<>(texts), new HashMap<>(read));
        edits.forEach((input, text) -> {
            if (text.isEmpty()) {
                changed.texts.remove(input.key());
                changed.read.remove(input.key());
            } else {
                changed.texts.put(input.key(), text);
                changed.take(input, text);
            }
        });
        return changed;
    }

    /** With the others' values in place of its own. */
    public Values overlaidBy(Values others) {
        Values both = new Values(new TreeMap<>(texts), new HashMap<>(read));
        both.texts.putAll(others.texts);
        both.read.keySet().removeAll(others.texts.keySet());
        both.read.putAll(others.read);
        return both;
    }

    public Values retaining(Predicate<String> keys) {
        Values kept = new Values(new TreeMap<>(texts), new HashMap<>(read));
        kept.texts.keySet().removeIf(keys.negate());
        kept.read.keySet().retainAll(kept.texts.keySet());
        return kept;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Values values && texts.equals(values.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return texts.toString();
    }
}
