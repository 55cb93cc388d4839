package pl.taryfik.cli;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import pl.taryfik.text.Texts;

/** Declares a command's options. Every value stays text until the product's own strict readers take it. */
record Syntax(CommandSpec spec, Texts texts) {
    void flag(String name, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(boolean.class)
                .description(literal(description))
                .build());
    }

    void value(String name, String label, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(String.class)
                .paramLabel(label)
                .description(literal(description))
                .build());
    }

    void repeated(String name, String label, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(label)
                .description(literal(description))
                .build());
    }

    /** Takes one or more files, also by wildcards, and may be repeated. */
    void files(String name, String description) {
        spec.addOption(OptionSpec.builder("--" + name)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("1..*")
                .preprocessor(Wildcards.EXPANDING)
                .paramLabel("FILE")
                .description(literal(description))
                .build());
    }

    /** Takes files, also by wildcards. */
    void positionals(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .preprocessor(Wildcards.EXPANDING)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .paramLabel(label)
                .description(literal(description))
                .build());
    }

    /** Takes words as they are typed. */
    void words(String label, String description) {
        spec.addPositional(PositionalParamSpec.builder()
                .type(List.class)
                .auxiliaryTypes(String.class)
                .arity("0..*")
                .paramLabel(label)
                .description(literal(description))
                .build());
    }

    // picocli reads descriptions as format strings.
    private static String literal(String description) {
        return description.replace("%", "%%");
    }
}
