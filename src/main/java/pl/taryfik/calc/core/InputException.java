package pl.taryfik.calc.core;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Input that cannot be used. Its {@link #reason} is for people. Code goes by its {@link #kind}, by the {@link Subject}
 * that it {@link #concerns} and by its {@link #field}, so that rewording a message changes nothing else.
 *
 * <pre>{@code
 * throw InputException.missing("input.missing-phases", group).about(Subject.PHASES);
 * }</pre>
 */
public class InputException extends RuntimeException {
    private final FaultKind kind;
    private final String field;
    private final transient Message reason;
    private final @Nullable Subject subject;
    private final transient List<Object> details;

    /** A fault of a value that is {@linkplain FaultKind#INVALID invalid}. */
    public InputException(String field, Message reason) {
        this(FaultKind.INVALID, field, reason);
    }

    public InputException(FaultKind kind, String field, Message reason) {
        this(kind, field, reason, null, List.of());
    }

    private InputException(
            FaultKind kind, String field, Message reason, @Nullable Subject subject, List<Object> details) {
        super(reason.key() + " " + reason.arguments());
        this.kind = kind;
        this.field = field;
        this.reason = reason;
        this.subject = subject;
        this.details = details;
    }

    /** An invalid value in one field, named as the command line names it, such as {@code kwh.day}. */
    public static InputException at(String field, String key, Object... arguments) {
        return new InputException(field, Message.of(key, arguments));
    }

    /** Invalid input that belongs to no single field. */
    public static InputException of(String key, Object... arguments) {
        return at("", key, arguments);
    }

    public static InputException missing(String key, Object... arguments) {
        return new InputException(FaultKind.MISSING, "", Message.of(key, arguments));
    }

    public static InputException unsupported(String key, Object... arguments) {
        return new InputException(FaultKind.UNSUPPORTED, "", Message.of(key, arguments));
    }

    public static InputException locked(String key, Object... arguments) {
        return new InputException(FaultKind.LOCKED, "", Message.of(key, arguments));
    }

    public static InputException damaged(String key, Object... arguments) {
        return new InputException(FaultKind.DAMAGED, "", Message.of(key, arguments));
    }

    public static InputException tooLarge(String key, Object... arguments) {
        return new InputException(FaultKind.TOO_LARGE, "", Message.of(key, arguments));
    }

    public static InputException failed(String key, Object... arguments) {
        return new InputException(FaultKind.FAILED, "", Message.of(key, arguments));
    }

    /** The same fault, saying what it is about. {@code which} tells one of several apart, such as a zone or a month. */
    public InputException about(Subject what, Object... which) {
        return new InputException(kind, field, reason, what, List.of(which));
    }

    /** The same fault at another field. */
    public InputException markedAt(String other) {
        return new InputException(kind, other, reason, subject, details);
    }

    /**
     * A fault of the same kind as its caller tells it, such as with the name of the file. It has no field and no
     * subject, since the new words say where it lies.
     */
    public InputException retold(String key, Object... arguments) {
        return new InputException(kind, "", Message.of(key, arguments));
    }

    public FaultKind kind() {
        return kind;
    }

    /** Whether it only says that something has not been given yet. */
    public boolean isMissing() {
        return kind == FaultKind.MISSING;
    }

    public boolean concerns(Subject what) {
        return subject == what;
    }

    /** Which of the subject's several values is meant. Each {@link Subject} says what its details are. */
    public List<Object> details() {
        return details;
    }

    /** The field's name, or an empty string. */
    public String field() {
        return field;
    }

    public Message reason() {
        return reason;
    }
}
