package pl.taryfik.cases;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.Typed;

/**
 * A doubt about one field of a case.
 *
 * @param mend null where no likely meaning is known
 */
public record Query(String key, Message warning, @Nullable Mend mend) {
    /** Takes the likely meaning. */
    public record Mend(Message label, UnaryOperator<CaseSheet> change) {}

    static Query of(String key, Doubt doubt, Measure measure) {
        BigDecimal meant = doubt.meant();
        return new Query(
                key,
                doubt.warning(),
                meant == null
                        ? null
                        : new Mend(
                                Message.of("doubt.take", Doubt.amount(meant, measure)),
                                sheet -> sheet.with(Map.of(key, typed(meant)))));
    }

    /** With a comma, and never with three decimals, which would raise the doubt of thousands. */
    public static String typed(BigDecimal value) {
        String text = Decimals.trimmed(value, 6).toPlainString().replace('.', ',');
        return Typed.mayHoldThousands(text) ? text + "0" : text;
    }

    /** The warning under the field's name. */
    public Notice notice(Catalog catalog) {
        Message label =
                Message.of("field.label." + Field.ofKey(key).orElseThrow().id());
        return Notice.warning(
                "doubt.at",
                catalog.zone(key.substring(key.lastIndexOf('.') + 1))
                        .filter(zone -> !zone.equals(Zone.ALL_DAY))
                        .<Object>map(zone -> List.of(label, zone))
                        .orElse(label),
                warning);
    }
}
