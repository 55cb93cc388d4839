package pl.taryfik.cli;

/** One command, such as {@code bill}. Its description is the message {@code cli.command.<name>}. */
interface Subcommand {
    String name();

    void declare(Syntax syntax);

    /** Throws {@link InputException} on bad input, before anything is printed. */
    void run(Arguments arguments, Terminal terminal);
}
