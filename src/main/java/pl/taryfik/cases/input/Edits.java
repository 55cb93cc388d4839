package pl.taryfik.cases.input;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;

/** Typed values to give some inputs, as one step. Immutable: each method that adds to it gives a copy. */
public final class Edits {
    public static final Edits NONE = new Edits(Map.of());

    /** An empty text clears its input. */
    private final Map<Input<?>, String> texts;

    private Edits(Map<Input<?>, String> texts) {
        this.texts = texts;
    }

    /** A null value clears the input. */
    public static <T> Edits of(Input<T> input, @Nullable T value) {
        return new Edits(Map.of(input, value == null ? "" : Input.written(value)));
    }

    /** Sets a flag, or leaves it to its default. */
    public static Edits flag(Input<YesOrNo> flag, boolean set) {
        return of(flag, set ? YesOrNo.YES : null);
    }

    public <T> Edits and(Input<T> input, @Nullable T value) {
        return and(of(input, value));
    }

    /** With a figure for each of some zones. */
    public Edits byZone(Input<BigDecimal> input, Map<Zone, BigDecimal> figures) {
        return figures.entrySet().stream()
                .map(figure -> of(input.of(figure.getKey()), figure.getValue()))
                .reduce(this, Edits::and);
    }

    /** The later edits prevail. */
    public Edits and(Edits later) {
        Map<Input<?>, String> both = new HashMap<>(texts);
        both.putAll(later.texts);
        return new Edits(both);
    }

    public boolean touches(Input<?> input) {
        return texts.containsKey(input);
    }

    /** The same change to a form, by key. */
    public Map<String, String> written() {
        return texts.entrySet().stream()
                .collect(Collectors.toMap(edit -> edit.getKey().key(), Map.Entry::getValue));
    }

    void forEach(BiConsumer<Input<?>, String> action) {
        texts.forEach(action);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Edits edits && texts.equals(edits.texts);
    }

    @Override
    public int hashCode() {
        return texts.hashCode();
    }

    @Override
    public String toString() {
        return new TreeMap<>(written()).toString();
    }
}
