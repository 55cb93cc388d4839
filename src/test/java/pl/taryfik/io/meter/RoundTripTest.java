package pl.taryfik.io.meter;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.testing.Cases;

/** Random profiles in every layout, re-saved at random, read back equal; damaged files never crash. */
class RoundTripTest {
    private static final List<String> FIRST_DAYS =
            List.of("2025-03-29", "2025-10-25", "2024-02-28", "2025-12-30", "2021-10-30", "2026-07-01");
    private static final List<String> DATES =
            List.of("uuuu-MM-dd", "dd.MM.uuuu", "uuuu.MM.dd", "d.M.uu", "dd/MM/uuuu", "M/d/uuuu", "d MMM uuuu");
    private static final List<String> CHARSETS =
            List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1250", "ISO-8859-2");

    private Path file;

    @BeforeProperty
    void makeFile() throws IOException {
        file = Files.createTempFile("meter", ".dat");
    }

    @AfterProperty
    void deleteFile() throws IOException {
        Files.delete(file);
    }

    @Property(seed = "3", tries = 600)
    void everyLayoutReadsBackEqual(@ForAll Portal portal, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<Portal.Interval> intervals = intervals(random, portal == Portal.PGE || random.nextBoolean() ? 60 : 15);
        save(portal, intervals, random);
        LoadProfile expected = LoadProfile.of(
                intervals.get(0).start().toEpochSecond() / 60,
                intervals.get(0).minutes(),
                intervals.stream().mapToLong(each -> each.wattHours() * 1000).toArray());

        MeterData data = MeterTesting.read(file);

        assertThat(MeterTesting.intervals(data)).isEqualTo(MeterTesting.intervals(MeterData.of("", expected)));
        assertThat(data.consumption()).isEqualTo(expected);
        assertThat(MeterTesting.warnings(data)).isEmpty();
    }

    @Property(seed = "4", tries = 1000)
    void damageGivesAResultOrANamedFault(@ForAll Portal portal, @ForAll long seed) throws IOException {
        Random random = new Random(seed);
        save(portal, intervals(random, 60), random);
        byte[] bytes = Files.readAllBytes(file);
        byte[] likely = "0123456789;,.:-\"\n eE/".getBytes(StandardCharsets.US_ASCII);
        for (int hits = random.nextInt(4); hits >= 0; hits--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt() : likely[random.nextInt(likely.length)];
        }
        Files.write(file, random.nextInt(5) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
        try {
            assertThat(new MeterReport(MeterTesting.read(file)).intervals()).isPositive();
        } catch (InputException e) {
            assertThat(MeterTesting.english(e.reason())).startsWith(file.getFileName() + ": ");
        }
    }

    @Property(seed = "5", tries = 40)
    void thePlainExportReadsBackEqualWithItsGaps(@ForAll long seed) {
        Random random = new Random(seed);
        LoadProfile profile = Cases.profile(
                "2025-10-25", "2025-10-27", random.nextBoolean() ? 15 : 60, time -> random.nextInt(900) - 100);
        PlainExport.write(MeterData.of("", profile), file);
        assertThat(MeterTesting.read(file).consumption()).isEqualTo(profile);
    }

    private static List<Portal.Interval> intervals(Random random, int minutes) {
        ZonedDateTime start = LocalDate.parse(pick(random, FIRST_DAYS)).atStartOfDay(Warsaw.ZONE);
        return Stream.iterate(start, time -> time.isBefore(start.plusDays(3)), time -> time.plusMinutes(minutes))
                .map(time -> new Portal.Interval(time, minutes, random.nextInt(10) == 0 ? 0 : random.nextInt(3000)))
                .toList();
    }

    private void save(Portal portal, List<Portal.Interval> intervals, Random random) throws IOException {
        Portal.Spelling spelling = new Portal.Spelling(
                pick(random, DATES), random.nextBoolean(), pick(random, List.of('.', ',')), random.nextBoolean());
        List<List<String>> rows = portal.rows(intervals, spelling);
        if (random.nextBoolean()) {
            Collections.reverse(rows.subList(1, rows.size()));
        }
        if (random.nextBoolean()) {
            rows.add(1 + random.nextInt(rows.size()), List.of("", ""));
            rows.addAll(0, List.of(List.of("Zużycie energii, wydruk; 2025"), List.of()));
        }
        UnaryOperator<String> letters = pick(
                random,
                List.of(cell -> cell, cell -> cell.toUpperCase(Locale.ROOT), cell -> cell.toLowerCase(Locale.ROOT)));
        if (random.nextInt(8) == 0) {
            saveWorkbook(rows);
            return;
        }
        String separator = pick(random, List.of(";", ",", "\t"));
        boolean quoteAll = random.nextInt(4) == 0;
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(letters)
                        .map(cell -> quoteAll || cell.contains(separator) || cell.contains("\"")
                                ? '"' + cell.replace("\"", "\"\"") + '"'
                                : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(random, List.of("\n", "\r\n"))));
        Files.writeString(file, text, Charset.forName(pick(random, CHARSETS)));
    }

    private void saveWorkbook(List<List<String>> rows) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                Workbook workbook = new Workbook(out, "test", "1.0")) {
            workbook.newWorksheet("Notes").value(0, 0, "The data are on the next sheet");
            Worksheet sheet = workbook.newWorksheet("Data");
            for (int row = 0; row < rows.size(); row++) {
                for (int column = 0; column < rows.get(row).size(); column++) {
                    String cell = rows.get(row).get(column);
                    if (cell.matches("-?\\d+[.,]\\d+")) {
                        sheet.value(row, column, Double.valueOf(cell.replace(',', '.')));
                    } else {
                        sheet.value(row, column, cell);
                    }
                }
            }
        }
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
