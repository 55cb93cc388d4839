package pl.taryfik.cli;

import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.calc.core.Caveat;
import pl.taryfik.cases.CaseComparison;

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
        new CaseFileOptions(arguments, terminal, true).run((given, remarks) -> {
            CaseComparison source = new CaseComparison(given.library(), given.sheet());
            Comparison found = source.rankingWithAlternatives();
            boolean dynamic = found.rankedWithAlternatives().stream()
                    .anyMatch(entry -> entry.contract().dynamic());
            Comparison ranking = found.plus(remarks.stream()
                    .filter(remark -> !(dynamic && remark.tells(Caveat.PRICES_UNUSED)))
                    .toList());
            return new ComparisonOutput(terminal, ranking, source.schemes(ranking))::print;
        });
    }
}
