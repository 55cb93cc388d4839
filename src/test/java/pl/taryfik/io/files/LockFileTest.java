package pl.taryfik.io.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.casefile.OtherProcess;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class LockFileTest {
    @TempDir
    Path folder;

    /** Prints whether another process can take the lock. */
    public static void main(String[] args) throws IOException {
        System.out.println(LockFile.tryTake(Path.of(args[0])).isPresent() ? "taken" : "refused");
    }

    @Test
    void aSecondTryInThisProcessDoesNotLetAnotherProcessIn() throws Exception {
        Path file = folder.resolve("store.json");
        LockFile held = LockFile.tryTake(file).orElseThrow();
        try (held) {
            assertThat(LockFile.tryTake(folder.resolve(".").resolve("store.json")))
                    .isEmpty();
            Process other = OtherProcess.start(List.of(), LockFileTest.class, file.toString());
            assertThat(other.inputReader().readLine()).isEqualTo("refused");
            other.waitFor();
        }
    }

    @Test
    void aChangeThatNeverGetsItsTurnIsRefused() throws IOException {
        Path file = folder.resolve("store.json");
        LockFile held = LockFile.tryTake(file).orElseThrow();
        try (held) {
            assertThatThrownBy(() -> LockFile.changing(file, Duration.ofMillis(50), () -> "changed"))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            fault -> assertThat(Texts.in(Language.EN).of(fault.reason()))
                                    .contains("store.json", "another Taryfik window"));
        }
        assertThat(LockFile.changing(file, () -> "changed")).isEqualTo("changed");
    }

    @Test
    void aLockThatCannotBeMadeStopsNoChange() throws IOException {
        Files.createDirectory(folder.resolve("store.json.lock"));

        assertThat(LockFile.changing(folder.resolve("store.json"), () -> "changed"))
                .isEqualTo("changed");
    }
}
