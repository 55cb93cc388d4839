package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.core.Money;
import pl.taryfik.testing.CliRun;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class ResultOutputTest {
    private static final String REACTIVE =
            "bill --distribution enea-2007 --area I --group B21 --power 100 --from 2007-06-01 --to 2007-06-30 --kwh all-day=80000 --kvarh all-day=48000";
    private static final String HOME =
            " --sale enea-2026-g --distribution enea-operator-2026 --group G11 --phases 1 --from 2026-01-01 --to 2026-12-31 --kwh all-day=2500";

    @TempDir
    Path folder;

    @Test
    void reactiveEnergyIsShownInKvarhWhileTheJsonKeepsTheFormulasKwh() {
        // (√(1.36 / 1.16) − 1) × 80 000 = 6622.4467 kWh, at 2 × 0.03235.
        assertThat(plain(CliRun.of(REACTIVE).out())).contains("48 000 kvarh by tgφ 428.47 zł");
        JsonNode line = CliRun.of(REACTIVE + " --json").json().path("lines").findParents("charge").stream()
                .filter(each -> each.path("charge").asText().equals("reactive"))
                .findFirst()
                .orElseThrow();
        assertThat(line.path("quantity").asText()).startsWith("6622.446");
        assertThat(line.path("unit").asText()).isEqualTo("kwh");
        assertThat(line.path("rate").asText()).isEqualTo("0.0647");
        assertThat(line.path("explanation").asText()).contains("48 000 kvarh", "kWh × 0.0647 zł/kWh = 428.47 zł");
    }

    @Test
    void aComparisonsPdfHoldsTheTotalsThatTheCommandPrints() throws IOException {
        Path file = folder.resolve("groups.pdf");
        List<String> totals = run("compare --json" + HOME, "--pdf", file)
                .json()
                .path("options")
                .findValuesAsText("gross");
        Texts texts = Texts.in(Language.EN);
        List<String> shown = totals.stream()
                .map(total -> plain(texts.of(Money.of(new BigDecimal(total)))))
                .toList();
        assertThat(shown).hasSize(3);
        assertThat(text(file))
                .contains(shown)
                .contains("at " + shown.get(0) + " with VAT")
                .contains("at the rates of the days of use");
    }

    @Test
    void onlyNotesGivenWithTheCommandArePrinted() throws IOException {
        Path saved = folder.resolve("call.taryfik");
        Path file = folder.resolve("bill.pdf");
        run("bill --notes call-back" + HOME, "--save", saved, "--pdf", file);
        assertThat(text(file)).contains("call-back");
        run("bill", "--case", saved, "--pdf", file);
        assertThat(text(file)).contains("Issued on").doesNotContain("call-back");
    }

    private CliRun run(String command, Object... more) {
        CliRun run = CliRun.in(
                folder,
                Stream.concat(Stream.of(command.split(" ")), Stream.of(more).map(Object::toString))
                        .toArray(String[]::new));
        assertThat(run.exit()).as(run.err()).isZero();
        return run;
    }

    private static String text(Path file) throws IOException {
        StringBuilder text = new StringBuilder();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(file))) {
            for (int page = 1; page <= reader.getNumberOfPages(); page++) {
                text.append(new PdfTextExtractor(reader).getTextFromPage(page)).append(' ');
            }
        }
        return plain(text.toString());
    }

    private static String plain(String text) {
        return text.replaceAll("[\\s\\u00a0]+", " ");
    }
}
