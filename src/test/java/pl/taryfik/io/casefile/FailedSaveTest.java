package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.Main;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;

/** Each way that a save can fail leaves the earlier file whole. */
class FailedSaveTest {
    @TempDir
    Path folder;

    private Path file;
    private byte[] earlier;

    @BeforeEach
    void saveAYear() throws IOException {
        file = folder.resolve("klient.taryfik");
        CaseFiles.write(
                file,
                SavedCase.of(
                        Bundled.example()
                                .withMeter(MeterData.of(
                                        "year", Cases.profile("2026-01-01", "2026-12-31", 15, time -> 123))),
                        OwnTariffs.loaded()));
        earlier = Files.readAllBytes(file);
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void roomRunsOutPartway() throws Exception {
        assertRefused(List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"), "Cannot write");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void theFolderIsReadOnly() throws Exception {
        assertThat(folder.toFile().setWritable(false, false)).isTrue();
        try {
            // The superuser ignores the mark, so its child gives up the right to.
            boolean superuser = Files.isWritable(folder);
            List<String> wrapper =
                    List.of("/usr/bin/setpriv", "--bounding-set=-dac_override", "--inh-caps=-dac_override");
            Assumptions.assumeTrue(!superuser || Files.isExecutable(Path.of(wrapper.get(0))));
            assertRefused(superuser ? wrapper : List.of(), "permission denied");
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    @Test
    void theBackupCannotBeWritten() throws IOException {
        Files.createDirectory(folder.resolve("klient.taryfik.bak"));

        assertThat(CaseFilesTest.refusal(() -> CaseFiles.write(file, CaseFilesTest.typed("1"))))
                .contains("Cannot write");
        assertThat(file).hasBinaryContent(earlier);
    }

    @ParameterizedTest
    @ValueSource(strings = {"half", "save"})
    void theProcessIsKilled(String doing) throws Exception {
        Process process = OtherProcess.start(List.of(), OtherProcess.class, doing, file.toString());
        try {
            assertThat(process.inputReader().readLine()).isEqualTo("ready");
            while (process.isAlive() && Stream.of(folder.toFile().list()).noneMatch(name -> name.endsWith(".tmp"))) {
                Thread.onSpinWait();
            }
            assertThat(process.isAlive()).isTrue();
        } finally {
            process.toHandle().destroyForcibly();
            process.waitFor();
        }

        assertThat(file).hasBinaryContent(earlier);
        CaseFiles.write(file, CaseFilesTest.typed("1"));
        assertThat(folder.resolve("klient.taryfik.bak")).hasBinaryContent(earlier);
    }

    private void assertRefused(List<String> wrapper, String cause) throws Exception {
        Process process = OtherProcess.start(
                wrapper,
                Main.class,
                "bill",
                "--case",
                file.toString(),
                "--notes",
                "new",
                "--save",
                file.toString(),
                "--lang",
                "en");
        List<String> said = process.inputReader().lines().toList();

        assertThat(said).singleElement().asString().contains("klient.taryfik", cause);
        assertThat(process.waitFor()).isEqualTo(2);
        assertThat(file).hasBinaryContent(earlier);
        assertThat(folder.toFile().list()).containsExactly("klient.taryfik");
    }
}
