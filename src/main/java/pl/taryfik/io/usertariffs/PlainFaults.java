package pl.taryfik.io.usertariffs;

import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** Rewords the slips that editing a tariff file by hand leads to, so that each names its remedy. */
final class PlainFaults {
    private PlainFaults() {}

    static Message of(InputException fault) {
        Message reason = fault.reason();
        List<Object> arguments = reason.arguments();
        if (reason.key().equals("catalog.not-json")
                && arguments.get(1).toString().startsWith("Invalid UTF-8")) {
            return Message.of("tariffs.fault.encoding", arguments.get(0));
        } else if (!reason.key().equals("catalog.schema")) {
            return reason;
        }
        String limit = arguments.get(1).toString().replace("\"", "");
        return switch (arguments.get(0).toString()) {
            case "enum" ->
                Message.of(
                        "tariffs.fault.choice",
                        List.of(limit.replaceAll("[\\[\\]]", "").split(",", -1)));
            case "type" -> limit.equals("number") ? Message.of("tariffs.fault.number") : reason;
            case "minimum" -> Message.of("tariffs.fault.minimum", limit);
            case "minLength" -> Message.of("input.missing");
            case "pattern" -> pattern(fault);
            case "propertyNames" -> fault.field().equals("zones") ? Message.of("catalog.zone-id") : reason;
            default -> reason;
        };
    }

    private static Message pattern(InputException fault) {
        String field = fault.field().substring(fault.field().lastIndexOf('/') + 1);
        if (Set.of("from", "to", "until").contains(field)) {
            return Message.of("tariffs.fault.date");
        } else if (fault.field().startsWith("zoneTables/")) {
            return Message.of("tariffs.fault.hours");
        } else if (fault.field().startsWith("zones/")) {
            return Message.of(field.equals("colour") ? "catalog.zone-colour" : "input.missing");
        }
        return Set.of("id", "succeeds", "usualSeller").contains(fault.field())
                ? Message.of("tariffs.fault.id")
                : fault.reason();
    }
}
