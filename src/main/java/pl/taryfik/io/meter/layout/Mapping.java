package pl.taryfik.io.meter.layout;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.DateOrder;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.cell.ValueUnit;

/** The user's answers about a file that does not explain itself, as typed. */
public record Mapping(Map<Topic, String> answers) {
    public static final Mapping NONE = new Mapping(Map.of());

    /** What can be asked; its id is the command line's option. */
    public enum Topic implements Identified {
        TIME_COLUMN,
        HOUR_COLUMN,
        VALUE_COLUMN,
        EXPORT_COLUMN,
        INDUCTIVE_COLUMN,
        CAPACITIVE_COLUMN,
        UNIT,
        VALUES,
        STAMP,
        DATE_ORDER,
        TIME_ZONE,
        ENTITY,
        ADD_FILES;

        /** The possible answers, or none where they depend on the file. */
        public List<String> choices() {
            Identified[] choices = switch (this) {
                case UNIT -> ValueUnit.values();
                case VALUES -> Kind.values();
                case STAMP -> Edge.values();
                case DATE_ORDER -> DateOrder.First.values();
                case TIME_ZONE -> Clock.values();
                case ADD_FILES -> Joining.values();
                default -> new Identified[0];
            };
            return Arrays.stream(choices).map(Identified::id).toList();
        }

        public boolean isColumn() {
            return this == TIME_COLUMN || this == HOUR_COLUMN || channel().isPresent();
        }

        /** The series whose columns are asked for; there may be several, which are summed. */
        public Optional<Channel> channel() {
            return Optional.ofNullable(
                    switch (this) {
                        case VALUE_COLUMN -> Channel.IMPORT;
                        case EXPORT_COLUMN -> Channel.EXPORT;
                        case INDUCTIVE_COLUMN -> Channel.INDUCTIVE;
                        case CAPACITIVE_COLUMN -> Channel.CAPACITIVE;
                        default -> null;
                    });
        }
    }

    /** What the values are. */
    public enum Kind implements Identified {
        INTERVAL,
        REGISTER
    }

    /** Which end of its interval a time names. */
    enum Edge implements Identified {
        START,
        END
    }

    /** The clock of times that have no offset. */
    enum Clock implements Identified {
        LOCAL,
        WINTER,
        UTC
    }

    /** Whether several files are periods of one series, or parts of one meter. */
    public enum Joining implements Identified {
        MERGE,
        ADD
    }

    /** One answer that names several columns. */
    public static String several(List<String> answers) {
        return String.join("\n", answers);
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

    /** Each column of an answer that may name several. */
    public List<String> all(Topic key) {
        return get(key).lines().toList();
    }

    public boolean addsFiles() {
        return choice(Topic.ADD_FILES, Joining.class).orElse(Joining.MERGE) == Joining.ADD;
    }

    Optional<FileClock> clock() {
        return choice(Topic.TIME_ZONE, Clock.class).map(clock -> switch (clock) {
            case LOCAL -> FileClock.LOCAL;
            case WINTER -> FileClock.WINTER;
            case UTC -> FileClock.UTC;
        });
    }

    public Mapping without(Topic key) {
        Map<Topic, String> rest = new HashMap<>(answers);
        rest.remove(key);
        return new Mapping(rest);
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
