package pl.taryfik.cases.input;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Typed;

/**
 * One pass through a form: each call asks a question and reads its answer. An answer that is missing or cannot be
 * read gives null or a stand-in, so that the rest of the form is still asked; nothing is computed from a stand-in.
 */
public final class Interview {
    private static final Supplier<List<Pick>> NO_PICKS = List::of;

    private final Answers answers;
    private final boolean wanted;
    private final boolean aside;
    private final @Nullable Section section;

    private Interview(Answers answers, boolean wanted, boolean aside, @Nullable Section section) {
        this.answers = answers;
        this.wanted = wanted;
        this.aside = aside;
        this.section = section;
    }

    /** As in the window: a value that is not asked for is kept, but does not count. */
    public static Interview lenient(Map<String, String> typed) {
        return new Interview(new Answers(typed, Map.of(), false), true, false, null);
    }

    /** As on the command line: every value counts, so that the calculation can refuse one that it has no use for. */
    public static Interview strict(Map<String, String> typed) {
        return new Interview(new Answers(typed, Map.of(), true), true, false, null);
    }

    public static Interview lenient(Values values) {
        return over(values, false);
    }

    public static Interview strict(Values values) {
        return over(values, true);
    }

    private static Interview over(Values values, boolean strict) {
        // Hashed, since each of a hundred questions looks itself up.
        return new Interview(
                new Answers(new LinkedHashMap<>(values.written()), values.readable(), strict), true, false, null);
    }

    /** For questions that are asked only where the condition holds. */
    public Interview when(boolean condition) {
        return condition || !wanted ? this : new Interview(answers, false, aside, section);
    }

    /** For questions that stand in another section than their own. */
    public Interview under(Section place) {
        return new Interview(answers, wanted, aside, place);
    }

    /** For questions that only another result needs. One that was asked already stays as it is. */
    public Interview aside() {
        return new Interview(answers, wanted, true, section);
    }

    /** A strict pass of its own over the same values. */
    public Interview anew() {
        return new Interview(new Answers(answers.typed, answers.read, true), true, false, null);
    }

    /** The keys that hold a value and have not been asked for. */
    public List<String> unasked() {
        List<String> keys = new ArrayList<>(answers.typed.keySet());
        keys.removeIf(answers.questions::containsKey);
        return keys;
    }

    public Answers answers() {
        return answers;
    }

    /** Whether a value for this input, or for any of its items, is typed and counts. */
    public boolean given(Input<?> input) {
        return counts() && (!typed(input).isEmpty() || !items(input).isEmpty());
    }

    /** What is typed, whether or not it is asked. */
    public String typed(Input<?> input) {
        return Spelling.tidy(answers.typed.getOrDefault(input.key(), ""));
    }

    /** Whether the result can be computed. */
    public boolean usable() {
        return answers.aside.containsAll(answers.faults.keySet());
    }

    public @Nullable BigDecimal number(Input<?> input) {
        return ask(input, NO_PICKS, known(input, BigDecimal.class, input::readNumber));
    }

    public @Nullable Integer count(Input<?> input) {
        return ask(
                input,
                NO_PICKS,
                known(input, BigDecimal.class, input::readNumber).andThen(BigDecimal::intValueExact));
    }

    public BigDecimal required(Input<?> input) {
        return required(input, number(input), BigDecimal.ONE);
    }

    /** The answer to a question that must have one, or else the stand-in. */
    public <T> T required(Input<?> input, @Nullable T answer, T standIn) {
        if (answer == null && counts()) {
            fail(input, InputException.missing("input.missing"));
        }
        return answer == null ? standIn : answer;
    }

    /** A figure for each of these zones, and for no other. */
    public Map<Zone, BigDecimal> zones(Input<?> input, List<Zone> zones) {
        Map<Zone, BigDecimal> figures = someZones(input, zones);
        for (Zone zone : zones) {
            if (figures.putIfAbsent(zone, BigDecimal.ONE) == null && counts()) {
                fail(
                        input.of(zone),
                        InputException.missing("input.missing-zone", zone).about(Subject.ZONE_VALUE, zone));
            }
        }
        return figures;
    }

    /** The figures that are given for any of these zones. */
    public Map<Zone, BigDecimal> someZones(Input<?> input, List<Zone> zones) {
        for (String item : answers.strict ? items(input) : List.<String>of()) {
            if (zones.stream().noneMatch(zone -> zone.id().equalsIgnoreCase(item))) {
                fail(
                        input.of(item),
                        InputException.of("input.foreign-zone", item, zones)
                                .about(Subject.FOREIGN_ZONE_ID, item, zones));
            }
        }
        Map<Zone, BigDecimal> figures = new TreeMap<>();
        for (Zone zone : zones) {
            boolean total = zone.equals(Zone.ALL_DAY) && zones.size() > 1;
            Input<?> part = total ? input.labelled(Message.of("field.in-zone", input.label(), zone)) : input;
            figures.compute(zone, (any, none) -> number(part.of(zone)));
        }
        return figures;
    }

    public @Nullable LocalDate date(Input<?> input) {
        return ask(input, NO_PICKS, known(input, LocalDate.class, text -> Typed.date(input.key(), text)));
    }

    /** Free text, or what {@code reading} makes of it. */
    public <T> @Nullable T text(Input<?> input, Function<String, T> reading) {
        return ask(input, NO_PICKS, reading);
    }

    public boolean flag(Input<?> input) {
        return choice(input, YesOrNo.class) == YesOrNo.YES;
    }

    public <E extends Enum<E> & Identified> @Nullable E choice(Input<?> input, Class<E> type) {
        return choice(input, type, any -> true);
    }

    /** Any constant is read, but only some are offered. */
    public <E extends Enum<E> & Identified> @Nullable E choice(Input<?> input, Class<E> type, Predicate<E> offered) {
        return ask(
                input,
                () -> Stream.of(type.getEnumConstants())
                        .filter(offered)
                        .map(each -> Pick.of(each))
                        .toList(),
                known(input, type, text -> input.readPick(text, List.of(type.getEnumConstants()), each -> each.id())));
    }

    public <T> @Nullable T choice(Input<?> input, List<T> offered, Function<T, Pick> naming) {
        return ask(
                input,
                () -> offered.stream().map(naming).toList(),
                text -> input.readPick(text, offered, each -> naming.apply(each).value()));
    }

    /** A pick that always has an answer: the input's default where that is offered, or else the first. */
    public <T> T pick(Input<?> input, List<T> offered, Function<T, Pick> naming) {
        T usual = find(input.fallbackText(), offered, naming).orElse(offered.get(0));
        return requiredPick(input.orElse(naming.apply(usual).value()), offered, naming);
    }

    /**
     * A pick that is missing unless it is typed or its default is offered. A typed one that is not offered gives way to
     * the default, but a strict pass refuses it. A default that is the only entry is not asked about.
     */
    public <T> T requiredPick(Input<?> input, List<T> offered, Function<T, Pick> naming) {
        Optional<T> usual = find(input.fallbackText(), offered, naming);
        Input<?> asked = input.orElse(usual.map(naming).map(Pick::value).orElse(null));
        boolean stale = !answers.strict && find(typed(input), offered, naming).isEmpty();
        T picked = when(offered.size() > 1 || usual.isEmpty())
                .ask(
                        asked,
                        stale ? "" : typed(input),
                        () -> offered.stream().map(naming).toList(),
                        text -> input.readPick(
                                text, offered, each -> naming.apply(each).value()));
        return picked == null && usual.isPresent() ? usual.get() : required(asked, picked, offered.get(0));
    }

    private static <T> Optional<T> find(String value, List<T> offered, Function<T, Pick> naming) {
        return offered.stream()
                .filter(each -> naming.apply(each).value().equalsIgnoreCase(value))
                .findFirst();
    }

    /** A note or a heading between the questions. */
    public void say(Input.Look look, Object words) {
        Input<?> line = Input.text("line")
                .of(String.valueOf(answers.questions.size()))
                .shownAs(look)
                .labelled(words);
        answers.questions.put(line.key(), new Question(line, "", NO_PICKS));
    }

    /** Asks a question, and gives what {@code reading} makes of the answer or of its default; null for neither. */
    public <T> @Nullable T ask(Input<?> input, Supplier<List<Pick>> picks, Function<String, T> reading) {
        return ask(input, answers.typed.getOrDefault(input.key(), ""), picks, reading);
    }

    private <T> @Nullable T ask(Input<?> input, String text, Supplier<List<Pick>> picks, Function<String, T> reading) {
        if (!counts()) {
            return null;
        }
        if (wanted || !text.isEmpty()) {
            Question question = new Question(
                    section == null ? input : input.in(section),
                    text,
                    () -> Stream.concat(input.none().stream(), picks.get().stream())
                            .toList());
            boolean first = answers.questions.putIfAbsent(input.key(), question) == null;
            if (first && aside) {
                answers.aside.add(input.key());
            } else if (!aside) {
                answers.aside.remove(input.key());
            }
        }
        String value = Spelling.tidy(text).isEmpty() ? input.fallbackText() : text;
        return value.isEmpty() ? null : attempt(input, () -> reading.apply(value));
    }

    /** Null where the work finds a fault, which is marked at this input. */
    public <T> @Nullable T attempt(Input<?> input, Supplier<T> work) {
        try {
            return work.get();
        } catch (InputException e) {
            fail(input, e);
            return null;
        }
    }

    /** Marks the input's value as invalid. */
    public void fail(Input<?> input, Message reason) {
        fail(input, new InputException("", reason));
    }

    public void fail(Input<?> input, InputException fault) {
        if (!aside || answers.aside.contains(input.key())) {
            answers.faults.putIfAbsent(input.key(), fault.markedAt(input.key()));
        }
    }

    /** Marks a fault at the field that it names, or else at the question that is blamed for it, or else at none. */
    public void fail(InputException fault) {
        String key = answers.questions.values().stream()
                .filter(any -> fault.field().isEmpty())
                .flatMap(question -> question.input().blamed(fault).stream())
                .findFirst()
                .orElse(fault.field());
        answers.faults.putIfAbsent(key, fault.markedAt(key));
    }

    /** Questions every figure asked so far that is unusual for such a customer, where one is known. */
    public void doubt(@Nullable CustomerSize size) {
        for (Question question : answers.questions.values()) {
            if (!question.text().isEmpty()) {
                question.input()
                        .doubt(question.text(), size)
                        .ifPresent(doubt -> doubt(Query.of(question.input(), doubt)));
            }
        }
    }

    public void doubt(Query query) {
        answers.queries.putIfAbsent(query.input().key(), query);
    }

    /** In a strict pass, refuses a value typed for any item but these. */
    public void refuseOtherItems(Input<?> input, Collection<String> known, Message reason) {
        for (String item : answers.strict ? items(input) : List.<String>of()) {
            if (!known.contains(item)) {
                fail(input.of(item), reason);
            }
        }
    }

    /** The items for which a value is typed. */
    public List<String> items(Input<?> input) {
        String owner = input.key();
        List<String> items = new ArrayList<>();
        for (Map.Entry<String, String> entry : answers.typed.entrySet()) {
            String key = entry.getKey();
            if (key.startsWith(".", owner.length())
                    && key.startsWith(owner)
                    && !entry.getValue().isBlank()) {
                items.add(key.substring(owner.length() + 1));
            }
        }
        return items;
    }

    public boolean isStrict() {
        return answers.strict;
    }

    /** A text is read only where its value is not at hand. */
    private <T> Function<String, T> known(Input<?> input, Class<T> type, Function<String, T> reading) {
        Object value = answers.read.get(input.key());
        return type.isInstance(value) ? any -> type.cast(value) : reading;
    }

    private boolean counts() {
        return wanted || answers.strict;
    }
}
