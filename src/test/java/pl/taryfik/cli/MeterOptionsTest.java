package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.testing.CliRun;

class MeterOptionsTest {

    @TempDir
    Path folder = Path.of("");

    @BeforeEach
    void writePhases() throws IOException {
        for (String name : List.of("[L]1.csv", "[L]2.csv", "~$[L]1.csv")) {
            Files.writeString(folder.resolve(name), "Od;T1 kWh;T2 kWh;Oddanie kWh\n2026-07-01 10:00;1;20;4\n");
        }
    }

    private CliRun run(String before, String... files) {
        return CliRun.in(
                folder,
                Stream.of(
                                Stream.of(before.split(" ")),
                                Stream.of(files).map(file -> folder + File.separator + file),
                                Stream.of("--value-column 2 --value-column 3 --export-column 4 --add-files --json"
                                        .split(" ")))
                        .flatMap(part -> part)
                        .toArray(String[]::new));
    }

    @Test
    void wildcardsAreExpandedAndNoFileCountsTwice() {
        assertThat(run("profile", "*.csv", "[L]?.csv").out()).contains("\"42.000\"", "\"8.000\"");
    }

    @Test
    void oneOptionTakesSeveralFiles() {
        String bill = "bill --sale tauron-2026-g --group G11 --profile";
        assertThat(run(bill, "[L]1.csv", "[L]2.csv").out())
                .contains("\"42\"")
                .isEqualTo(run(bill, "*.csv").out());
    }

    @Test
    void aPatternThatMatchesNothingIsNamed() {
        CliRun run = run("profile", "*.xlsx");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("*.xlsx");
    }
}
