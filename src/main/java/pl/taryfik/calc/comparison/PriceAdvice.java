package pl.taryfik.calc.comparison;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.usage.WhatIfUsage;

/**
 * How a dynamic price fares against a fixed one, in sentences.
 *
 * @param answers one for each alternative, and for each dynamic contract that was asked for
 * @param cautions what the alternatives' own bills would warn of
 */
public record PriceAdvice(List<Message> answers, List<Message> cautions) {

    // In złoty a year; less is within what the price's estimate can tell.
    private static final BigDecimal WORTH_A_HINT = BigDecimal.TEN;

    /** Empty where no dynamic price is compared. Amounts are for the compared period. */
    public static Optional<PriceAdvice> of(Comparison comparison) {
        return of(comparison, entry -> {
            Money more = comparison.extraCost(entry);
            return difference(
                    comparison,
                    more,
                    Message.of(entry.estimated() ? "dynamic.about" : "bill.text", more.abs()),
                    Message.of("dynamic.in-period"),
                    UnaryOperator.identity());
        });
    }

    /** With amounts for a year. */
    public static Optional<PriceAdvice> of(Advice advice) {
        return of(advice.comparison(), entry -> {
            Saving saving = advice.uncertainty().saving(advice.winner(), entry).abs();
            return difference(
                    advice.comparison(),
                    advice.behind(entry),
                    saving.describe(),
                    Message.of("dynamic.a-year"),
                    saving::qualify);
        });
    }

    private static Message difference(
            Comparison comparison, Money more, Message amount, Message span, UnaryOperator<Message> ranged) {
        Comparison.Entry best = comparison.cheapest();
        Message than = Message.of(
                best.contract().dynamic() ? "dynamic.than.dynamic" : "dynamic.than.fixed",
                best.option().group());
        return Message.of(more.signum() < 0 ? "dynamic.cheaper" : "dynamic.dearer", amount, span, ranged.apply(than));
    }

    private static Optional<PriceAdvice> of(Comparison comparison, Function<Comparison.Entry, Message> difference) {
        Comparison.Entry best = comparison.cheapest();
        List<Message> answers = new ArrayList<>();
        Set<Message> cautions = new LinkedHashSet<>();
        // An offer's months are alike in all its groups.
        Set<String> told = new HashSet<>();
        for (Comparison.Entry entry : comparison.rankedWithAlternatives()) {
            List<Message> sentences = new ArrayList<>();
            if (comparison.isAlternative(entry)) {
                sentences.add(difference.apply(entry));
                if (entry.feeUnknown()) {
                    sentences.add(feeUnknown(entry, best));
                }
                cautions.addAll(cautions(entry));
            }
            if (told.add(entry.option().sale())) {
                DearestMonth.of(entry.bill()).map(DearestMonth::describe).ifPresent(sentences::add);
            }
            sentences.stream()
                    .reduce((first, next) -> Message.of("dynamic.then", first, next))
                    .ifPresent(all -> answers.add(Message.of(
                            comparison.isAlternative(entry) ? "dynamic.answer" : "dynamic.answer-asked",
                            name(entry),
                            entry.option().group(),
                            all)));
        }
        if (best.candidate().request().usage() instanceof WhatIfUsage changed
                && changed.shift().signum() > 0) {
            cautions.add(Message.of("dynamic.shift"));
        }
        comparison.notices().forEach(notice -> cautions.remove(notice.message()));
        return answers.isEmpty() ? Optional.empty() : Optional.of(new PriceAdvice(answers, List.copyOf(cautions)));
    }

    /** A contract's group, and its kind of price unless that is the case's own fixed one. */
    public static Message label(Comparison comparison, Comparison.Entry entry) {
        boolean alternative = comparison.isAlternative(entry);
        String key;
        if (entry.contract().dynamic()) {
            key = alternative && comparison.cheapest().contract().dynamic()
                    ? "dynamic.label.offer"
                    : "dynamic.label.dynamic";
        } else {
            key = alternative ? "dynamic.label.fixed" : "bill.text";
        }
        return Message.of(key, entry.option().group());
    }

    /** The cheapest alternative, where it is markedly cheaper than the winner and its fee is known. */
    public static Optional<Comparison.Entry> cheaperOffer(Advice advice) {
        return cheaper(advice).filter(entry -> !entry.feeUnknown()).findFirst();
    }

    /** One sentence for a headline, where an alternative is markedly cheaper than the winner. */
    public static Optional<Message> hint(Advice advice) {
        return cheaper(advice)
                .findFirst()
                .map(entry -> Message.of(
                        entry.feeUnknown() ? "dynamic.hint-fee-unknown" : "dynamic.hint",
                        name(entry),
                        entry.option().group(),
                        advice.uncertainty().saving(advice.winner(), entry).describe()));
    }

    private static Stream<Comparison.Entry> cheaper(Advice advice) {
        return advice.comparison().alternatives().stream()
                .filter(entry -> advice.behind(entry).amount().negate().compareTo(WORTH_A_HINT) >= 0)
                .sorted(Comparator.comparing(Comparison.Entry::cost));
    }

    /** The name of an entry's offer, as a message's argument. */
    public static Object name(Comparison.Entry entry) {
        Tariff seller = requireNonNull(entry.contract().sale()).chosen();
        return seller.contractual() ? Message.of("dynamic.own") : seller.name();
    }

    private static Message feeUnknown(Comparison.Entry entry, Comparison.Entry best) {
        DateRange period = entry.bill().period();
        Money room = Money.of(
                Decimals.share(best.cost().minus(entry.cost()).amount(), period.daysInYear(), 12L * period.days()));
        return room.signum() > 0 ? Message.of("dynamic.fee-room", room) : Message.of("dynamic.fee-on-top");
    }

    private static List<Message> cautions(Comparison.Entry entry) {
        List<Message> cautions = new ArrayList<>();
        Tariff seller = requireNonNull(entry.contract().sale()).chosen();
        if (seller.dynamic()) {
            entry.bill().notices().stream()
                    .filter(notice ->
                            notice.tells(Caveat.PRICES_ESTIMATED, Caveat.HOURS_ESTIMATED, Caveat.PRICE_INDEXED))
                    .map(Notice::message)
                    .forEach(cautions::add);
            cautions.add(Message.of(
                    "dynamic.terms",
                    seller.validity().describe(),
                    seller.source().trust()));
            Optional.ofNullable(seller.rules().caution())
                    .ifPresent(caution -> cautions.add(Message.of("bill.text", caution)));
        }
        return cautions;
    }
}
