package pl.taryfik.calc.comparison;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.usage.WhatIfUsage;

/**
 * Which of the groups open to a customer is cheapest over a year, and how firmly. Every amount is for that year.
 *
 * @param own the customer's own group; null where it could not be ranked
 * @param rival the customer's own group where that is not the cheapest, otherwise the runner-up
 * @param breakEvens each zoned group against the cheapest single-zone one, or else against its nearest rival
 * @param months what the winner saves against the rival in each of the last twelve months
 * @param unpriced open groups whose energy price is not known
 * @param dependsOnMeter whether another setting of the meter would make another group the cheapest
 * @param lead what the winner saves against the rival; null without a rival
 */
public record Advice(
        Comparison comparison,
        Comparison.@Nullable Entry own,
        Comparison.@Nullable Entry rival,
        List<BreakEven> breakEvens,
        List<MonthSaving> months,
        List<Option> unpriced,
        boolean dependsOnMeter,
        Uncertainty uncertainty,
        @Nullable Saving lead) {

    /** Negative where the winner is dearer in that month. */
    public record MonthSaving(DateRange month, Money saving) {}

    public Comparison.Entry winner() {
        return comparison.cheapest();
    }

    /** The open groups that are not ranked at any price. */
    public List<String> unranked() {
        return comparison.unranked(unpriced);
    }

    /** Whether any share or price was guessed, or a part of the year filled in. */
    public boolean estimated() {
        return comparison.estimated() || uncertainty.completed();
    }

    /** How much more than the winner an entry costs. */
    public Money behind(Comparison.Entry entry) {
        return entry.cost().minus(winner().cost());
    }

    /** A cost as it is shown: to the grosz, or to tens of złoty in an estimate. */
    public Message shown(Money cost) {
        return estimated()
                ? Message.of("advice.roughly", Saving.tens(cost).amount().setScale(0, RoundingMode.HALF_UP))
                : Message.of("bill.text", cost);
    }

    /** {@link #behind} with its sign, rounded just as the verdict rounds it. */
    public Message shownBehind(Comparison.Entry entry) {
        Money more = behind(entry);
        boolean exact = !uncertainty.completed() && !entry.estimated() && !winner().estimated();
        Object amount = exact
                ? more
                : Message.of("advice.zloty", Saving.tens(more).amount().setScale(0, RoundingMode.HALF_UP));
        return Message.of(more.signum() > 0 ? "advice.more" : "bill.text", amount);
    }

    /** The group to be in. A saving that rounds to nothing is no reason to move. */
    public String group() {
        boolean tie = lead == null || lead.amount().signum() == 0;
        return (own != null && tie ? own : winner()).option().group();
    }

    /**
     * What {@link #group} saves against the customer's own; empty where that was compared with no other. For a customer
     * who should stay it is nothing, and the top of its range is what the runner-up might yet save.
     */
    public Optional<Saving> saving() {
        if (own == null || lead == null) {
            return Optional.empty();
        }
        if (!group().equals(own.option().group())) {
            return Optional.of(lead);
        }
        Saving move = ownWins() ? lead.negated() : lead;
        return Optional.of(
                lead.estimated() ? Saving.between(Money.ZERO, Money.ZERO, move.high()) : Saving.measured(Money.ZERO));
    }

    /** Whether nothing casts doubt on the verdict, so that it may be shown in green. */
    public boolean sure() {
        return own != null && comparison.sure() && !estimated() && !dependsOnMeter && !setsOwnPriceAgainstTariff();
    }

    private boolean ownWins() {
        return own != null && own.option().equals(winner().option());
    }

    // An own price may be of any year, while the tariff's is of the ranking's.
    private boolean setsOwnPriceAgainstTariff() {
        return rival != null && hasOwnPrice(rival) != hasOwnPrice(winner());
    }

    /** What to do, and how sure that is, in one sentence. */
    public Message verdict() {
        return Message.of("advice.verdict", action(), certainty());
    }

    /** Why the winner wins; empty where it has no dearer rival. */
    public Optional<Message> reason() {
        return Optional.ofNullable(rival)
                .filter(other -> lead != null && lead.amount().signum() != 0)
                .map(other -> Message.of("advice.reason", winner().option().group(), reason(other)));
    }

    private Message action() {
        String best = winner().option().group();
        if (rival == null || lead == null) {
            return Message.of("advice.only", best);
        }
        if (own == null) {
            return Message.of("advice.cheapest", best);
        }
        String other = rival.option().group();
        if (lead.amount().signum() == 0) {
            return Message.of(
                    lead.estimated() ? "advice.stay-near" : "advice.stay-tie",
                    own.option().group(),
                    ownWins() ? other : best);
        }
        return lead.qualify(
                ownWins()
                        ? Message.of("advice.stay", best, lead.describe(), other)
                        : Message.of("advice.move", best, lead.describe()));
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
        if (comparison.mixesYears()) {
            marks.add(Message.of("successor.advice"));
        }
        if (winner().candidate().request().usage() instanceof WhatIfUsage) {
            marks.add(Message.of("advice.sure.what-if"));
        }
        if (setsOwnPriceAgainstTariff()) {
            marks.add(Message.of("advice.sure.own-price"));
        }
        if (uncertainty.completed()) {
            marks.add(Message.of("advice.sure.short", uncertainty.knownDays()));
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
