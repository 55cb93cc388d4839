package pl.taryfik.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.background.Threads;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.io.casefile.CaseFiles;
import pl.taryfik.io.casefile.SavedCase;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.CliRun;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.PlainCsv;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class BatchCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void saveCases() throws IOException {
        CaseSheet sheet =
                Cases.sheet("sale=enea-2009-g group=G12w kwh.peak=200 kwh.off-peak=300 from=1.3.2009 to=30.4.2009");
        save("a.taryfik", sheet.with(NoteInputs.CUSTOMER, "=2+2"));
        Files.writeString(folder.resolve("b.taryfik"), "{\"format\": \"taryfik-case\", ");
        save("c.taryfik", sheet.with(Map.of("kwh.peak", "2oo")));
        save("d.taryfik", sheet);
        save("d.taryfik", sheet.with(Map.of("kwh.peak", "0")));
    }

    @Test
    void aBadFileGetsItsOwnRowAndStopsNothing() {
        CliRun run = batch("--json");
        JsonNode rows = run.json().path("rows");

        assertThat(rows.findValuesAsText("file")).containsExactly("a.taryfik", "b.taryfik", "c.taryfik", "d.taryfik");
        assertThat(rows.findValuesAsText("net")).containsExactly("109.19", "41.79");
        assertThat(rows.at("/1/error").asText()).contains("cut short");
        assertThat(rows.at("/2/error").asText()).contains("kwh.peak", "2oo");
        assertThat(run.err()).contains("4 files, 2 with an error");
        assertThat(batch().out().lines().filter(line -> line.startsWith("a.taryfik")))
                .singleElement()
                .asString()
                .contains("G12w", "133.21 zł");
    }

    @Test
    void aComparisonGivesARowForEachContractCheapestFirst() {
        JsonNode rows = batch("--json", "--option", "enea-2009-g::G11", "--option", "enea-2009-g::G12w")
                .json()
                .path("rows");

        assertThat(rows.at("/0/group").asText()).isEqualTo("G12w");
        // 500 × 0.2392 with 22% VAT is 145.91, against 133.21.
        assertThat(rows.at("/1/extra").asText()).isEqualTo("12.70");
        assertThat(rows).hasSize(6);
    }

    @Test
    void meterFilesAreBilledOnTheGivenContract(@TempDir Path meters) throws IOException {
        String day = PlainCsv.winterDay("2009-03-02", "0.525");
        Files.writeString(meters.resolve("a.csv"), day);
        Files.writeString(meters.resolve("b.csv"), "");
        Files.writeString(meters.resolve("c.csv"), day.replaceFirst(".*T05:00.*\n", ""));
        String contract = " --json --sale enea-2009-g --group G11 --keep-fractions --fill-gaps --notes=";
        JsonNode rows = CliRun.in(
                        meters,
                        Stream.concat(
                                        Stream.of("batch", meters.toString()),
                                        Stream.of(contract.strip().split(" ")))
                                .toArray(String[]::new))
                .json()
                .path("rows");

        // 24 × 0.525 kWh × 0.2392.
        assertThat(rows.findValuesAsText("net")).containsExactly("3.01", "3.01");
        assertThat(rows.at("/0/kwh").asText()).isEqualTo("12.6");
        assertThat(rows.at("/1/error").asText()).contains("b.csv", "empty");
    }

    @Test
    void theCsvKeepsNamesAsTextAndIsNotReadAsAnInputNextTime() throws IOException {
        Path table = folder.resolve("wyniki.csv");
        batch("--csv", table.toString());
        assertThat(batch("--csv", table.toString(), "--lang", "pl").exit()).isZero();

        assertThat(Files.readAllLines(table))
                .hasSize(5)
                .element(1)
                .asString()
                .startsWith("a.taryfik;'=2+2;enea-2009-g;;G12w;2009-03-01;2009-04-30;500;109,19;24,02;133,21;");
    }

    @Test
    void theCsvNeverReplacesAnInput() throws IOException {
        Path input = Files.writeString(folder.resolve("licznik.csv"), "Data;kWh");

        assertThat(batch("--csv", input.toString()).err()).contains("licznik.csv", "not overwritten");
        assertThat(input).hasContent("Data;kWh");
    }

    @ParameterizedTest
    @CsvSource({"--sale,nobody", "--kwh,day=5", "--power,abc"})
    void aMistakeInTheOptionsStopsTheBatchBeforeItStarts(String option, String value) {
        CliRun run = batch(option, value);

        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).startsWith(option);
    }

    @Test
    void anEmptyOrMissingFolderIsBadInput() throws IOException {
        assertThat(CliRun.in(
                                folder,
                                "batch",
                                Files.createDirectory(folder.resolve("none")).toString())
                        .err())
                .contains("none is empty");
        assertThat(CliRun.in(folder, "batch", folder.resolve("typo").toString()).exit())
                .isEqualTo(2);
    }

    @Test
    void manyFilesComeInOrderWithProgressAndOnlyAFewInHand(@TempDir Path many) throws IOException {
        List<String> names =
                IntStream.range(100, 200).mapToObj(number -> number + ".csv").toList();
        for (String name : names) {
            Files.createFile(many.resolve(name));
        }
        AtomicInteger started = new AtomicInteger();
        List<String> written = new ArrayList<>();
        StringWriter progress = new StringWriter();
        BatchFiles files = new BatchFiles(List.of(many), null, 10);
        BatchTable<BatchRow> table = new BatchTable<>() {
            @Override
            public void add(BatchRow row) {
                assertThat(started.get() - written.size()).isLessThanOrEqualTo(12);
                written.add(row.file());
            }

            @Override
            public void finish() {
                written.add("end");
            }
        };
        Terminal terminal = new Terminal(
                new PrintWriter(Writer.nullWriter()),
                new PrintWriter(progress),
                Texts.in(Language.EN),
                false,
                TariffStore.in(many)::load,
                Threads.withoutWindow());
        new BatchRun<>(terminal, new BatchProgress(terminal, names.size(), table))
                .fill(
                        files,
                        file -> {
                            started.incrementAndGet();
                            return List.of(new BatchRow(files.name(file), "", null, List.of("")));
                        },
                        3);

        assertThat(written)
                .isEqualTo(Stream.concat(names.stream(), Stream.of("end")).toList());
        assertThat(progress.toString()).contains("50 of 100 files done");
    }

    @Test
    void aFailureInAFileReachesTheCallerAsItself(@TempDir Path one) throws IOException {
        BatchFiles files = new BatchFiles(List.of(Files.createFile(one.resolve("a.csv"))), null, 10);
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Terminal terminal = new Terminal(
                nowhere, nowhere, Texts.in(Language.EN), false, TariffStore.in(one)::load, Threads.withoutWindow());
        OutOfMemoryError failure = new OutOfMemoryError();

        assertThatThrownBy(() -> new BatchRun<String>(terminal, row -> {})
                        .fill(
                                files,
                                file -> {
                                    throw failure;
                                },
                                1))
                .isSameAs(failure);
    }

    private void save(String name, CaseSheet sheet) {
        CaseFiles.write(folder.resolve(name), SavedCase.of(sheet, OwnTariffs.loaded()));
    }

    private CliRun batch(String... options) {
        return CliRun.in(
                folder,
                Stream.concat(Stream.of("batch", folder.toString()), Stream.of(options))
                        .toArray(String[]::new));
    }
}
