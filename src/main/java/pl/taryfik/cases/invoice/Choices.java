package pl.taryfik.cases.invoice;

import java.util.List;
import java.util.stream.Stream;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;

/**
 * The values that some inputs may have.
 *
 * @param ways every combination of them, the first choices first
 */
record Choices(List<Input<?>> inputs, List<Edits> ways) {
    static final Choices NONE = new Choices(List.of(), List.of(Edits.NONE));

    <T> Choices and(Input<T> input, List<T> values) {
        return and(input, values.stream().map(value -> Edits.of(input, value)));
    }

    /** First without the flag, then with it. */
    Choices andFlag(Input<YesOrNo> flag) {
        return and(flag, Stream.of(Edits.flag(flag, false), Edits.flag(flag, true)));
    }

    private Choices and(Input<?> input, Stream<Edits> edits) {
        List<Edits> each = edits.toList();
        return new Choices(
                Stream.concat(inputs.stream(), Stream.of(input)).toList(),
                ways.stream().flatMap(way -> each.stream().map(way::and)).toList());
    }
}
