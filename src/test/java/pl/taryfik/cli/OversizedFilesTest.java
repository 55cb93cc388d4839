package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.parser.PdfTextExtractor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.OwnTariffs;

class OversizedFilesTest {
    private static final String BILL =
            "bill --sale enea-2009-g --group G11 --kwh all-day=100 --from 2009-03-01 --to 2009-03-31 --json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"0e-888888888", "2e-7777777", "5e888888888", "0e99", "1e99999999999"})
    void anEndlessNumberIsNamedAndStopsNoOtherBill(String number) throws IOException {
        String tariff = OwnTariffs.priced("mine", 2030, "0.4321").toString().replace("0.4321", number);
        Files.writeString(Files.createDirectory(folder.resolve("tariffs")).resolve("mine.json"), tariff);

        assertThat(bill().json().get("warnings").toString())
                .contains("mine.json", "charges/0/rates/0/zones/all-day", "at most 60 digits");
        assertThat(open("\"values\": {}", "\"tariffs\": [" + tariff + "]"))
                .contains("a.taryfik", "tariffs/0/charges/0/rates/0/zones/all-day");
    }

    @Test
    void conditionsThatMultiplyAreRefused() throws IOException {
        ObjectNode tariff = OwnTariffs.priced("mine", 2030, "0.4");
        ArrayNode rates = ((ArrayNode) tariff.at("/charges/0/rates"));
        for (int row = 0; row < 300; row++) {
            ObjectNode rate = rates.addObject().put("value", 1);
            rate.put("from", LocalDate.of(2030, 1, 1).plusDays(row).toString());
            rate.putObject("annualKwh").put("above", row);
        }
        OwnTariffs.install(folder, tariff);

        assertThat(bill().json().get("warnings").toString()).contains("mine.json", "too many combinations");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "values": {}, "extras": [%s{}]   | {},  | 30000   | case/extras: There are too many entries
            "values": {"notes": "%s"}        | abcd | 300000  | case/values/notes: The text is too long
            "values": {"exempt": "%s"}       | 1,   | 15000   | case/values/exempt: The text is too long
            "values": {"power": 1%s}         | 0    | 5000    | far too long
            "values": %s                     | [    | 100     | nest too deep
            """)
    void aCaseOverALimitIsRefusedByName(String frame, String piece, int times, String reason) throws IOException {
        assertThat(open(frame.formatted(piece.repeat(times)), "\"meters\": []")).contains("a.taryfik", reason);
    }

    @Test
    void manyShortListsCountTogether() throws IOException {
        String list = "[" + "{},".repeat(999) + "{}],";

        assertThat(open("\"values\": {}", "\"meters\": [" + list.repeat(400) + "[]]"))
                .contains("too many values");
    }

    @Test
    void aSeriesIsCountedBeforeItIsRead() throws IOException {
        String line = "\"" + "0 ".repeat(399_999) + "0\"";
        String meter = "{\"consumption\": {\"values\": [" + String.join(",", line, line, line) + "]}}";

        assertThat(open("\"values\": {}", "\"meters\": [" + meter + "]"))
                .contains("meters/0/consumption/values: There are too many entries");
    }

    @Test
    void thirtyYearsOfQuarterHoursAreWithinTheLimits() {
        long[] values = new long[30 * 366 * 96];
        Arrays.fill(values, 123_000);
        CaseSheet sheet = CaseSheet.EMPTY.withMeter(MeterData.of("long", LoadProfile.of(15_778_020, 15, values)));
        Path file = folder.resolve("a.taryfik");

        CaseFiles.write(file, SavedCase.of(sheet, OwnTariffs.loaded()));

        assertThat(CaseFiles.read(file).sheet().meter().consumption().values()).isEqualTo(values);
    }

    @Test
    void aCaseThatWouldNotOpenIsNotSaved() {
        Path file = folder.resolve("a.taryfik");

        assertThat(bill("--notes", "x".repeat(1_000_001), "--save", file.toString())
                        .err())
                .contains("not saved", "notes");
        assertThat(file).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"word ", "w\n", "₀"})
    void longNotesAreShortenedInAStatement(String piece) throws IOException {
        Path pdf = folder.resolve("a.pdf");
        String notes = piece.repeat(150_000);

        assertThat(bill("--notes", notes, "--customer", notes, "--pdf", pdf.toString())
                        .exit())
                .isZero();
        try (PdfReader reader = new PdfReader(Files.readAllBytes(pdf))) {
            assertThat(reader.getNumberOfPages()).isLessThan(60);
            PdfTextExtractor pages = new PdfTextExtractor(reader);
            int last = reader.getNumberOfPages();
            assertThat(pages.getTextFromPage(last - 1) + pages.getTextFromPage(last))
                    .contains("shortened");
        }
    }

    private CliRun bill(String... more) {
        return CliRun.in(
                folder,
                Stream.concat(Stream.of(BILL.split(" ")), Stream.of(more)).toArray(String[]::new));
    }

    private String open(String sheet, String rest) throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.taryfik"),
                "{\"format\": \"taryfik-case\", \"formatVersion\": 1, \"case\": {" + sheet + "}, " + rest + "}");
        CliRun run = CliRun.in(folder, "bill", "--case", file.toString());
        assertThat(run.exit()).isEqualTo(2);
        return run.err();
    }
}
