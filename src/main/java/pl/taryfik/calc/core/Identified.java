package pl.taryfik.calc.core;

import java.util.Arrays;
import java.util.Optional;

/** An enum constant with a stable lower-case name for files, options and message keys. */
public interface Identified {
    /** The constant's Java name. */
    String name();

    /** The name in files and options, such as {@code off-peak}. */
    default String id() {
        return Ids.of(name());
    }

    /** The constant with this id, in any letter case. */
    static <E extends Enum<E> & Identified> Optional<E> find(Class<E> type, String id) {
        return Arrays.stream(type.getEnumConstants())
                .filter(constant -> constant.id().equalsIgnoreCase(id))
                .findFirst();
    }
}
