package pl.taryfik.cli;

/** A command. */
final class ProfileCommand implements Subcommand {
    @Override
    public String name() {
        return "profile";
    }

    @Override
    public void declare(Syntax syntax) {}

    @Override
    public void run(Arguments arguments, Terminal terminal) {}
}
