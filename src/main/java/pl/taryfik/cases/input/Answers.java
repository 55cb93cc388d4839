package pl.taryfik.cases.input;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;

/** What one pass through a form has asked and found. */
public final class Answers {
    final Map<String, String> typed;
    /** What has been read of those texts already. */
    final Map<String, Object> read;

    final boolean strict;
    final Map<String, Question> questions = new LinkedHashMap<>();
    final Map<String, InputException> faults = new LinkedHashMap<>();
    final Map<String, Query> queries = new LinkedHashMap<>();

    /** The keys that the result does not depend on, so that their faults do not stop it. */
    final Set<String> aside = new HashSet<>();

    Answers(Map<String, String> typed, Map<String, Object> read, boolean strict) {
        this.typed = typed;
        this.read = read;
        this.strict = strict;
    }

    /** In the order asked. */
    public List<Question> questions() {
        return List.copyOf(questions.values());
    }

    public Optional<Question> question(String key) {
        return Optional.ofNullable(questions.get(key));
    }

    /** Why a value cannot be used, or that it is missing, by key. */
    public Map<String, InputException> faults() {
        return Collections.unmodifiableMap(faults);
    }

    /** The figures that are unusual, by key. */
    public Map<String, Query> queries() {
        return Collections.unmodifiableMap(queries);
    }

    /** The warnings of the unusual figures that the result depends on, and of those others that are wanted. */
    public List<Notice> doubts(Predicate<Input<?>> others) {
        return queries.values().stream()
                .filter(query -> !aside.contains(query.input().key()) || others.test(query.input()))
                .map(Query::notice)
                .distinct()
                .toList();
    }

    /** The first fault that stops the result; a wrong value comes before a missing one. */
    public Optional<InputException> obstacle() {
        return faults.values().stream()
                .filter(fault -> !aside.contains(fault.field()))
                .min(Comparator.comparing(InputException::isMissing));
    }

    public void require() {
        obstacle().ifPresent(fault -> {
            throw fault;
        });
    }
}
