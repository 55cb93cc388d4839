package pl.taryfik.cases.invoice;

import pl.taryfik.cases.Case;
import pl.taryfik.cases.input.Edits;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.PageInputs;

/** Remembers which of a case's values an invoice's rates gave it, so that the verdict can say so. */
final class Inferred {
    private Inferred() {}

    /** Marks the value that the case now has. */
    static Edits mark(Case held, Input<?> input) {
        return Edits.of(markOf(input), held.find(input).map(Input::written).orElse(null));
    }

    /** A value that the user has changed since is no longer inferred. */
    static boolean holds(Case held, Input<?> input) {
        return held.has(input) && mark(held, input).equals(Edits.of(markOf(input), held.text(markOf(input))));
    }

    private static Input<String> markOf(Input<?> input) {
        return PageInputs.INFERRED.of(input.id());
    }
}
