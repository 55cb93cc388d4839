package pl.taryfik.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import pl.taryfik.calc.core.InputException;

/** The options that a command was given, by name without the dashes. */
record Arguments(CommandLine.ParseResult parsed, List<String> hidden) {
    Arguments(CommandLine.ParseResult parsed) {
        this(parsed, List.of());
    }

    /** As if these options had not been given. */
    Arguments without(List<String> names) {
        return new Arguments(parsed, names);
    }

    boolean has(String name) {
        return !hidden.contains(name) && parsed.hasMatchedOption("--" + name);
    }

    boolean flag(String name) {
        return has(name) && parsed.matchedOptionValue("--" + name, false);
    }

    Optional<String> value(String name) {
        return all(name).stream().findFirst();
    }

    List<String> all(String name) {
        return has(name) ? parsed.matchedOption("--" + name).originalStringValues() : List.of();
    }

    List<String> positionals() {
        return parsed.matchedPositionalValue(0, List.<String>of());
    }

    static List<Path> paths(List<String> texts) {
        return texts.stream().map(text -> path("", text)).toList();
    }

    static Path path(String option, String text) {
        try {
            Path path = Path.of(text);
            String workingFolder = System.getProperty("user.dir");
            if (!path.isAbsolute() && SystemText.isGarbled(workingFolder)) {
                throw new InputException(option, SystemText.beyondLocale(workingFolder));
            }
            return path;
        } catch (InvalidPathException e) {
            throw SystemText.fitsLocale(text)
                    ? InputException.at(option, "cli.bad-path", text)
                    : new InputException(option, SystemText.beyondLocale(text));
        }
    }
}
