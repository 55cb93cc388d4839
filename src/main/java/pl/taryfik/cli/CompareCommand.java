package pl.taryfik.cli;

import pl.taryfik.cases.CaseComparison;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.Library;
import pl.taryfik.io.usertariffs.TariffStore;

/** Ranks contracts on one consumption. */
final class CompareCommand implements Subcommand {
    @Override
    public String name() {
        return "compare";
    }

    @Override
    public void declare(Syntax syntax) {
        CaseOptions.declare(syntax, true);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        TariffStore.Loaded tariffs = TariffStore.in(terminal.appFolder()).load();
        Library library = tariffs.library();
        CaseSheet sheet = CaseComparison.anchored(library, CaseOptions.read(arguments, CaseSheet.EMPTY, library));
        new ComparisonOutput(
                        terminal, new CaseComparison(library, sheet).ranking().plus(tariffs.notices()))
                .print();
    }
}
