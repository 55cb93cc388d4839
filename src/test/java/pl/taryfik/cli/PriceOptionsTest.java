package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.PseFiles;

class PriceOptionsTest {
    @TempDir
    Path folder;

    private CliRun run(String commandLine) {
        return CliRun.in(
                folder,
                Stream.of(commandLine.split(" "))
                        .map(word -> word.startsWith("@")
                                ? folder.resolve(word.substring(1)).toString()
                                : word)
                        .toArray(String[]::new));
    }

    @Test
    void pricesValueTheExportAndASavedCaseCarriesItsOwn() throws IOException {
        Files.writeString(folder.resolve("meter.csv"), PseFiles.meterDay());
        Files.writeString(folder.resolve("rce.csv"), PseFiles.csv("2026-03-01", "2026-03-02", "2026-03-03"));
        String contract = " --sale enea --distribution enea-operator --group G11 --phases 1 --prosumer rce";

        CliRun priced = run("bill --profile @meter.csv --prices @rce.csv --save @a.taryfik --json" + contract);

        // 1 MWh at 39.75 zł, times 1.23.
        assertThat(priced.json().toString()).contains("48.89");
        assertThat(run("bill --case @a.taryfik --json").json()).isEqualTo(priced.json());
        assertThat(CaseFiles.read(folder.resolve("a.taryfik")).sheet().prices().days())
                .containsExactly(LocalDate.of(2026, 3, 2));
        assertThat(run("bill --profile @rce.csv" + contract).err()).contains("holds market prices");
        assertThat(run("batch @meter.csv --prices @meter.csv" + contract).err()).contains("no market prices");
    }
}
