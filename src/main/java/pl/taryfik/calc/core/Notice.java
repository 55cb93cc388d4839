package pl.taryfik.calc.core;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that the reader of a result should know about it.
 *
 * @param caveat the fact that it tells; null where it is only shown, and no code acts on it
 */
public record Notice(Level level, Message message, @Nullable Caveat caveat) {
    /** Whether the result may differ from a real invoice, or is merely explained. */
    public enum Level {
        WARNING,
        INFO
    }

    /** An unusual figure first, since all else may follow from it; then the other warnings. */
    public static final Comparator<Notice> WEIGHTIEST_FIRST =
            Comparator.comparing(Notice::level).thenComparing(notice -> !notice.doubtsAFigure());

    public Notice(Level level, Message message) {
        this(level, message, null);
    }

    /** Whether it tells one of these facts. */
    public boolean tells(Caveat... facts) {
        return caveat != null && List.of(facts).contains(caveat);
    }

    /** Whether it says that a figure is far from the usual ones. */
    public boolean doubtsAFigure() {
        return tells(Caveat.UNUSUAL_INPUT, Caveat.UNUSUAL_RATE, Caveat.UNUSUAL_FILE);
    }

    public static Notice warning(String key, Object... arguments) {
        return new Notice(Level.WARNING, Message.of(key, arguments));
    }

    public static Notice info(String key, Object... arguments) {
        return new Notice(Level.INFO, Message.of(key, arguments));
    }
}
