package pl.taryfik.cases.input;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Doubt;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.text.Typed;

/**
 * A doubt about one input.
 *
 * @param mend null where no likely meaning is known
 */
public record Query(
        Input<?> input, Message warning, @Nullable Mend mend) {
    /** Takes the likely meaning: other texts by key, or other meter data. */
    public record Mend(
            Message label,
            Map<String, String> changes,
            @Nullable Supplier<MeterData> meter) {}

    public static Query of(Input<?> input, Doubt doubt) {
        BigDecimal meant = doubt.meant();
        return new Query(
                input,
                doubt.warning(),
                meant == null
                        ? null
                        : new Mend(
                                Message.of("doubt.take", Doubt.amount(meant, input.measure())),
                                Map.of(input.key(), typed(meant)),
                                null));
    }

    /** With a comma, and never with three decimals, which would raise the doubt of thousands. */
    public static String typed(BigDecimal value) {
        String text = Decimals.trimmed(value, 6).toPlainString().replace('.', ',');
        return Typed.mayHoldThousands(text) ? text + "0" : text;
    }

    /** The warning under the input's name. */
    Notice notice() {
        return Caveat.UNUSUAL_INPUT.notice(input.label(), warning);
    }
}
