package pl.taryfik.cases.topics;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Section;

/** Every input of a case. */
public final class Topics {
    public static final List<Input<?>> INPUTS = Stream.of(
                    TariffInputs.TOPIC,
                    SupplyInputs.TOPIC,
                    PriceInputs.TOPIC,
                    DynamicInputs.TOPIC,
                    UsageInputs.TOPIC,
                    CapacityInputs.TOPIC,
                    ProsumerInputs.TOPIC,
                    MonthInputs.TOPIC,
                    OpeningInputs.TOPIC,
                    PlanInputs.TOPIC,
                    UnmeteredInputs.TOPIC,
                    MeterFaultInputs.TOPIC,
                    ChangeInputs.TOPIC,
                    PowerInputs.TOPIC,
                    BusinessInputs.TOPIC,
                    ConventionInputs.TOPIC,
                    ComparisonInputs.TOPIC,
                    PageInputs.TOPIC,
                    NoteInputs.TOPIC)
            .flatMap(topic -> topic.inputs().stream())
            .toList();

    private static final Map<String, Input<?>> BY_ID =
            INPUTS.stream().collect(Collectors.toMap(Input::id, input -> input));

    private Topics() {}

    /** The input of a key such as {@code kwh.day}; empty where there is none, or where the key lacks or has an item. */
    public static Optional<Input<?>> find(String key) {
        int dot = key.indexOf('.');
        return Optional.ofNullable(BY_ID.get(dot < 0 ? key : key.substring(0, dot)))
                .filter(input -> input.keyed() == (dot >= 0))
                .map(input -> dot < 0 ? input : input.of(key.substring(dot + 1)));
    }

    /** Whether it tells of one period alone: its events, its export and its prices, or what a bank held as it began. */
    public static boolean isOfOnePeriod(Input<?> input) {
        return Stream.of(ChangeInputs.TOPIC, ProsumerInputs.TOPIC, MonthInputs.TOPIC, OpeningInputs.TOPIC)
                .flatMap(topic -> topic.inputs().stream())
                .filter(each -> !each.equals(ProsumerInputs.PROSUMER) && !each.equals(ProsumerInputs.PV_KW))
                .anyMatch(each -> each.id().equals(input.id()));
    }

    /** Every value that cannot be read on its own, by key. */
    public static Map<String, InputException> faults(Map<String, String> values) {
        Interview in = Interview.strict(values);
        readRest(in);
        return in.answers().faults();
    }

    public static void requireReadable(Map<String, String> values) {
        faults(values).values().forEach(fault -> {
            throw fault;
        });
    }

    /** The same fault at the input that is blamed for it, where it names none. */
    public static InputException located(InputException fault) {
        return INPUTS.stream()
                .filter(any -> fault.field().isEmpty())
                .flatMap(input -> input.blamed(fault).stream())
                .findFirst()
                .map(fault::markedAt)
                .orElse(fault);
    }

    /** Reads the typed values that were not asked for. The bill's own count only where every value does. */
    static void readRest(Interview in) {
        for (String key : in.unasked()) {
            Input<?> input = find(key).orElse(null);
            if (input == null && in.isStrict()) {
                in.fail(InputException.at(key, "input.unknown-field", key));
            } else if (input != null) {
                (input.use() == Input.Use.BILL ? in.when(false) : in.aside().under(Section.ELSEWHERE))
                        .text(input, input::read);
            }
        }
    }
}
