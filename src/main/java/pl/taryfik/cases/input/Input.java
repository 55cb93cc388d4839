package pl.taryfik.cases.input;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.core.Usual;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;
import pl.taryfik.text.Typed;

/**
 * One thing that a user can give. Its id is its option on the command line, its key in a saved case and in the
 * library, and the end of its message keys. Immutable: each method that refines it gives a copy.
 *
 * @param <T> the type of its value
 */
public final class Input<T> implements Cloneable {
    /** What it holds. */
    public enum Kind {
        TEXT,
        CHOICE,
        FLAG,
        DATE,
        NUMBER
    }

    /** What it feeds. */
    public enum Use {
        /** The bill, where the contract has a use for it. */
        BILL,
        /** The bill for its own group, and comparisons for the others. */
        PRICING,
        COMPARISON,
        /** A page of the window that keeps its own entries in the case. */
        PAGE
    }

    /** How a form shows it. */
    public enum Look {
        PLAIN,
        /** A few picks side by side. */
        SEGMENTS,
        /** Half a row, beside its neighbour. */
        HALF,
        /** A narrow count beside a long name. */
        TALLY,
        PARAGRAPH,
        /** No control: only its label, as a line of text. */
        NOTE,
        /** No control: its label heads the questions after it. */
        HEADING
    }

    private record Blame(Subject subject, List<Object> details) {}

    private final String id;
    private final Kind kind;
    private final Class<T> type;
    private final @Nullable Measure measure;
    private String key;
    private String messages = "field";
    private @Nullable Object label;
    private @Nullable Zone zone;
    private Section section = Section.ELSEWHERE;
    private Use use = Use.BILL;
    private Look look = Look.PLAIN;
    private List<Identified> constants = List.of();
    private @Nullable Object fallback;
    private @Nullable String blank;
    private @Nullable Function<CustomerSize, @Nullable Usual> usual;
    private List<Blame> blames = List.of();
    private int most;
    private boolean positive;
    private boolean keyed;
    private boolean hidden;

    private Input(String id, Kind kind, Class<T> type, @Nullable Measure measure) {
        this.type = type;
        this.id = id;
        this.key = id;
        this.kind = kind;
        this.measure = measure;
    }

    public static Input<BigDecimal> number(String id, Measure measure) {
        return new Input<>(id, Kind.NUMBER, BigDecimal.class, measure);
    }

    public static Input<LocalDate> date(String id) {
        return new Input<>(id, Kind.DATE, LocalDate.class, null);
    }

    public static Input<String> text(String id) {
        return new Input<>(id, Kind.TEXT, String.class, null);
    }

    public static Input<YesOrNo> flag(String id) {
        return new Input<>(id, Kind.FLAG, YesOrNo.class, null).with(copy -> copy.constants = List.of(YesOrNo.values()));
    }

    /** An id from a list that depends on the case. */
    public static Input<String> choice(String id) {
        return new Input<>(id, Kind.CHOICE, String.class, null);
    }

    public static <E extends Enum<E> & Identified> Input<E> choice(String id, E[] constants) {
        return new Input<>(id, Kind.CHOICE, constants[0].getDeclaringClass(), null)
                .with(copy -> copy.constants = List.<Identified>of(constants));
    }

    /** A whole number from a list that depends on the case. */
    public static Input<Integer> countChoice(String id) {
        return new Input<>(id, Kind.CHOICE, Integer.class, null);
    }

    public Input<T> in(Section place) {
        return with(copy -> copy.section = place);
    }

    public Input<T> feeding(Use fed) {
        return with(copy -> copy.use = fed);
    }

    public Input<T> shownAs(Look shown) {
        return with(copy -> copy.look = shown);
    }

    /** It holds a value for each zone, or for each of some other things. */
    public Input<T> byItem() {
        return with(copy -> copy.keyed = true);
    }

    /** It has no option of its own on the command line. */
    public Input<T> withoutOption() {
        return with(copy -> copy.hidden = true);
    }

    public Input<T> aboveZero() {
        return with(copy -> copy.positive = true);
    }

    public Input<T> atMost(int limit) {
        return with(copy -> copy.most = limit);
    }

    /** The figure, date, flag or pick that an empty field stands for. */
    public Input<T> orElse(@Nullable Object value) {
        return with(copy -> copy.fallback = value);
    }

    /** Its list begins with an entry for no pick, worded by this message. */
    public Input<T> orNone(String message) {
        return with(copy -> copy.blank = message);
    }

    /** The range outside which it is questioned, in place of its measure's; null where it never is. */
    public Input<T> usually(Function<CustomerSize, @Nullable Usual> range) {
        return with(copy -> copy.usual = range);
    }

    /** A fault about this subject, and with these among its details, is marked at this input. */
    public Input<T> blamedFor(Subject subject, Object... details) {
        Blame blame = new Blame(subject, List.of(details));
        return with(copy ->
                copy.blames = Stream.concat(blames.stream(), Stream.of(blame)).toList());
    }

    /** Its label, help and prompt stand in another message file than the case's. */
    public Input<T> wordedIn(String file) {
        return with(copy -> copy.messages = file);
    }

    public Input<T> labelled(Object words) {
        return with(copy -> copy.label = words);
    }

    /** Its value for one item. */
    public Input<T> of(String item) {
        return with(copy -> copy.key = key(item));
    }

    public Input<T> of(Zone item) {
        return of(item.id()).with(copy -> copy.zone = item);
    }

    @SuppressWarnings("unchecked") // A clone has the type of its original.
    private Input<T> with(Consumer<Input<T>> change) {
        try {
            Input<T> copy = (Input<T>) super.clone();
            change.accept(copy);
            return copy;
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public String id() {
        return id;
    }

    /** The id, followed by its items. */
    public String key() {
        return key;
    }

    public String key(String item) {
        return key + "." + item;
    }

    public String key(Identified item) {
        return key(item.id());
    }

    public String key(Zone item) {
        return key(item.id());
    }

    public String key(String owner, Zone item) {
        return key(owner + "." + item.id());
    }

    public Kind kind() {
        return kind;
    }

    /** Only a number has one. */
    public Measure measure() {
        return requireNonNull(measure, id);
    }

    public Section section() {
        return section;
    }

    public Use use() {
        return use;
    }

    public Look look() {
        return look;
    }

    public boolean keyed() {
        return keyed;
    }

    public boolean hasOption() {
        return !hidden;
    }

    public List<Identified> constants() {
        return constants;
    }

    public @Nullable Object fallback() {
        return fallback;
    }

    /** Its name, with its zone where it has one. */
    public Object label() {
        Object name = requireNonNullElse(label, Message.of(message("label")));
        return zone == null || zone.equals(Zone.ALL_DAY) ? name : Message.of("field.in-zone", name, zone);
    }

    /** The key of its {@code label}, {@code help} or {@code prompt}; only the first must exist. */
    public String message(String part) {
        return messages + "." + part + "." + id;
    }

    Optional<Pick> none() {
        return Optional.ofNullable(blank).map(message -> new Pick("", Message.of(message)));
    }

    String fallbackText() {
        if (fallback instanceof Boolean set) {
            return (set ? YesOrNo.YES : YesOrNo.NO).id();
        } else if (fallback instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return fallback instanceof Identified constant ? constant.id() : Objects.toString(fallback, "");
    }

    /** The key at which a fault that names no field is marked, if it is this input's. */
    public Optional<String> blamed(InputException fault) {
        if (blames.stream()
                .noneMatch(blame ->
                        fault.concerns(blame.subject()) && fault.details().containsAll(blame.details()))) {
            return Optional.empty();
        }
        Optional<Zone> named = fault.details().stream()
                .filter(Zone.class::isInstance)
                .map(Zone.class::cast)
                .findFirst();
        return Optional.of(zone == null && keyed && named.isPresent() ? key(named.get()) : key)
                .filter(any -> zone == null || named.orElse(zone).equals(zone));
    }

    Optional<Doubt> doubt(String text, @Nullable CustomerSize size) {
        if (measure == null || usual == null) {
            return measure == null ? Optional.empty() : measure.doubt(text, measure.usual());
        }
        return Optional.ofNullable(size).map(usual).flatMap(range -> measure().doubt(text, range));
    }

    public BigDecimal readNumber(String text) {
        BigDecimal value =
                positive ? measure().readPositive(key, text) : measure().read(key, text);
        if (most > 0 && value.compareTo(BigDecimal.valueOf(most)) > 0) {
            throw InputException.tooLarge("input.too-large", text.strip(), most).markedAt(key);
        }
        return value;
    }

    public <P> P readPick(String text, List<P> offered, Function<P, String> ids) {
        String tidy = Spelling.tidy(text);
        for (P each : offered) {
            if (ids.apply(each).equalsIgnoreCase(tidy)) {
                return each;
            }
        }
        throw InputException.at(
                key, "input.one-of", tidy, offered.stream().map(ids).toList());
    }

    /** The refined copies of an input, for one item, are that input. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Input<?> input && key.equals(input.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }

    /** The value that a text stands for. Throws where it cannot be read. */
    T value(String text) {
        return type.cast(
                type.equals(Integer.class) ? Measure.COUNT.read(key, text).intValueExact() : read(text));
    }

    T cast(Object value) {
        return type.cast(value);
    }

    /** The text that a user would type for a value, and that {@link #value} reads back. */
    public static String written(Object value) {
        if (value instanceof BigDecimal figure) {
            return Query.typed(figure);
        } else if (value instanceof LocalDate day) {
            return Texts.in(Language.PL).of(day);
        }
        return value instanceof Identified constant ? constant.id() : value.toString();
    }

    /** Reads a text as far as it can be read without the rest of the case. */
    public Object read(String text) {
        return switch (kind) {
            case NUMBER -> readNumber(text);
            case DATE -> Typed.date(key, text);
            case FLAG, CHOICE -> constants.isEmpty() ? Spelling.tidy(text) : readPick(text, constants, Identified::id);
            case TEXT -> text;
        };
    }
}
