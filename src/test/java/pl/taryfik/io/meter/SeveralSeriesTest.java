package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.testing.CliRun;

class SeveralSeriesTest {
    @Test
    void importAndExportWithoutTheirKindColumnAreRefused(@TempDir Path folder) throws IOException {
        String rows = IntStream.range(0, 48)
                .mapToObj(row -> "2025-06-02 " + (row % 24 + 1) + ":00;0," + (100 + row * 37 % 800) + "\n")
                .collect(Collectors.joining());
        Path file = Files.writeString(folder.resolve("both.csv"), "Data;Wartość kWh\n" + rows);
        CliRun run = CliRun.in(folder, "profile", file.toString(), "--values", "interval");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("both.csv", "several series");
    }
}
