package pl.taryfik.cli;

/** A command. */
final class BatchCommand implements Subcommand {
    @Override
    public String name() {
        return "batch";
    }

    @Override
    public void declare(Syntax syntax) {}

    @Override
    public void run(Arguments arguments, Terminal terminal) {}
}
