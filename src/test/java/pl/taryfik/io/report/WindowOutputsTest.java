package pl.taryfik.io.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.catalog.Bundled;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** The outputs that only the window has. */
class WindowOutputsTest {
    @TempDir
    Path folder;

    @Test
    void eachReplacesOnlyItsOwnKind() throws IOException {
        CaseSheet sheet = Cases.LIBRARY.relevant(Bundled.example());
        Texts texts = Texts.in(Language.PL);
        List<Consumer<Path>> writers = List.of(
                file -> Statements.writeXlsx(file, Cases.LIBRARY, sheet.read(), texts, Compared.ADVICE),
                file -> Statements.writeCsv(file, Cases.LIBRARY, sheet.read(), texts),
                file -> TariffStore.in(folder).export(Bundled.json("enea-2009-g"), file));
        Path portals = folder.resolve("portal.xlsx");
        try (OutputStream out = Files.newOutputStream(portals)) {
            Workbook book = new Workbook(out, "Portal", null);
            book.newWorksheet("Taryfik").value(0, 0, "Taryfik");
            book.finish();
        }

        for (Consumer<Path> first : writers) {
            Path file = Files.createTempFile(folder, "out", "");
            first.accept(file);
            first.accept(file);
            assertSpared(portals, first, "file.foreign");
            for (Consumer<Path> other : writers) {
                if (other != first) {
                    assertSpared(file, other, "file.foreign");
                }
            }
        }
    }

    @Test
    void anExportedTariffNeverReplacesAStoredOne() throws IOException {
        OwnTariffs.install(folder, OwnTariffs.priced("mine", 2030, "0.5"));

        assertSpared(
                folder.resolve("tariffs/mine.json"),
                file -> TariffStore.in(folder).export(Bundled.json("enea-2009-g"), file),
                "file.is-input");
    }

    private static void assertSpared(Path file, Consumer<Path> writer, String key) throws IOException {
        byte[] before = Files.readAllBytes(file);
        assertThatThrownBy(() -> writer.accept(file)).hasMessageStartingWith(key);
        assertThat(file).hasBinaryContent(before);
    }
}
