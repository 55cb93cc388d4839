package pl.taryfik.calc.core;

import java.util.List;

/** Something to tell the user, as data: a key and the values that go into its wording. */
public record Message(String key, List<Object> arguments) {
    public static Message of(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }
}
