package pl.taryfik.calc.core;

/** Something that the reader of a result should know about it. */
public record Notice(Level level, Message message) {
    /** Whether the result may differ from a real invoice, or is merely explained. */
    public enum Level {
        WARNING,
        INFO
    }

    public static Notice warning(String key, Object... arguments) {
        return new Notice(Level.WARNING, Message.of(key, arguments));
    }

    public static Notice info(String key, Object... arguments) {
        return new Notice(Level.INFO, Message.of(key, arguments));
    }
}
