package pl.taryfik.io.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.market.MarketPrices;
import pl.taryfik.testing.PseFiles;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class PriceFilesTest {
    private static final LocalDate AUTUMN = LocalDate.of(2025, 10, 26);
    private static final LocalDate SPRING = LocalDate.of(2026, 3, 29);
    private static final LocalDate PLAIN = LocalDate.of(2026, 3, 2);
    private static final MarketPrices CHANGES =
            MarketPrices.of(Map.of(AUTUMN, PseFiles.grosze(100), SPRING, PseFiles.grosze(92)));
    private static final String BOTH = PseFiles.csv("2025-10-26", "2026-03-29");
    private static final String DAY = PseFiles.csv("2026-03-02");

    @TempDir
    Path folder;

    private PriceFiles.Result read(String... texts) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String text : texts) {
            files.add(Files.writeString(folder.resolve(files.size() + ".csv"), text));
        }
        return PriceFiles.read(files);
    }

    private String fault(String text) {
        try {
            return "read " + read(text);
        } catch (InputException e) {
            return Texts.in(Language.EN).of(e.reason());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String lines(LocalDate day, int minutes, BiFunction<ZonedDateTime, BigDecimal, String> line) {
        int[] prices = PseFiles.grosze((int) new DateRange(day, day).hours() * 60 / minutes);
        return IntStream.range(0, prices.length)
                .mapToObj(row -> line.apply(
                        day.atStartOfDay(Warsaw.ZONE).plusMinutes((long) row * minutes),
                        BigDecimal.valueOf(prices[row], 2)))
                .collect(Collectors.joining());
    }

    @Test
    void clockChangesReadAlikeInAnyOrderOfRows() throws IOException {
        assertThat(read(BOTH).prices()).isEqualTo(CHANGES);
        List<String> rows = new ArrayList<>(BOTH.lines().skip(1).toList());
        for (int seed = 0; seed < 10; seed++) {
            Collections.shuffle(rows, new Random(seed));
            assertThat(read(PseFiles.HEADER + String.join("\n", rows) + "\n").prices())
                    .isEqualTo(CHANGES);
        }
    }

    @Test
    void aSpreadsheetsSpellingsReadTheSame() throws IOException {
        String polish = BOTH.replace("\"", "")
                .replace('.', ',')
                .replaceAll("(\\d{4})-(\\d\\d)-(\\d\\d)", "$3.$2.$1")
                .replace("\n", "\r\n");
        for (String charset : List.of("windows-1250", "UTF-16")) {
            Path file = Files.writeString(folder.resolve("rce.txt"), polish, Charset.forName(charset));
            assertThat(PriceFiles.read(List.of(file)).prices()).isEqualTo(CHANGES);
        }
        assertThat(read(american(BOTH)).prices()).isEqualTo(CHANGES);
        assertThat(read(american(PseFiles.csv("2026-03-02", "2026-03-03")))
                        .prices()
                        .runs())
                .containsExactly(new DateRange(PLAIN, PLAIN.plusDays(1)));
        assertThat(fault(american(DAY))).contains("the day or the month first");
    }

    @Test
    void notesUnitsAndSumsArePassedOver() throws IOException {
        String noted = BOTH.replace("publikacji\n", "publikacji;Uwagi\n;;;zł/MWh\n") + "Razem;;;7208\n";
        assertThat(read(noted).prices()).isEqualTo(CHANGES);
        assertThat(PriceFiles.holdsPrices(folder.resolve("0.csv"))).isTrue();
        assertThat(PriceFiles.holdsPrices(Files.writeString(folder.resolve("meter.csv"), "start,kwh,rce\n")))
                .isFalse();
    }

    private static String american(String csv) {
        return csv.replace(';', ',').replaceAll("(\\d{4})-0?(\\d+)-0?(\\d+)", "$2/$3/$1");
    }

    @Test
    void aWorkbookReadsTheSame() throws IOException {
        Path file = folder.resolve("rce.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("RCE");
            sheet.value(0, 0, "Doba");
            sheet.value(0, 1, "OREB");
            sheet.value(0, 2, "RCE");
            int row = 1;
            for (String line : BOTH.replace("\"", "").lines().skip(1).toList()) {
                String[] cells = line.split(";", -1);
                sheet.value(row, 0, LocalDate.parse(cells[0]));
                sheet.value(row, 1, cells[2]);
                sheet.value(row++, 2, Double.parseDouble(cells[3]));
            }
        }
        assertThat(PriceFiles.holdsPrices(file)).isTrue();
        assertThat(PriceFiles.read(List.of(file)).prices()).isEqualTo(CHANGES);
    }

    @Test
    void jsonAndThePlainFormReadTheSame() throws IOException {
        BiFunction<ZonedDateTime, BigDecimal, String> object =
                (start, price) -> ",{\"rce_pln\":" + price + ",\"dtime_utc\":\""
                        + LocalDateTime.ofInstant(start.plusMinutes(15).toInstant(), ZoneOffset.UTC) + "\"}";
        String json = "{\"value\":[" + (lines(AUTUMN, 15, object) + lines(SPRING, 15, object)).substring(1) + "]}";
        assertThat(read(json).prices()).isEqualTo(CHANGES);
        assertThat(fault(json.substring(0, 6000))).contains("cut off");
        for (boolean offsets : List.of(true, false)) {
            BiFunction<ZonedDateTime, BigDecimal, String> line = (start, price) ->
                    (offsets
                                    ? start.toOffsetDateTime().toString()
                                    : start.toLocalDateTime().toString()) + "," + price + "\n";
            assertThat(read("start,pln_mwh\n" + lines(AUTUMN, 15, line) + lines(SPRING, 15, line))
                            .prices())
                    .isEqualTo(CHANGES);
            assertThat(read("start,pln_mwh\n" + lines(AUTUMN, 60, line))
                            .prices()
                            .quarters(AUTUMN))
                    .hasSize(100)
                    .startsWith(-975, -975, -975, -975, -875)
                    .endsWith(1425);
        }
    }

    @Test
    void aDayIsWholeOrLeftOut() throws IOException {
        String three = PseFiles.csv("2026-03-02", "2026-03-03", "2026-03-05");
        String row = PseFiles.rows("2026-03-03").get(50);
        for (String instead :
                List.of("", row.replace("40.25", ""), row.replace("40.25", "#N/D"), row + row.replace("40.25", "41"))) {
            PriceFiles.Result result = read(three.replace(row, instead));
            assertThat(result.prices().days()).containsExactly(PLAIN, PLAIN.plusDays(3));
            assertThat(result.warnings()).extracting(Message::key).containsExactly("prices.left-out", "prices.gap");
        }
    }

    @Test
    void downloadsMayOverlapOrPartADay() throws IOException {
        List<String> rows = PseFiles.rows("2026-03-02");
        assertThat(read(
                        PseFiles.HEADER + String.join("", rows.subList(0, 60)),
                        PseFiles.HEADER + String.join("", rows.subList(40, 96))))
                .isEqualTo(read(DAY + DAY));
        PriceFiles.Result corrected = read(DAY, DAY.replace(";-9.75;", ";1 234,5;"));
        assertThat(corrected.prices().quarters(PLAIN)).startsWith(123_450, -875);
        assertThat(corrected.warnings()).extracting(Message::key).containsExactly("prices.replaced");
    }

    @Test
    void aDayOfZerosIsMissingAndReplacesNothing() throws IOException {
        BiFunction<ZonedDateTime, BigDecimal, String> zero = (start, price) -> start.toOffsetDateTime() + ",0\n";
        String zeros = "start,pln_mwh\n" + lines(PLAIN, 15, zero) + lines(PLAIN.plusDays(1), 60, zero);
        PriceFiles.Result result = read(DAY, zeros);
        assertThat(result.prices()).isEqualTo(read(DAY).prices());
        assertThat(Texts.in(Language.EN).of(result.warnings()))
                .contains("zero", "03.03.2026")
                .doesNotContain("02.03");
        assertThat(fault(zeros)).contains("every price is zero");
    }

    @Test
    void fixingOneIsReadBesideItsVolumes() throws IOException {
        BiFunction<ZonedDateTime, BigDecimal, String> line =
                (start, price) -> start.toLocalDateTime().toString().replace('T', ' ') + ",7," + price + ",1800\n";
        PriceFiles.Result result = read("date,fixing_ii_price,fixing_i_price,fixing_i_volume\n"
                + lines(AUTUMN, 15, line) + lines(SPRING, 15, line));
        assertThat(result.prices()).isEqualTo(CHANGES);
        assertThat(result.warnings()).extracting(Message::key).contains("prices.fixing");
        assertThat(PriceFiles.holdsPrices(folder.resolve("0.csv"))).isTrue();
        assertThat(fault("MTU,Price (EUR/MWh)\n2026-03-02 00:00,91.5\n")).contains("these are prices", "zł/MWh");
    }

    /** Each hour's price is a hundred złote for each row so far. */
    private static String numbered(LocalDate day, String early, int from, int to) {
        List<String> labels = new ArrayList<>(List.of(early.split(" ", -1)));
        IntStream.rangeClosed(from, to).forEach(hour -> labels.add("" + hour));
        return IntStream.range(0, labels.size())
                .mapToObj(row -> day + ";" + labels.get(row) + ";" + (row + 1) * 100 + "\n")
                .collect(Collectors.joining("", "Data;Godzina;RCE\n", ""));
    }

    @Test
    void numberedHoursCrossTheClockChanges() throws IOException {
        for (String file : List.of(
                numbered(AUTUMN, "1 2 2A", 3, 24),
                numbered(AUTUMN, "1 2 3 3a", 4, 24),
                numbered(AUTUMN, "1", 2, 25),
                numbered(SPRING, "1 2", 4, 24),
                numbered(SPRING, "1", 3, 24),
                numbered(SPRING, "1", 2, 23))) {
            MarketPrices prices = read(file).prices();
            int[] quarters = prices.quarters(prices.days().get(0));
            assertThat(quarters)
                    .isEqualTo(IntStream.range(0, quarters.length)
                            .map(at -> (at / 4 + 1) * 10_000)
                            .toArray());
        }
        assertThat(fault(numbered(AUTUMN, "1", 2, 24))).contains("No day has");
        assertThat(fault(numbered(SPRING, "1", 2, 24))).contains("No day has");
    }

    @Test
    void localEndsReadWithOrWithoutPsesMark() throws IOException {
        List<Function<ZonedDateTime, String>> spellings = List.of(
                start -> start.plusMinutes(15).toLocalDateTime().toString(),
                start -> start.toLocalDateTime().plusMinutes(15).toString(),
                start -> start.toLocalDateTime()
                        .plusMinutes(15)
                        .toString()
                        .replaceFirst(start.equals(start.withEarlierOffsetAtOverlap()) ? "$^" : ":", "a:"));
        for (Function<ZonedDateTime, String> end : spellings) {
            BiFunction<ZonedDateTime, BigDecimal, String> object =
                    (start, price) -> ",{\"udtczas\":\"" + end.apply(start) + "\",\"rce_pln\":" + price + "}";
            String json = "[" + (lines(AUTUMN, 15, object) + lines(SPRING, 15, object)).substring(1) + "]";
            assertThat(read(json).prices()).isEqualTo(CHANGES);
            assertThat(read(json.replace("2025-10-27T00:00", "2025-10-26 24:00"))
                            .prices())
                    .isEqualTo(CHANGES);
        }
    }

    @Test
    void faultsNameTheirCause() {
        assertThat(fault(DAY.replace(";2.25;", ";45713;"))).contains("row 14", "is beyond");
        assertThat(fault(DAY.replace(";2.25;", ";lut.25;"))).contains("is not a price");
        assertThat(fault(DAY.replace(";2.25;", ";1,250;"))).contains("thousands");
        assertThat(fault(DAY.replace(';', ',').replace(",2.25,", ",2,25,"))).contains("more cells");
        assertThat(fault(DAY.replace("02:00 - 02:15", "02a:00 - 02a:15"))).contains("not a quarter-hour");
        assertThat(fault(DAY.replaceAll(";-?\\d+\\.", ";0."))).contains("zł/kWh");
        assertThat(fault("month,pln_mwh\n2026-01,500\n")).contains("RCEm");
        assertThat(fault(PseFiles.meterDay())).contains("--profile");
    }

    @Test
    void theStoreOpensVersionOneAndSparesADamagedFile() throws IOException {
        PriceStore store = PriceStore.in(folder);
        Files.copy(Path.of("src/test/resources/prices/version-1.json"), store.file());
        store.add(CHANGES);
        assertThat(store.load()).isEqualTo(CHANGES.with(read(DAY).prices()));
        String sound = Files.readString(store.file());
        for (String bad :
                List.of("", sound.substring(0, 900), sound.replace(" : 1,", " : 2,"), sound.replace("-9.75 ", ""))) {
            Files.writeString(store.file(), bad);
            assertThatThrownBy(() -> store.add(CHANGES)).isInstanceOf(InputException.class);
            assertThat(store.file()).hasContent(bad);
        }
    }
}
