package pl.taryfik;

import java.util.Locale;
import pl.taryfik.cli.Cli;
import pl.taryfik.ui.shell.Desktop;

/** Runs a command, or opens the window when there is none. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        if (args.length == 0
                || (args.length == 1
                        && args[0].toLowerCase(Locale.ROOT).endsWith(".taryfik")
                        && !args[0].startsWith("-"))) {
            if (!Cli.checkLocale(args)) {
                System.exit(Cli.BAD_INPUT);
            }
            Desktop.open(args);
        } else {
            System.exit(Cli.run(args));
        }
    }
}
