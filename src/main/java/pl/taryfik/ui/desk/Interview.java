package pl.taryfik.ui.desk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.desk.Question.Control;

/**
 * One pass through a form: each call adds a question and reads its answer. An answer that is missing or cannot be
 * read gives a stand-in, so that the rest of the form still shows; nothing is computed from a stand-in.
 */
final class Interview {
    private static final Set<Measure> POSITIVE = EnumSet.of(Measure.KW, Measure.AMPS, Measure.KV, Measure.FACTOR);

    private final Texts texts;
    private final Evaluation evaluation;
    private final Map<String, String> typed;
    private final Map<String, Question> questions = new LinkedHashMap<>();
    private final List<String> missing = new ArrayList<>();

    Interview(Texts texts, Evaluation evaluation, Map<String, String> typed) {
        this.texts = texts;
        this.evaluation = evaluation;
        this.typed = typed;
    }

    Texts texts() {
        return texts;
    }

    Evaluation evaluation() {
        return evaluation;
    }

    /** What the case says, as a default for a question. */
    String inCase(Input field) {
        return evaluation.sheet().get(field).strip();
    }

    List<Question> questions() {
        return List.copyOf(questions.values());
    }

    /** The labels of the questions that still need an answer. */
    List<String> missing() {
        return List.copyOf(missing);
    }

    Optional<Question> firstFault() {
        return questions.values().stream()
                .filter(question -> !question.fault().isEmpty())
                .findFirst();
    }

    boolean usable() {
        return missing.isEmpty() && firstFault().isEmpty();
    }

    /** Marks a fault at its question, where the form has that question. */
    void fail(InputException fault) {
        questions.computeIfPresent(fault.field(), (key, question) -> question.failing(texts.of(fault.reason())));
    }

    /** A required figure from zero up; an empty field stands for {@code fallback}, unless that is empty too. */
    BigDecimal number(String key, Measure measure, String fallback) {
        return number(key, label(key), measure, fallback);
    }

    BigDecimal number(String key, Measure measure) {
        return number(key, measure, "");
    }

    BigDecimal number(String key, String label, Measure measure, String fallback) {
        return read(
                shape(key, Control.NUMBER, label, measure),
                fallback,
                BigDecimal.ONE,
                text -> POSITIVE.contains(measure) ? measure.readPositive(key, text) : measure.read(key, text));
    }

    @Nullable
    BigDecimal optional(String key, Measure measure, String fallback) {
        if (fallback.isEmpty() && typed(key).isBlank()) {
            add(shape(key, Control.NUMBER, label(key), measure), List.of(), typed(key), texts.get("desk.optional"));
            return null;
        }
        return number(key, measure, fallback);
    }

    /** A figure for each zone, keyed as {@code key.zone}. */
    Map<Zone, BigDecimal> zones(String key, List<Zone> zones, Measure measure, Function<Zone, String> fallback) {
        Map<Zone, BigDecimal> values = new TreeMap<>();
        for (Zone zone : zones) {
            String label = zones.size() == 1 ? label(key) : texts.of(List.of(label(key), zone));
            values.put(zone, number(key + "." + zone.id(), label, measure, fallback.apply(zone)));
        }
        return values;
    }

    /** How many times, days or hours; zero where nothing is typed. */
    BigDecimal tally(String key, String label, Measure measure) {
        return read(shape(key, Control.TALLY, label, measure), "0", BigDecimal.ZERO, text -> measure.read(key, text));
    }

    LocalDate date(String key, LocalDate fallback) {
        return read(
                shape(key, Control.DATE, label(key), null),
                texts.of(fallback),
                fallback,
                text -> Typed.date(key, text));
    }

    @Nullable
    LocalDate optionalDate(String key) {
        if (typed(key).isBlank()) {
            add(shape(key, Control.DATE, label(key), null), List.of(), typed(key), texts.get("desk.optional"));
            return null;
        }
        return date(key, LocalDate.EPOCH);
    }

    String text(String key) {
        add(shape(key, Control.TEXT, label(key), null), List.of(), typed(key), "");
        return typed(key);
    }

    boolean flag(String key, boolean fallback) {
        return flag(key, label(key), fallback);
    }

    boolean flag(String key, String label, boolean fallback) {
        boolean set = typed(key).isEmpty() ? fallback : Boolean.parseBoolean(typed(key));
        add(shape(key, Control.FLAG, label, null), List.of(), String.valueOf(set), "");
        return set;
    }

    /** The pick, or else the fallback, or else the first; where there is only one, nothing is asked. */
    <T> T choice(String key, List<T> offered, Function<T, Choice> naming, String fallback) {
        T picked = picked(key, offered, naming, fallback).orElse(offered.get(0));
        if (offered.size() > 1) {
            add(
                    shape(key, Control.CHOICE, label(key), null),
                    offered.stream().map(naming).toList(),
                    naming.apply(picked).value(),
                    "");
        }
        return picked;
    }

    /** A choice that is never assumed: without a pick or a fallback, the form waits for it. */
    <T> T required(String key, List<T> offered, Function<T, Choice> naming, String fallback) {
        if (picked(key, offered, naming, fallback).isPresent()) {
            return choice(key, offered, naming, fallback);
        }
        add(
                shape(key, Control.CHOICE, label(key), null),
                offered.stream().map(naming).toList(),
                "",
                "");
        missing.add(label(key));
        return offered.get(0);
    }

    /** A choice among constants that the desk's own messages name. */
    <T extends Identified> T choice(String key, List<T> offered, String fallback) {
        return choice(
                key,
                offered,
                each -> new Choice(each.id(), texts.get("desk.choice." + key + "." + each.id())),
                fallback);
    }

    /** A line of text between the questions. */
    void note(String key, Object... arguments) {
        add(shape(key, Control.NOTE, texts.get(key, arguments), null), List.of(), "", "");
    }

    private <T> Optional<T> picked(String key, List<T> offered, Function<T, Choice> naming, String fallback) {
        return Stream.of(typed(key), fallback)
                .flatMap(value -> offered.stream()
                        .filter(each -> naming.apply(each).value().equalsIgnoreCase(value)))
                .findFirst();
    }

    private <T> T read(Question.Shape shape, String fallback, T standIn, Function<String, T> reading) {
        String text = typed(shape.key());
        add(shape, List.of(), text, fallback);
        if (text.isBlank() && fallback.isEmpty()) {
            missing.add(shape.label());
            return standIn;
        }
        try {
            return reading.apply(text.isBlank() ? fallback : text);
        } catch (InputException e) {
            fail(e);
            return standIn;
        }
    }

    private String typed(String key) {
        return typed.getOrDefault(key, "");
    }

    private String label(String key) {
        return texts.get("desk.label." + key);
    }

    private Question.Shape shape(String key, Control control, String label, @Nullable Measure measure) {
        return new Question.Shape(
                key,
                control,
                label,
                measure,
                texts.find("desk.help." + key.split("\\.", -1)[0]).orElse(""));
    }

    private void add(Question.Shape shape, List<Choice> choices, String value, String prompt) {
        questions.put(shape.key(), new Question(shape, choices, value, prompt, ""));
    }
}
