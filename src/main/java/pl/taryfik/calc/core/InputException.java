package pl.taryfik.calc.core;

/** Input that cannot be used, with the reason and the field that holds it. */
public class InputException extends RuntimeException {
    private final String field;
    private final transient Message reason;

    public InputException(String field, Message reason) {
        super(reason.key() + " " + reason.arguments());
        this.field = field;
        this.reason = reason;
    }

    /** A fault of one field, named as the command line names it, such as {@code kwh.day}. */
    public static InputException at(String field, String key, Object... arguments) {
        return new InputException(field, Message.of(key, arguments));
    }

    /** A fault that belongs to no single field. */
    public static InputException of(String key, Object... arguments) {
        return at("", key, arguments);
    }

    /** The field's name, or an empty string. */
    public String field() {
        return field;
    }

    public Message reason() {
        return reason;
    }
}
