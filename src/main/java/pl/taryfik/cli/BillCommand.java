package pl.taryfik.cli;

import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.usertariffs.TariffStore;

/** Prints one bill. */
final class BillCommand implements Subcommand {
    @Override
    public String name() {
        return "bill";
    }

    @Override
    public void declare(Syntax syntax) {
        CaseOptions.declare(syntax, false);
        syntax.flag("explain", syntax.texts().get("cli.option.explain"));
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        TariffStore.Loaded tariffs = TariffStore.in(terminal.appFolder()).load();
        CaseSheet sheet = CaseOptions.read(arguments, CaseSheet.EMPTY, tariffs.library());
        new BillOutput(terminal, tariffs.library().bill(sheet), tariffs.notices()).print(arguments.flag("explain"));
    }
}
