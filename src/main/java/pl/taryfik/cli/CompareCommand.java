package pl.taryfik.cli;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.cases.Basis;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.cases.topics.TariffInputs;

/** Ranks contracts on one consumption. */
final class CompareCommand implements Subcommand {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public void declare(Syntax syntax) {
        CaseOptions.declare(syntax, true);
        CaseFileOptions.declare(syntax);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        // A case without a group is lent one to read its use by, which is not the customer's.
        AtomicBoolean groupGiven = new AtomicBoolean();
        UnaryOperator<GivenCase> anchoring = given -> {
            groupGiven.set(given.sheet().has(TariffInputs.GROUP));
            return given.anchored();
        };
        new CaseFileOptions(arguments, terminal, true).run(anchoring, (given, remarks) -> {
            Basis basis = Basis.sideBySide(given.sheet().read()).withOffers();
            Ranking ranking = given.comparison().rank(basis);
            Comparison found = ranking.comparison();
            boolean dynamic = found.rankedWithAlternatives().stream()
                    .anyMatch(entry -> entry.contract().dynamic());
            Comparison noted = found.plus(remarks.stream()
                    .filter(remark -> !(dynamic && remark.tells(Caveat.PRICES_UNUSED)))
                    .toList());
            Optional<YearlyAdvice> advice = given.advice(basis.rates());
            return new ComparisonOutput(
                    terminal,
                    ranking,
                    noted,
                    advice.filter(any -> groupGiven.get()),
                    advice.flatMap(YearlyAdvice::schemes))::print;
        });
    }
}
