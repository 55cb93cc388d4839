package pl.taryfik.cases;

import java.time.LocalDate;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.ConventionInputs;

/**
 * What a ranking rests on: which rates, and which contracts. The same case and basis give the same ranking wherever it
 * is shown. Pass one to {@link CaseComparison#rank}.
 */
public record Basis(Rates rates, Contracts contracts) {
    /** Which contracts are ranked. */
    public enum Contracts implements Identified {
        /** Those that the case lists. */
        CHOSEN,
        /** The groups that the customer may take, as far as they have a price. */
        OPEN_GROUPS,
        /** The same, with the seller's other kind of price, dynamic or fixed, beside them. */
        OPEN_GROUPS_AND_OFFERS
    }

    /** The adviser's: the open groups and offers, at the latest rates unless the case asks for others. */
    public static Basis ofAdviser(Case held) {
        Rates usual = held.isSet(ComparisonInputs.DATED_RATES) ? Rates.PERIOD : Rates.LATEST;
        return new Basis(asked(held, usual), Contracts.OPEN_GROUPS_AND_OFFERS);
    }

    /** The case's contracts, or else its open groups, at the period's rates unless the case asks for others. */
    public static Basis sideBySide(Case held) {
        return new Basis(
                asked(held, Rates.PERIOD), held.options().isEmpty() ? Contracts.OPEN_GROUPS : Contracts.CHOSEN);
    }

    /** With the seller's other kind of price, unless the contracts were chosen. */
    public Basis withOffers() {
        return contracts == Contracts.CHOSEN ? this : new Basis(rates, Contracts.OPEN_GROUPS_AND_OFFERS);
    }

    /** A named day is the more exact wish, so it goes first. */
    private static Rates asked(Case held, Rates usual) {
        Interview in = Interview.strict(held.values());
        LocalDate day = in.date(ConventionInputs.RATES_ON);
        ComparisonInputs.RatesChoice choice = in.choice(ComparisonInputs.RATES, ComparisonInputs.RatesChoice.class);
        in.answers().require();
        if (day != null) {
            return new Rates.On(day);
        }
        return choice == null ? usual : choice == ComparisonInputs.RatesChoice.LATEST ? Rates.LATEST : Rates.PERIOD;
    }
}
