package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.io.meter.MeterTesting.read;
import static pl.taryfik.io.meter.MeterTesting.refusal;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.table.Limits;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.testing.Cases;

/** What is refused, and with which words. In the table a slash with spaces around it ends a row. */
class RefusalsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ;; / ;;                                                                  | the file is empty
            start,kwh                                                                | the table is empty
            Dear Sir / thank you                                                     | not meter data
            start,kwh / 2025-06-02 00:00,1 / 2025-06-02 01:00,abc                    | row 3: “abc” is not a number
            start,kwh / 2025-06-02 00:00,-1                                          | row 2: energy cannot be negative
            start,kwh / 2025-06-02 00:00,0,5                                         | row 2: there are more cells
            start;kwh / 2025-06-02 00:00;0.5 / 2025-06-02 01:00;1,234                | row 3: “1,234” is ambiguous
            start,kwh / 2025-02-29 00:00,1                                           | row 2: “2025-02-29 00:00” is not a valid date
            start,kwh / 2025-06-02 00:00-noon,1                                      | is not a valid date
            start,kwh / 1989-06-02 00:00,1                                           | outside the years 1990–2100
            start,kwh / 2101-01-01 00:00,1                                           | outside the years 1990–2100
            start,kwh / 2000-01-01 00:00,1 / 2031-01-01 00:00,1                      | row 3: the span of dates is too large
            start,kwh / 01/02/2025 00:00,1 / 01/02/2025 01:00,1                      | day or month first
            start,kwh / 2025-02-01,1                                                 | a day's total or a month's
            start,kwh / 2025-06-02 00:00,1 / 2025-06-02 01:00,1 / 2025-06-02 01:07,1 | row 4: the time does not fit
            start,kwh / 2025-03-30 01:00,1 / 2025-03-30 02:00,2                      | row 3: there was no such hour
            start,kwh,note / 2025-06-02 00:00,1,"a / 2025-06-02 01:00,1,b            | row 2: a quotation mark is not closed
            start,kwh,kwh / 2025-06-02 00:00,1,2                                     | more than one column
            czas;moc / 2025-06-02 01:00;1                                            | (kW or kWh), start or end
            Data;Wartość;Rodzaj / 2025-06-02 1:00;1;oddanie                          | no imported energy
            entity_id,state,last_changed / a,1,2025-06-02T10:00Z / b,2,2025-06-02T10:00Z | The file has: a, b
            Timestamp,Phase 1 Forward active Energy kWh / 1750590000,0.2 / 1750590600,0.2 | register states or the use
            """)
    void aFaultNamesItsFileRowAndCause(String rows, String message) {
        assertThat(refusal(() -> read(rows.replace(" / ", "\n"))))
                .startsWith("cells: ")
                .contains(message);
    }

    @Test
    void meteringPointsAreNeitherMixedNorNamed() {
        assertThat(refusal(() -> read("PPE;Godz.;ECP kWh\n590000000000000001;45830,5;1\n590000000000000002;45830,5;1")))
                .isEqualTo("cells: row 3: another metering point begins here. Download a file for each.");
        assertThat(refusal(() -> read("start,kwh\n590000000000000001,1")))
                .contains("row 2")
                .doesNotContain("5900");
    }

    @Test
    void aFileOverTheLimitIsRefusedUnread() throws IOException {
        Path file = folder.resolve("huge.csv");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.BYTES + 1);
        }
        assertThat(refusal(() -> read(file))).isEqualTo("huge.csv: the file is too large: at most 200 MB.");
    }

    @Test
    void aWorkbookIsMeasuredUnpacked() throws IOException {
        Path file = folder.resolve("packed.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            byte[] megabyte = new byte[1024 * 1024];
            for (int count = 0; count <= Limits.MEGABYTES; count++) {
                zip.write(megabyte);
            }
        }
        assertThat(refusal(() -> read(file))).contains("too large: at most 200 MB unpacked");
    }

    @Test
    void whatIsNoFileIsNamedAsSuch() {
        assertThat(refusal(() -> read(folder))).contains("it is a folder");
        assertThat(refusal(() -> read(folder.resolve("gone.csv")))).contains("gone.csv", "no such file");
    }

    @Test
    void anInterruptedImportStopsPartWay() {
        List<Double> progress = new ArrayList<>();
        ReadOptions options = new ReadOptions(header -> Mapping.NONE, false, part -> {
            progress.add(part);
            Thread.currentThread().interrupt();
        });
        List<MeterSource> sources =
                List.of(MeterSource.pasted("cells", "start,kwh\n" + "2025-06-02 00:00,1\n".repeat(20_000)));
        try {
            assertThatThrownBy(() -> MeterFiles.read(sources, Cases.LIBRARY, options))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(progress).singleElement().satisfies(part -> assertThat(part).isBetween(0.1, 0.5));
    }
}
