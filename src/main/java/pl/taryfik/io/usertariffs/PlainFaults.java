package pl.taryfik.io.usertariffs;

import java.util.List;
import java.util.Set;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.io.catalog.NotJson;
import pl.taryfik.io.catalog.SchemaBreach;

/** Rewords the slips that editing a tariff file by hand leads to, so that each names its remedy. */
final class PlainFaults {
    private PlainFaults() {}

    static Message of(InputException fault) {
        Message reason = fault.reason();
        if (fault instanceof NotJson syntax && syntax.wrongEncoding()) {
            return Message.of("tariffs.fault.encoding", syntax.line());
        }
        if (!(fault instanceof SchemaBreach breach)) {
            return reason;
        }
        String limit = breach.limit().replace("\"", "");
        return switch (breach.keyword()) {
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
