package pl.taryfik.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.Topics;

/** Holds the message files and the code to each other. */
class MessagesTest {
    private static final Path FILES = Path.of("src/main/resources/pl/taryfik/text");
    private static final Pattern LITERAL = Pattern.compile("\"([a-z]+\\.[a-z0-9.-]*)\"");
    private static final Pattern WORD = Pattern.compile("\"([a-z-]+)\"");
    private static final Pattern ARGUMENT = Pattern.compile("\\{(\\d+)");

    @Test
    void bothLanguagesHaveTheSameKeysAndArguments() throws IOException {
        Map<String, String> polish = messages(Language.PL);
        Map<String, String> english = messages(Language.EN);
        assertThat(english.keySet()).isEqualTo(polish.keySet());
        polish.forEach(
                (key, text) -> assertThat(arguments(english.get(key))).as(key).isEqualTo(arguments(text)));
    }

    @Test
    void everyKeyInTheCodeHasAMessage() throws IOException {
        Set<String> keys = messages(Language.PL).keySet();
        Set<String> files = keys.stream().map(key -> key.split("\\.")[0]).collect(Collectors.toSet());
        assertThat(literals().stream()
                        .filter(literal -> files.contains(literal.split("\\.")[0]))
                        .filter(literal -> keys.stream().noneMatch(key -> names(literal, key))))
                .isEmpty();
    }

    @Test
    void everyMessageIsUsed() throws IOException {
        Set<String> literals = literals();
        Topics.INPUTS.forEach(input ->
                Stream.of("label", "help", "prompt").map(input::message).forEach(literals::add));
        deskInputs()
                .forEach(id -> Stream.of("label", "help", "prompt", "choice")
                        .forEach(part -> literals.add("desk." + part + "." + id)));
        assertThat(messages(Language.PL).keySet().stream()
                        .filter(key -> literals.stream().noneMatch(literal -> names(literal, key))))
                .isEmpty();
    }

    @Test
    void everyFieldHasALabel() {
        for (Input<?> field : Topics.INPUTS) {
            assertThat(Texts.in(Language.PL).find("field.label." + field.id()))
                    .as(field.id())
                    .isPresent();
        }
    }

    /** The desk declares each input where it asks it, so its ids are among the words that its forms quote. */
    private static Set<String> deskInputs() throws IOException {
        Set<String> ids = new TreeSet<>();
        for (Path file : files(Path.of("src/main/java/pl/taryfik/cases/desk"), ".java")) {
            WORD.matcher(Files.readString(file)).results().forEach(match -> ids.add(match.group(1)));
        }
        return ids;
    }

    /** A literal is a key, or the start of keys that the code completes. */
    private static boolean names(String literal, String key) {
        return key.equals(literal) || key.startsWith(literal.endsWith(".") ? literal : literal + ".");
    }

    private static Set<String> arguments(String text) {
        return ARGUMENT.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
    }

    private static Map<String, String> messages(Language language) throws IOException {
        Map<String, String> all = new TreeMap<>();
        for (Path file : files(FILES, "_" + language.id() + ".properties")) {
            Properties properties = new Properties();
            properties.load(new StringReader(Files.readString(file)));
            properties.stringPropertyNames().forEach(key -> all.put(key, properties.getProperty(key)));
        }
        return all;
    }

    private static Set<String> literals() throws IOException {
        Set<String> literals = new TreeSet<>();
        for (Path file : files(Path.of("src/main/java"), ".java")) {
            LITERAL.matcher(Files.readString(file)).results().forEach(match -> literals.add(match.group(1)));
        }
        return literals;
    }

    private static List<Path> files(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(ending)).toList();
        }
    }
}
