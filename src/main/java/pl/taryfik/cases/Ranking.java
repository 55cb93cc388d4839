package pl.taryfik.cases;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;

/**
 * Contracts priced on one consumption, with the basis that they were priced on.
 *
 * @param unpriced the open groups that were left out for want of a price
 */
public record Ranking(Basis basis, Comparison priced, List<Option> unpriced) {
    /** The contracts, with a notice that names any group left out. */
    public Comparison comparison() {
        List<String> groups = priced.unranked(unpriced);
        return groups.isEmpty() ? priced : priced.plus(List.of(Notice.info("compare.unpriced", groups)));
    }

    /** The days of the consumption. */
    public DateRange period() {
        return priced.cheapest().bill().period();
    }

    /** The day whose rates price all the use; null where each day has its own. */
    public @Nullable LocalDate ratesOn() {
        return priced.cheapest().candidate().request().settings().ratesOn();
    }

    /** The basis in a sentence, which every place that shows a ranking shows too. */
    public Message statement() {
        LocalDate day = ratesOn();
        Message rates = day == null
                ? Message.of("compare.rates.period")
                : basis.rates() instanceof Rates.Latest
                        ? Message.of("compare.rates.latest", day)
                        : Message.of("compare.rates.day", day);
        List<String> groups =
                priced.entries().stream().map(entry -> entry.option().group()).toList();
        Message contracts = basis.contracts() == Basis.Contracts.CHOSEN
                ? Message.of("compare.ranked.chosen", groups)
                : priced.alternatives().isEmpty()
                        ? Message.of("compare.ranked.open", groups)
                        : Message.of("compare.ranked.open-and-offers", groups);
        return Message.of("compare.statement", contracts, rates);
    }
}
