package pl.taryfik.ui.desk;

import java.util.List;
import java.util.Map;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.fees.Fee;

/** What a form comes to. */
sealed interface Answer {
    /** An amount. */
    record Priced(Fee fee) implements Answer {}

    /** A decision; {@code onEnter} is the change to the case that it leaves no doubt about, if any. */
    record Listed(Message verdict, List<Entry> entries, List<Notice> notices, Map<String, String> onEnter)
            implements Answer {}

    /** What the form is waiting for, or with {@code fault} what is wrong with it. */
    record Waiting(Message reason, boolean fault) implements Answer {
        static Waiting on(String key, Object... arguments) {
            return new Waiting(Message.of(key, arguments), false);
        }
    }

    /** One row of a decision; {@code change} puts it in the case, and is empty where it cannot be taken. */
    record Entry(String title, String detail, boolean open, Map<String, String> change) {}
}
