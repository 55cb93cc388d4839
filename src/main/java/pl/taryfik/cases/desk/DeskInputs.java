package pl.taryfik.cases.desk;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Pick;

/** Makes the desk's inputs, whose labels stand in its own message file. */
final class DeskInputs {
    private static final Set<Measure> POSITIVE = EnumSet.of(Measure.KW, Measure.AMPS, Measure.KV, Measure.FACTOR);

    private DeskInputs() {}

    static Input<?> number(String id, Measure measure) {
        Input<?> input = worded(Input.number(id, measure));
        return POSITIVE.contains(measure) ? input.aboveZero() : input;
    }

    /** How many times, days or hours; none where nothing is typed. */
    static Input<?> tally(String id, Object name, Measure measure) {
        return number(id, measure).labelled(name).shownAs(Input.Look.TALLY).orElse(BigDecimal.ZERO);
    }

    static Input<?> date(String id) {
        return worded(Input.date(id));
    }

    static Input<?> text(String id) {
        return worded(Input.text(id));
    }

    static Input<?> flag(String id) {
        return worded(Input.flag(id));
    }

    static Input<?> choice(String id) {
        return worded(Input.choice(id));
    }

    /** A pick among constants that the desk's own messages name. */
    static <T extends Identified> T pick(Interview in, Input<?> input, List<T> offered) {
        return in.pick(
                input, offered, each -> new Pick(each.id(), Message.of(input.message("choice") + "." + each.id())));
    }

    private static Input<?> worded(Input<?> input) {
        return input.wordedIn("desk");
    }
}
