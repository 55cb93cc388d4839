package pl.taryfik.cli;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.Respelling;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.YesOrNo;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.MeterFaultInputs;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.PriceInputs;
import pl.taryfik.cases.topics.TariffInputs;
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
        return key.replaceFirst("\\..*", "").replaceFirst("^(profile|estimate)-(?=from|to)", "");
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
        if (arguments.has(PlanInputs.ROOF_KWP.id()) || arguments.has(PlanInputs.BATTERY_KWH.id())) {
            given.put(PlanInputs.ON_BILL.id(), CaseSheet.YES);
        }
        Optional<UsageMode> mode = mode(arguments);
        mode.ifPresent(chosen -> given.put(UsageInputs.USAGE.id(), chosen.id()));
        if (mode.orElse(base.mode()) == UsageMode.PROFILE) {
            rename(given, UsageInputs.FROM, UsageInputs.PROFILE_FROM);
            rename(given, UsageInputs.TO, UsageInputs.PROFILE_TO);
        } else if (mode.orElse(base.mode()) == UsageMode.ESTIMATE) {
            rename(given, UsageInputs.FROM, UsageInputs.ESTIMATE_FROM);
            rename(given, UsageInputs.TO, UsageInputs.ESTIMATE_TO);
        }
        CaseSheet sheet = withOwnPrices(
                ProfileOptions.read(arguments, library)
                        .map(base::withMeter)
                        .orElse(base)
                        .with(Respelling.of(given, library.catalog())),
                arguments,
                library);
        Topics.requireReadable(sheet.values());
        return sheet;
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

    private static Optional<UsageMode> mode(Arguments arguments) {
        Map<UsageMode, Boolean> given = new EnumMap<>(Map.of(
                UsageMode.KWH,
                arguments.has(UsageInputs.KWH.id()) || arguments.has(MeterFaultInputs.TOTAL_KWH.id()),
                UsageMode.REGISTERS,
                arguments.has(UsageInputs.OPENING.id()) || arguments.has(UsageInputs.CLOSING.id()),
                UsageMode.PROFILE,
                arguments.has(ProfileOptions.PROFILE),
                UsageMode.ESTIMATE,
                arguments.has(UsageInputs.ESTIMATE.id())));
        given.values().removeIf(present -> !present);
        if (given.size() > 1) {
            throw InputException.of("cli.one-usage");
        }
        return given.keySet().stream().findFirst();
    }

    private static void rename(Map<String, String> given, Input<?> from, Input<?> to) {
        String value = given.remove(from.id());
        if (value != null) {
            given.put(to.id(), value);
        }
    }

    /** A price given by zone alone goes to the case's group, and to every other group that has a price for all its zones. */
    private static CaseSheet withOwnPrices(CaseSheet sheet, Arguments arguments, Library library) {
        if (!arguments.has(PriceInputs.SALE_PRICE.id())) {
            return sheet;
        }
        List<String> zones = sheet.items(PriceInputs.SALE_PRICE.key("")).stream()
                .filter(item -> !item.contains("."))
                .toList();
        Set<String> unused = new TreeSet<>(zones);
        Set<String> named = Stream.concat(Stream.of(sheet.option()), sheet.options().stream())
                .flatMap(option -> Stream.of(option.sale(), option.distribution()))
                .filter(id -> !id.isEmpty())
                .map(id -> library.catalog().find(id).map(Tariff::id).orElse(id))
                .collect(Collectors.toSet());
        Map<String, String> changes = new HashMap<>();
        zones.forEach(zone -> changes.put(PriceInputs.SALE_PRICE.key(zone), ""));
        for (Tariff tariff : library.catalog().tariffs()) {
            for (Group group : named.isEmpty() || named.contains(tariff.id()) ? tariff.groups() : List.<Group>of()) {
                List<String> needed =
                        tariff.zoneTable(group).zones().stream().map(Zone::id).toList();
                boolean own = group.isCalled(sheet.option().group());
                if (own && needed.size() > 1 && zones.equals(List.of(Zone.ALL_DAY.id()))) {
                    // One price serves all the zones of the case's own group.
                    needed.forEach(zone -> changes.put(
                            PriceInputs.SALE_PRICE.key(group.id() + "." + zone),
                            sheet.get(PriceInputs.SALE_PRICE.key(Zone.ALL_DAY))));
                    unused.clear();
                } else if (own || zones.containsAll(needed)) {
                    needed.stream()
                            .filter(zones::contains)
                            .forEach(zone -> changes.put(
                                    PriceInputs.SALE_PRICE.key(group.id() + "." + zone),
                                    sheet.get(PriceInputs.SALE_PRICE.key(zone))));
                    unused.removeAll(needed);
                }
            }
        }
        if (!unused.isEmpty()) {
            throw InputException.at(
                    PriceInputs.SALE_PRICE.id(),
                    "cli.unused-price",
                    unused.stream().map(library.catalog()::zoneName).toList());
        }
        if (!zones.isEmpty() || !sheet.has(TariffInputs.SALE)) {
            changes.put(PriceInputs.OWN_PRICE.id(), CaseSheet.YES);
        }
        return sheet.with(changes);
    }
}
