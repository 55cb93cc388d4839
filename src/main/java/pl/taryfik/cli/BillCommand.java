package pl.taryfik.cli;

import java.math.BigDecimal;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.whatif.Equipped;
import pl.taryfik.cases.topics.BillForm;

/** Prints one bill. */
final class BillCommand implements Subcommand {
    @Override
    public String name() {
        return "bill";
    }

    @Override
    public void declare(Syntax syntax) {
        CaseOptions.declare(syntax, false);
        CaseFileOptions.declare(syntax);
        syntax.flag("explain", syntax.texts().get("cli.option.explain"));
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        new CaseFileOptions(arguments, terminal, false).run((given, remarks) -> {
            BillForm form = given.library().strictForm(given.sheet());
            BillRequest request = form.request();
            BigDecimal generated =
                    request.usage() instanceof Equipped home && home.plan().hasRoof() ? home.generatedKwh() : null;
            BillOutput output = new BillOutput(terminal, given.library().bill(form, request), generated, remarks);
            return () -> output.print(arguments.flag("explain"));
        });
    }
}
