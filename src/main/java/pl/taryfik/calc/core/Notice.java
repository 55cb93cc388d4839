package pl.taryfik.calc.core;

import java.util.Comparator;

/** Something that the reader of a result should know about it. */
public record Notice(Level level, Message message) {
    /** Whether the result may differ from a real invoice, or is merely explained. */
    public enum Level {
        WARNING,
        INFO
    }

    /** An unusual figure first, since all else may follow from it; then the other warnings. */
    public static final Comparator<Notice> WEIGHTIEST_FIRST =
            Comparator.comparing(Notice::level).thenComparing(notice -> !notice.doubtsAFigure());

    /** Whether it words a {@link Doubt}; those have a message file of their own. */
    public boolean doubtsAFigure() {
        return message.key().startsWith("doubt.");
    }

    public static Notice warning(String key, Object... arguments) {
        return new Notice(Level.WARNING, Message.of(key, arguments));
    }

    public static Notice info(String key, Object... arguments) {
        return new Notice(Level.INFO, Message.of(key, arguments));
    }
}
