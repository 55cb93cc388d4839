package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.WhatIfUsage;

/**
 * Which of the groups open to a customer is cheapest, and how firmly.
 *
 * @param own the customer's own group; null where it could not be ranked
 * @param rival the customer's own group where that is not the cheapest, otherwise the runner-up
 * @param breakEvens each zoned group against the cheapest single-zone one, or else against its nearest rival
 * @param months what the winner saves against the rival in each of the last twelve months
 * @param unpriced open groups whose energy price is not known
 * @param dependsOnMeter whether another setting of the meter would make another group the cheapest
 */
public record Advice(
        Comparison comparison,
        Comparison.@Nullable Entry own,
        Comparison.@Nullable Entry rival,
        List<BreakEven> breakEvens,
        List<MonthSaving> months,
        List<Option> unpriced,
        boolean dependsOnMeter) {

    /** Negative where the winner is dearer in that month. */
    public record MonthSaving(DateRange month, Money saving) {}

    public Comparison.Entry winner() {
        return comparison.cheapest();
    }

    /** The open groups that are not ranked at any price. */
    public List<String> unranked() {
        return comparison.unranked(unpriced);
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
        return yearly(entry.cost()).minus(yearly(winner().cost()));
    }

    /** Whether the data miss some season. */
    static boolean isShort(DateRange period) {
        return period.days() < 365;
    }

    /** What to do, and how sure that is, in one sentence. */
    public Message verdict() {
        return Message.of("advice.verdict", action(), certainty());
    }

    /** Why the winner wins; empty where it has no dearer rival. */
    public Optional<Message> reason() {
        return Optional.ofNullable(rival)
                .filter(other -> behind(other).signum() != 0)
                .map(other -> Message.of("advice.reason", winner().option().group(), reason(other)));
    }

    private Message action() {
        String best = winner().option().group();
        if (rival == null) {
            return Message.of(own == null ? "advice.only" : "advice.stay-only", best);
        }
        String other = rival.option().group();
        Money saving = behind(rival);
        if (own == null) {
            return Message.of("advice.cheapest", best);
        }
        boolean ownWins = own.option().equals(winner().option());
        if (saving.signum() == 0) {
            return Message.of("advice.stay-tie", own.option().group(), ownWins ? other : best);
        }
        return ownWins ? Message.of("advice.stay", best, saving, other) : Message.of("advice.move", best, saving);
    }

    private List<Message> certainty() {
        List<Message> marks = new ArrayList<>();
        // Typed readings may reach another group's zones by a typed share, which no meter has measured.
        boolean metered = winner().candidate().request().usage().intervals().isPresent();
        marks.add(Message.of(
                estimated() ? "advice.sure.estimated" : metered ? "advice.sure.measured" : "advice.sure.typed"));
        if (comparison.notices().stream().anyMatch(Notice::doubtsAFigure)) {
            marks.add(Message.of("advice.sure.unusual"));
        }
        if (Comparison.mixesCarried(comparison.entries())) {
            marks.add(Message.of("successor.advice"));
        }
        if (winner().candidate().request().usage() instanceof WhatIfUsage) {
            marks.add(Message.of("advice.sure.what-if"));
        }
        if (rival != null && hasOwnPrice(rival) != hasOwnPrice(winner())) {
            marks.add(Message.of("advice.sure.own-price"));
        }
        DateRange period = winner().bill().period();
        if (isShort(period)) {
            marks.add(Message.of("advice.sure.short", period.days()));
        }
        if (winner().feeUnknown()) {
            marks.add(Message.of("dynamic.sure.fee"));
        }
        if (dependsOnMeter) {
            marks.add(Message.of("advice.sure.meter"));
        }
        return marks;
    }

    private static boolean hasOwnPrice(Comparison.Entry entry) {
        return entry.bill().lines().stream().anyMatch(line -> line.charge() == Charge.ENERGY && line.contractual());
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
