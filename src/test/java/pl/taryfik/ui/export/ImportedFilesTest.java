package pl.taryfik.ui.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.PlainCsv;

class ImportedFilesTest {
    @Test
    void aDownloadSparesAnImportedFileOfItsOwnKind(@TempDir Path folder) throws IOException {
        String day = PlainCsv.winterDay("2026-01-05", "0.500");
        Path file = Files.writeString(folder.resolve("day.csv"), day);
        MeterData data = MeterFiles.read(List.of(file), Cases.LIBRARY);
        ImportedFiles.note(List.of(file));

        assertThatThrownBy(() -> ImportedFiles.download(data, file)).hasMessageStartingWith("file.is-input");
        assertThat(file).hasContent(day);
    }
}
