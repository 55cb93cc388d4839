package pl.taryfik.ui.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.core.InputException;

class ComplaintWindowTest {
    @TempDir
    Path folder;

    @Test
    void aComplaintReplacesAnEarlierOneButNoOtherFile() throws IOException {
        Path file = folder.resolve("pismo.txt");
        ComplaintWindow.write(file, "Reklamacja faktury\nPierwsza", List.of());
        ComplaintWindow.write(file, "Reklamacja faktury\nProszę o korektę.", List.of());
        assertThat(Files.readAllLines(file)).containsExactly("Reklamacja faktury", "Proszę o korektę.");

        Path notes = Files.writeString(folder.resolve("notatki.txt"), "Odczyty licznika");
        assertThatThrownBy(() -> ComplaintWindow.write(notes, "Reklamacja", List.of()))
                .isInstanceOf(InputException.class);
        assertThat(notes).hasContent("Odczyty licznika");
    }
}
