package pl.taryfik.calc.comparison;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.billing.Billing;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.prosumer.Earning;
import pl.taryfik.calc.prosumer.Prosumer;
import pl.taryfik.calc.prosumer.Scheme;
import pl.taryfik.calc.tariff.Scope;

/**
 * Whether a prosumer gains by moving to a scheme further down the list, with the same contract and use.
 *
 * @param cautions what limits the answer
 */
public record SchemeAdvice(List<Move> moves, List<Message> cautions) {
    /** A later scheme, and what it saves in a year. */
    public record Move(Scheme scheme, Saving saving) {
        Message answer() {
            int sign = saving.amount().signum();
            String key = sign > 0 ? "advice.scheme.gain" : sign < 0 ? "advice.scheme.loss" : "advice.scheme.same";
            Message answer =
                    saving.abs().qualify(Message.of(key, scheme, saving.abs().describe()));
            return Message.of(saving.estimated() ? "advice.scheme.estimated" : "advice.scheme.reckoned", answer);
        }
    }

    /** {@code entry} prices a year of use. Empty without panels, and under the last scheme. */
    public static Optional<SchemeAdvice> of(Uncertainty uncertainty, Comparison.Entry entry) {
        Billing billing = uncertainty.billing();
        BillRequest compared = entry.candidate().request();
        Prosumer own = compared.prosumer();
        if (own == null || own.scheme() == Scheme.RCE) {
            return Optional.empty();
        }
        Set<Scope> halves = Set.copyOf(compared.contract().halves());
        // A bank spares network charges too, so half a bill would understate it.
        if (!halves.contains(Scope.SALE) || (!own.scheme().hasDeposit() && !halves.contains(Scope.DISTRIBUTION))) {
            return Optional.of(new SchemeAdvice(List.of(), List.of(Message.of("advice.scheme.needs-both"))));
        }
        BillRequest request = compared.with(entry.usage())
                .with(compared.settings().forComparison(compared.settings().ratesOn(), null));
        DateRange period = own.period();
        List<Move> moves = new ArrayList<>();
        Set<Message> cautions = new LinkedHashSet<>(List.of(
                Message.of("advice.scheme.basis", own.scheme(), entry.option().group())));
        for (Scheme scheme : EnumSet.range(Scheme.RCEM, Scheme.RCE)) {
            if (scheme == own.scheme()) {
                continue;
            }
            try {
                Prosumer moved = Prosumer.of(scheme, own.modulesKw(), period, own.export(), List.of(), own.valuation());
                Money saving =
                        LastingCost.of(entry.wholeBill()).minus(LastingCost.of(billing.bill(request.crediting(moved))));
                List<Message> doubts = doubts(own, moved, uncertainty);
                cautions.addAll(doubts);
                Money worth = Money.of(Decimals.sum(
                        moved.earnings().stream().map(Earning::value).toList()));
                boolean estimated = entry.candidate().estimated() || !doubts.isEmpty();
                moves.add(new Move(scheme, estimated ? uncertainty.onExport(saving, worth) : Saving.measured(saving)));
            } catch (InputException e) {
                cautions.add(Message.of("advice.scheme.unpriced"));
            }
        }

        return Optional.of(new SchemeAdvice(List.copyOf(moves), List.copyOf(cautions)));
    }

    private static List<Message> doubts(Prosumer own, Prosumer moved, Uncertainty uncertainty) {
        List<Message> doubts = new ArrayList<>();
        if (uncertainty.completed()) {
            doubts.add(Message.of("advice.scheme.short"));
        }
        if (!own.export().notices().isEmpty()) {
            doubts.add(Message.of("advice.scheme.export-unsure"));
        }
        Stream.concat(own.earnings().stream(), moved.earnings().stream())
                .filter(earning -> earning.basis().estimated() && earning.kwh().signum() > 0)
                .map(earning ->
                        Message.of("advice.scheme.price." + earning.basis().id()))
                .distinct()
                .forEach(doubts::add);
        if (moved.scheme() == Scheme.RCE && !own.valuation().typed().isEmpty()) {
            doubts.add(Message.of("advice.scheme.price.monthly-instead"));
        }
        return doubts;
    }

    /** A sentence for each move, and the warning that it is final. */
    public List<Message> answers() {
        return Stream.concat(moves.stream().map(Move::answer), Stream.of(Message.of("advice.scheme.final")))
                .toList();
    }
}
