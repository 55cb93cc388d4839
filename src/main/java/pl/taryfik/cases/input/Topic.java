package pl.taryfik.cases.input;

import java.util.ArrayList;
import java.util.List;

/** The inputs that one class declares, and the section that they stand in unless they name another. */
public final class Topic {
    private final Section section;
    private final List<Input<?>> inputs = new ArrayList<>();

    public Topic(Section section) {
        this.section = section;
    }

    public <T> Input<T> add(Input<T> input) {
        Input<T> placed = input.section().equals(Section.ELSEWHERE) ? input.in(section) : input;
        inputs.add(placed);
        return placed;
    }

    public List<Input<?>> inputs() {
        return List.copyOf(inputs);
    }

    /** Whether any of its inputs is {@link Interview#given}. */
    public boolean givenIn(Interview in) {
        for (Input<?> input : inputs) {
            if (in.given(input)) {
                return true;
            }
        }
        return false;
    }
}
