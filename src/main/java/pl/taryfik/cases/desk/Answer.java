package pl.taryfik.cases.desk;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.text.Wording;

/** What a form comes to. */
public sealed interface Answer permits Quote, Answer.Listed, Answer.Waiting {
    /**
     * A decision.
     *
     * @param search whether the entries are only candidates, among which the user has yet to choose
     * @param onEnter the change to the case that it leaves no doubt about; may be empty
     */
    record Listed(
            Message verdict, List<Entry> entries, List<Notice> notices, boolean search, Map<String, String> onEnter)
            implements Answer {}

    /** What the form is waiting for, or with a {@code cause} what is wrong with it. */
    record Waiting(Message reason, @Nullable InputException cause) implements Answer {
        public static Waiting on(String key, Object... arguments) {
            return new Waiting(Message.of(key, arguments), null);
        }

        static Waiting because(InputException cause) {
            return new Waiting(cause.reason(), cause);
        }

        public boolean fault() {
            return cause != null;
        }

        /** For a caller that cannot wait for the rest. */
        public InputException refusal() {
            return cause == null ? new InputException(FaultKind.MISSING, "", reason) : cause.markedAt("");
        }
    }

    /** One row of a decision; {@code change} puts it in the case, and is empty where it cannot be taken. */
    record Entry(String id, Wording title, Wording detail, Standing standing, Map<String, String> change) {}

    /** Whether an entry's conditions are met. */
    enum Standing implements Identified {
        OPEN,
        UNDECIDED,
        CLOSED
    }
}
