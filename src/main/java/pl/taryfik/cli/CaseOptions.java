package pl.taryfik.cli;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.GivenOptions;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Respelling;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.cases.topics.UsageInputs;
import pl.taryfik.cases.topics.UsageMode;
import pl.taryfik.text.Texts;

/** The options that describe a case: one for each {@link Input}, under the field's id. */
final class CaseOptions {

    private CaseOptions() {}

    static void declare(Syntax syntax, boolean comparison) {
        Texts texts = syntax.texts();
        for (Input<?> field : Topics.INPUTS) {
            if (!field.hasOption()
                    || !syntax.needs(field.id())
                    || (!comparison && field.use() == Input.Use.COMPARISON)) {
                continue;
            }
            String unit = field.kind() == Input.Kind.NUMBER ? texts.of(field.measure()) : "";
            // A form's label may lean on its section, which the help does not have.
            String about = texts.find("option.about." + field.id()).orElseGet(() -> texts.of(field.label()));
            String description = about + (unit.isEmpty() ? "" : " [" + unit + "]");
            String label = texts.find("cli.value." + field.id()).orElseGet(() -> valueLabel(field));
            if (field.kind() == Input.Kind.FLAG) {
                syntax.flag(field.id(), description);
            } else if (field.keyed() || field.equals(ComparisonInputs.OPTION)) {
                syntax.repeated(field.id(), label, description);
            } else {
                syntax.value(field.id(), label, description);
            }
        }
        ProfileOptions.declare(syntax);
        PriceOptions.declare(syntax);
    }

    private static String valueLabel(Input<?> field) {
        return switch (field.kind()) {
            case NUMBER -> field.keyed() ? "ZONE=N" : "N";
            case DATE -> "DATE";
            case TEXT -> "TEXT";
            case CHOICE, FLAG -> field.constants().stream().map(Identified::id).collect(Collectors.joining("|"));
        };
    }

    /** The option that sets a key. */
    static String optionOf(String key) {
        return GivenOptions.asGiven(key.replaceFirst("\\..*", ""));
    }

    /** Lays the options over {@code base}, which is empty or a saved case. */
    static CaseSheet read(Arguments arguments, CaseSheet base, Library library) {
        Map<String, String> given = new HashMap<>();
        for (Input<?> field : Topics.INPUTS) {
            if (field.kind() == Input.Kind.FLAG && arguments.has(field.id())) {
                given.put(field.id(), arguments.flag(field.id()) ? CaseSheet.YES : YesOrNo.NO.id());
            } else if (field.keyed()) {
                arguments.all(field.id()).forEach(pair -> putPair(given, field, pair));
            } else if (field.equals(ComparisonInputs.OPTION) && arguments.has(field.id())) {
                given.put(
                        field.id(),
                        arguments.all(field.id()).stream()
                                .map(text -> Option.parse(text).toString())
                                .collect(Collectors.joining(" ")));
            } else {
                arguments.value(field.id()).ifPresent(value -> given.put(field.id(), value));
            }
        }
        Case options = GivenOptions.planned(
                CaseSheet.of(Respelling.of(given, library.catalog())).read());
        Optional<UsageMode> mode = GivenOptions.mode(options, arguments.has(ProfileOptions.PROFILE));
        options = GivenOptions.dated(options, mode.orElse(base.mode())).with(UsageInputs.USAGE, mode.orElse(null));
        CaseSheet sheet = ProfileOptions.read(arguments, library)
                .map(base::withMeter)
                .orElse(base)
                .with(emptied(given, mode.orElse(base.mode())))
                .with(options.values().written());
        if (arguments.has(PriceInputs.SALE_PRICE.id())) {
            sheet = CaseSheet.of(GivenOptions.withOwnPrices(sheet.read(), library.catalog()));
        }
        Topics.requireReadable(sheet.values());
        return sheet;
    }

    /** An option given with no value clears what a saved case has. */
    private static Map<String, String> emptied(Map<String, String> given, UsageMode mode) {
        return given.entrySet().stream()
                .filter(option -> option.getValue().isEmpty())
                .collect(Collectors.toMap(option -> GivenOptions.keyOf(option.getKey(), mode), Map.Entry::getValue));
    }

    private static void putPair(Map<String, String> given, Input<?> field, String pair) {
        int equals = pair.indexOf('=');
        if (equals <= 0 || pair.substring(equals + 1).isBlank()) {
            throw InputException.at(field.id(), "cli.not-a-pair", pair);
        }
        // A zone follows the last colon where a group or an option stands before it.
        String item = pair.substring(0, equals).strip();
        int zone = item.lastIndexOf(':') + 1;
        String key = field.key((zone == 0 ? "" : item.substring(0, zone - 1) + ".") + item.substring(zone));
        if (given.put(key, pair.substring(equals + 1)) != null) {
            throw InputException.at(field.id(), "cli.given-twice", item);
        }
    }
}
