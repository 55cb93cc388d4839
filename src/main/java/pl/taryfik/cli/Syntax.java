package pl.taryfik.cli;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pl.taryfik.text.Texts;

/** Declares a command's options. Every value stays text until the product's own strict readers take it. */
record Syntax(CommandSpec spec, Texts texts, List<String> given) {
    private static final Pattern CAPITALS = Pattern.compile("[A-Z]+");

    /** Whether an option may be among the arguments, or their help. Declaring all the others would slow each start. */
    boolean needs(String name) {
        String option = "--" + name;
        return given.stream()
                .anyMatch(word -> word.startsWith(option) || word.startsWith("-h") || word.startsWith("--help"));
    }

    void flag(String name, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(boolean.class)
                .description(description)
                .build());
    }

    /** Capitals stand for what the user fills in, so they are translated; the rest is typed as it stands. */
    private String worded(String label) {
        return CAPITALS.matcher(label)
                .replaceAll(word -> texts.find("option.word." + word.group().toLowerCase(Locale.ROOT))
                        .orElse(word.group()));
    }

    void value(String name, String label, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(String.class)
                .paramLabel(worded(label))
                .description(description)
                .build());
    }

    void repeated(String name, String label, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(worded(label))
                .description(description)
                .build());
    }

    /** Takes one or more files, also by wildcards, and may be repeated. */
    void files(String name, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1..*")
                .preprocessor(Wildcards.EXPANDING)
                .paramLabel(worded("FILE"))
                .description(description)
                .build());
    }

    /** Takes files, also by wildcards. */
    void positionals(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .preprocessor(Wildcards.EXPANDING)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .paramLabel(worded(label))
                .description(description)
                .build());
    }

    /** Takes words as they are typed. */
    void words(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .paramLabel(worded(label))
                .description(description)
                .build());
    }
}
