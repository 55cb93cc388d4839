package pl.taryfik.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import pl.taryfik.background.Background;
import pl.taryfik.background.Threads;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Memo;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.files.AppFolder;
import pl.taryfik.io.settings.Version;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Picks the command, and turns bad input into one message and exit code 2. */
public final class Cli {
    public static final int BAD_INPUT = 2;

    private Cli() {}

    public static int run(String[] args) {
        Background background = Threads.withoutWindow();
        // Nearly every command needs the tariffs, which are read while its options are.
        background.run(Bundled::library);
        // Every option is text, so picocli need not look up its converters for dates, paths and SQL.
        System.setProperty("picocli.converters.excludes", "java.*");
        // System.out would swallow a failed write.
        Writer output = StandIns.over(new FileOutputStream(FileDescriptor.out), SystemText.charsetOf("stdout"));
        try {
            return run(SystemText.arguments(args), output, standardError(), AppFolder.path(), background);
        } catch (InputException e) {
            return refuse(args, e.reason());
        } catch (InvalidPathException e) {
            return refuse(
                    args,
                    SystemText.fitsLocale(e.getInput())
                            ? Message.of("cli.bad-path", e.getInput())
                            : SystemText.beyondLocale(e.getInput()));
        }
    }

    /** Whether the locale has kept the arguments whole; where it has not, says so on standard error. */
    public static boolean checkLocale(String[] args) {
        Optional<String> garbled = Stream.of(args).filter(SystemText::isGarbled).findFirst();
        garbled.ifPresent(text -> refuse(args, SystemText.beyondLocale(text)));
        return garbled.isEmpty();
    }

    private static int refuse(String[] args, Message reason) {
        new PrintWriter(standardError(), true)
                .println(Terminal.plain(texts(args).of(reason)));
        return BAD_INPUT;
    }

    private static Writer standardError() {
        return StandIns.over(System.err, SystemText.charsetOf("stderr"));
    }

    private static Texts texts(String[] args) {
        return Texts.in(requestedLanguage(args)
                .flatMap(id -> Identified.find(Language.class, id))
                .orElse(Language.ofSystem()));
    }

    public static int run(String[] args, Writer output, Writer errors, Path appFolder) {
        return run(args, output, errors, appFolder, Threads.withoutWindow());
    }

    private static int run(String[] args, Writer output, Writer errors, Path appFolder, Background background) {
        PrintWriter out = new PrintWriter(output);
        PrintWriter err = new PrintWriter(errors, true);
        Texts texts = texts(args);
        Memo<Path, TariffStore.Loaded> loaded = new Memo<>(1);
        Supplier<TariffStore.Loaded> tariffs = () -> loaded.get(appFolder, TariffStore.in(appFolder)::load);
        try {
            dispatch(args, texts, appFolder, json -> new Terminal(out, err, texts, json, tariffs, background));
            if (!out.checkError()) {
                return 0;
            }
            err.println(texts.get("cli.output-failed"));
            return 1;
        } catch (InputException e) {
            // A tariff that is not found may be one of the user's that is broken.
            List<Message> problems = e.concerns(Subject.SALE_TARIFF) || e.concerns(Subject.DISTRIBUTION_TARIFF)
                    ? tariffs.get().problems()
                    : List.of();
            Message reason = problems.isEmpty() ? e.reason() : Message.of("input.with-problems", e.reason(), problems);
            String option = CaseOptions.optionOf(Topics.located(e).field());
            err.println(Terminal.plain((option.isEmpty() ? "" : "--" + option + ": ") + texts.of(reason)));
            return BAD_INPUT;
        } catch (CommandLine.ParameterException e) {
            err.println(Terminal.plain(texts.of(describe(e))));
            return BAD_INPUT;
        } catch (RuntimeException | OutOfMemoryError e) {
            err.println(Terminal.plain(texts.get(
                    out.checkError() ? "cli.output-failed" : "cli.unexpected",
                    e.getClass().getSimpleName())));
            return 1;
        } finally {
            out.flush();
        }
    }

    private static void dispatch(String[] args, Texts texts, Path appFolder, Function<Boolean, Terminal> terminals) {
        List<Subcommand> commands = List.of(
                new BillCommand(),
                new CompareCommand(),
                new InvoiceCommand(TariffStore.in(appFolder)),
                new DeskCommand(),
                new ProfileCommand(),
                new BatchCommand(),
                new TariffsCommand(TariffStore.in(appFolder)));
        CommandSpec root = spec("taryfik", texts.get("cli.about"), texts);
        root.addOption(OptionSpec.builder("--version")
                .versionHelp(true)
                .description(texts.get("cli.option.version"))
                .build());
        for (Subcommand command : commands) {
            CommandSpec spec = spec(command.name(), texts.get("cli.command." + command.name()), texts);
            if (Arrays.asList(args).contains(command.name())) {
                command.declare(new Syntax(spec, texts, List.of(args)));
            }
            root.addSubcommand(command.name(), spec);
        }
        CommandLine.ParseResult top =
                new CommandLine(root).setExpandAtFiles(false).parseArgs(args);
        CommandLine.ParseResult parsed = top.hasSubcommand() ? top.subcommand() : top;
        Terminal terminal = terminals.apply(new Arguments(top).flag("json") || new Arguments(parsed).flag("json"));
        requestedLanguage(args)
                .filter(id -> Identified.find(Language.class, id).isEmpty())
                .ifPresent(id -> {
                    throw InputException.at("lang", "input.one-of", id, List.of(Language.PL.id(), Language.EN.id()));
                });
        if (parsed.isUsageHelpRequested() || top.isUsageHelpRequested()) {
            parsed.commandSpec().commandLine().usage(terminal.out(), CommandLine.Help.Ansi.OFF);
        } else if (top.isVersionHelpRequested()) {
            terminal.line("Taryfik " + Version.current().orElse(""));
        } else {
            commands.stream()
                    .filter(command ->
                            command.name().equals(parsed.commandSpec().name()))
                    .findFirst()
                    .orElseThrow(() -> InputException.missing(
                            "cli.no-command",
                            commands.stream().map(Subcommand::name).toList()))
                    .run(new Arguments(parsed), terminal);
        }
    }

    private static CommandSpec spec(String name, String description, Texts texts) {
        CommandSpec spec = CommandSpec.create().name(name).interpolateVariables(false);
        spec.usageMessage()
                .description(description)
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .width(110)
                .longOptionsMaxWidth(40)
                .synopsisHeading(texts.get("cli.usage") + " ")
                .commandListHeading(texts.get("cli.commands") + "%n");
        spec.addOption(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description(texts.get("cli.option.help"))
                .build());
        Syntax syntax = new Syntax(spec, texts, List.of());
        syntax.flag("json", texts.get("cli.option.json"));
        syntax.value("lang", "pl|en", texts.get("cli.option.lang"));
        return spec;
    }

    // Read before parsing, since the parser's own complaints need a language.
    private static Optional<String> requestedLanguage(String[] args) {
        for (int index = 0; index < args.length; index++) {
            if (args[index].startsWith("--lang=")) {
                return Optional.of(args[index].substring("--lang=".length()));
            } else if (args[index].equals("--lang") && index + 1 < args.length) {
                return Optional.of(args[index + 1]);
            }
        }
        return Optional.empty();
    }

    private static Message describe(CommandLine.ParameterException fault) {
        if (fault instanceof CommandLine.UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            return Message.of("cli.unknown-argument", unmatched.getUnmatched().get(0));
        } else if (fault instanceof CommandLine.OverwrittenOptionException twice
                && twice.getOverwritten() instanceof OptionSpec option) {
            return Message.of("cli.given-twice", option.longestName());
        } else if (fault instanceof CommandLine.MissingParameterException missing
                && missing.getMissing().get(0) instanceof OptionSpec option) {
            return Message.of("cli.needs-value", option.longestName());
        }
        return Message.of("cli.bad-arguments", String.valueOf(fault.getMessage()));
    }
}
