package pl.taryfik.calc.core;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ids of enum constants, each spelt once: every question of a form asks for several. */
final class Ids {
    private static final Map<String, String> BY_NAME = new ConcurrentHashMap<>();

    private Ids() {}

    static String of(String name) {
        String id = BY_NAME.get(name);
        if (id == null) {
            id = name.toLowerCase(Locale.ROOT).replace('_', '-');
            BY_NAME.put(name, id);
        }
        return id;
    }
}
