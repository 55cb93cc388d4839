package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.ValueUnit;

/** The user's answers about a file that does not explain itself, as typed. */
public record Mapping(Map<Topic, String> answers) {
    public static final Mapping NONE = new Mapping(Map.of());

    /** What can be asked; its id is the command line's option. */
    public enum Topic implements Identified {
        TIME_COLUMN,
        HOUR_COLUMN,
        VALUE_COLUMN,
        UNIT,
        VALUES,
        STAMP,
        DATE_ORDER,
        ENTITY;

        /** The possible answers, or none where they depend on the file. */
        public List<String> choices() {
            Identified[] choices = switch (this) {
                case UNIT -> ValueUnit.values();
                case VALUES -> Kind.values();
                case STAMP -> Edge.values();
                case DATE_ORDER -> DateOrder.First.values();
                default -> new Identified[0];
            };
            return Arrays.stream(choices).map(Identified::id).toList();
        }

        public boolean isColumn() {
            return this == TIME_COLUMN || this == HOUR_COLUMN || this == VALUE_COLUMN;
        }
    }

    /** What the values are. */
    enum Kind implements Identified {
        INTERVAL,
        REGISTER
    }

    /** Which end of its interval a time names. */
    enum Edge implements Identified {
        START,
        END
    }

    public Mapping {
        answers = Map.copyOf(answers);
        answers.forEach((key, answer) -> {
            if (!key.choices().isEmpty()
                    && !answer.isEmpty()
                    && key.choices().stream().noneMatch(answer::equalsIgnoreCase)) {
                throw InputException.at(key.id(), "input.one-of", answer, key.choices());
            }
        });
    }

    /** The answer, or an empty string. */
    public String get(Topic key) {
        return answers.getOrDefault(key, "");
    }

    public Mapping with(Topic key, String answer) {
        return with(new Mapping(Map.of(key, answer)));
    }

    /** These answers with the other's laid over them. */
    public Mapping with(Mapping other) {
        Map<Topic, String> all = new HashMap<>(answers);
        all.putAll(other.answers);
        return new Mapping(all);
    }

    public <E extends Enum<E> & Identified> Optional<E> choice(Topic key, Class<E> type) {
        return Identified.find(type, get(key));
    }
}
