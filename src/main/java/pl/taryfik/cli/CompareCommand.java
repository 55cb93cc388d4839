package pl.taryfik.cli;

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
        new CaseFileOptions(arguments, terminal, true)
                .run((given, remarks) ->
                        new ComparisonOutput(terminal, given.ranking().plus(remarks))::print);
    }
}
