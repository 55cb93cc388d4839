package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.Main;
import pl.taryfik.io.casefile.CaseFiles;

class SystemTextTest {
    private static final String CONTRACT = " --sale enea-2009-g --group G11 --lang en";

    @TempDir
    Path folder;

    @Test
    void aPolishConsoleKeepsItsLettersAndGetsStandInsForTheRest() throws IOException {
        assertThat(shown("„Łódź” – tg φ₀ ≈ 0,4…", "IBM852")).isEqualTo("\"Łódź\" - tg phi0 ~ 0,4...");
        assertThat(shown("2 × Łódź", "IBM437")).isEqualTo("2 x Lódz");
    }

    @ParameterizedTest
    @ValueSource(strings = {"IBM852", "IBM437", "windows-1250", "ISO-8859-2"})
    void everyMessageAndTariffCanBeShown(String page) throws IOException {
        for (String root : List.of("src/main/resources/pl/taryfik/text", "tariffs")) {
            try (Stream<Path> files = Files.walk(Path.of(root))) {
                for (Path file : files.filter(SystemTextTest::mayBePrinted).toList()) {
                    assertThat(shown(Files.readString(file).replace("?", ""), page)
                                    .lines())
                            .filteredOn(line -> line.contains("?"))
                            .isEmpty();
                }
            }
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void underAnAsciiLocaleTextIsTakenAndAPathIsRefused() throws Exception {
        String bill = "taryfik bill --kwh all-day=1 --from 2009-03-01 --to 2009-03-31" + CONTRACT;
        String said = underAscii("%s --customer Żółć --save a.taryfik; %s --save ż.taryfik".formatted(bill, bill)
                + "; mkdir in; cp a.taryfik in/Łódź.taryfik; taryfik batch in" + CONTRACT);

        assertThat(CaseFiles.read(folder.resolve("a.taryfik")).sheet().get("customer"))
                .isEqualTo("Żółć");
        assertThat(said).contains("--save: \"ż.taryfik\"", "LC_ALL=C,", "Łódź.taryfik");
    }

    // The window's own messages name keys by their symbols.
    private static boolean mayBePrinted(Path file) {
        return Files.isRegularFile(file) && !file.getFileName().toString().startsWith("shell_");
    }

    // A script carries the letters, since this JVM's own locale may be unable to.
    private String underAscii(String commands) throws Exception {
        Files.writeString(
                folder.resolve("run.sh"),
                "taryfik() { \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"; }\n" + commands);
        ProcessBuilder shell =
                new ProcessBuilder("sh", "run.sh").directory(folder.toFile()).redirectErrorStream(true);
        List<String> classPath = Stream.of(System.getProperty("java.class.path").split(":"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .toList();
        shell.environment()
                .putAll(Map.of(
                        "LC_ALL",
                        "C",
                        "TARYFIK_HOME",
                        folder.toString(),
                        "JAVA",
                        System.getProperty("java.home") + "/bin/java",
                        "CLASSPATH",
                        String.join(":", classPath)));
        return new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private static String shown(String text, String page) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Writer console = StandIns.over(bytes, Charset.forName(page))) {
            console.write(text);
        }
        return bytes.toString(Charset.forName(page));
    }
}
