package pl.taryfik.ui.usage;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.PlainCsv;
import pl.taryfik.testing.WindowTest;
import pl.taryfik.ui.common.Context;

class ProfileDownloadTest extends WindowTest {
    @Test
    void aDownloadSaysWhereItWentAndSparesAnImportedFileOfItsOwnKind() throws IOException, TimeoutException {
        String day = PlainCsv.winterDay("2026-01-05", "0.500");
        Path imported = Files.writeString(appFolder.resolve("day.csv"), day);
        Context context = new Context(workspace);
        interact(() -> windowParts.meters().open(context, listWindows().get(0), List.of(imported)));
        waitUntil(() -> workspace.model().sheet().meter() != null);
        ProfileViewModel profile = new ProfileViewModel(context);

        interact(() -> profile.export(imported));
        waitUntil(() -> profile.status().get().isPresent());
        Notice refusal = profile.status().get().orElseThrow();
        assertThat(Cases.noticeKeys(List.of(refusal))).containsExactly("file.is-input");
        assertThat(imported).hasContent(day);

        Path copy = appFolder.resolve("copy.csv");
        interact(() -> profile.export(copy));
        waitUntil(() -> !profile.status().get().equals(Optional.of(refusal)));
        assertThat(context.texts().of(profile.status().get().orElseThrow())).contains(copy.toString());
    }
}
