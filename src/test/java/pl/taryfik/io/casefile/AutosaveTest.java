package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AutosaveTest {
    @TempDir
    Path home;

    @Test
    void anotherWindowsCopyIsLeftAloneUntilThatWindowIsKilled() throws Exception {
        Process other = OtherProcess.start(List.of(), OtherProcess.class, "autosave", home.toString());
        try (Autosave mine = new Autosave(home)) {
            try {
                assertThat(other.inputReader().readLine()).isEqualTo("ready");
                mine.write(CaseFilesTest.typed("mine"), null);
                assertThat(mine.recover()).isEmpty();
                mine.clear();
            } finally {
                other.toHandle().destroyForcibly();
                other.waitFor();
            }

            assertThat(mine.recover().orElseThrow().saved()).isEqualTo(CaseFilesTest.typed("theirs"));
            assertThat(new Autosave(home).hasAbandoned()).isFalse();
            mine.clear();
            assertThat(home.resolve("autosave")).isEmptyDirectory();
        }
    }

    @Test
    void twoCrashedWindowsAreBothRecovered() {
        for (String kwh : List.of("1", "2")) {
            try (Autosave crashed = new Autosave(home)) {
                crashed.write(CaseFilesTest.typed(kwh), null);
            }
        }
        try (Autosave first = new Autosave(home);
                Autosave second = new Autosave(home)) {
            assertThat(Stream.of(first, second)
                            .map(window -> window.recover().orElseThrow().saved()))
                    .containsExactlyInAnyOrder(CaseFilesTest.typed("1"), CaseFilesTest.typed("2"));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void eachVersionIsRecovered(int version) throws IOException {
        Files.copy(
                Path.of("src/test/resources/cases/autosave-version-" + version + ".taryfik"),
                Files.createDirectory(home.resolve("autosave")).resolve("a.taryfik"));
        try (Autosave autosave = new Autosave(home)) {
            Autosave.Recovered work = autosave.recover().orElseThrow();

            assertThat(work.saved().sheet().get("kwh.all-day")).isEqualTo("41x");
            assertThat(work.origin()).isEqualTo(Path.of("sprawy/marzec.taryfik"));
        }
    }

    @Test
    void aDamagedCopyIsToldOnceAndKept() throws IOException {
        Path folder = Files.createDirectory(home.resolve("autosave"));
        Files.writeString(folder.resolve("a.taryfik"), "{\"format\"");
        Autosave autosave = new Autosave(home);

        assertThat(CaseFilesTest.refusal(autosave::recover)).contains("a.taryfik.unreadable");
        assertThat(autosave.recover()).isEmpty();
        assertThat(folder.resolve("a.taryfik.unreadable")).hasContent("{\"format\"");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"history\": []}", "\"cut short"})
    void aNewerReleasesCopyIsLeftWholeAndHidesNoOther(String rest) throws IOException {
        try (Autosave crashed = new Autosave(home)) {
            crashed.write(CaseFilesTest.typed("7"), null);
        }
        String text = "{\"format\": \"taryfik-case\", \"formatVersion\": 99, " + rest;
        Path newer = Files.writeString(home.resolve("autosave/newer.taryfik"), text);
        assertThat(newer.toFile().setLastModified(System.currentTimeMillis() + 60_000))
                .isTrue();

        try (Autosave autosave = new Autosave(home)) {
            assertThat(autosave.recover().orElseThrow().saved()).isEqualTo(CaseFilesTest.typed("7"));
            assertThat(autosave.hasAbandoned()).isFalse();
            assertThat(autosave.recover()).isEmpty();
            autosave.write(CaseFilesTest.typed("8"), null);
            autosave.clear();
            assertThat(autosave.ofNewerReleases()).containsExactly(newer);
        }
        assertThat(newer).hasContent(text);
    }
}
