package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;

/**
 * Which of the groups open to a customer is cheapest, and how firmly.
 *
 * @param rival the customer's own group where that is not the cheapest, otherwise the runner-up
 * @param breakEvens each zoned group against the cheapest single-zone one, or else against its nearest rival
 * @param months what the winner saves against the rival in each of the last twelve months
 * @param unpriced open groups whose energy price is not known
 */
public record Advice(
        Comparison comparison,
        Comparison.@Nullable Entry rival,
        List<BreakEven> breakEvens,
        List<MonthSaving> months,
        List<Option> unpriced) {
    /** Negative where the winner is dearer in that month. */
    public record MonthSaving(DateRange month, Money saving) {}

    public Comparison.Entry winner() {
        return comparison.cheapest();
    }

    public boolean estimated() {
        return comparison.estimated();
    }

    /** An amount for the compared period, scaled to a year. */
    public Money yearly(Money amount) {
        DateRange period = winner().bill().period();
        return Money.of(Decimals.share(amount.amount(), period.daysInYear(), period.days()));
    }

    /** How much more than the winner an entry costs in a year. */
    public Money behind(Comparison.Entry entry) {
        return yearly(entry.gross()).minus(yearly(winner().gross()));
    }

    /** The answer in one sentence. */
    public Message verdict() {
        String group = winner().option().group();
        if (rival == null) {
            return Message.of("advice.only", group);
        }
        Money saving = behind(rival);
        if (saving.signum() == 0) {
            return Message.of("advice.tie", group, rival.option().group());
        }
        return Message.of(
                estimated() ? "advice.verdict-estimated" : "advice.verdict",
                group,
                saving,
                rival.option().group(),
                reason(rival));
    }

    private Message reason(Comparison.Entry other) {
        Comparison.Entry zoned = winner().zoned() ? winner() : other;
        Optional<BigDecimal> needed = breakEvens.stream()
                .filter(each -> each.entry().equals(zoned))
                .findFirst()
                .flatMap(BreakEven::percent);
        if (!zoned.zoned()) {
            return Message.of("advice.because.rates");
        }
        if (!winner().zoned()) {
            return needed.map(percent -> Message.of(
                            "advice.because.too-little", zoned.option().group(), zoned.cheapShare(), percent))
                    .orElse(Message.of("advice.because.rates"));
        }
        if (!other.zoned()) {
            return needed.map(percent -> Message.of("advice.because.enough", zoned.cheapShare(), percent))
                    .orElse(Message.of("advice.because.rates"));
        }
        return zoned.cheapShare().compareTo(other.cheapShare()) > 0
                ? Message.of("advice.because.share", zoned.cheapShare(), other.cheapShare())
                : Message.of("advice.because.dearer-otherwise", other.option().group());
    }
}
