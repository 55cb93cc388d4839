package pl.taryfik.cli;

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
            BillOutput output = new BillOutput(terminal, given.bill(), remarks);
            return () -> output.print(arguments.flag("explain"));
        });
    }
}
