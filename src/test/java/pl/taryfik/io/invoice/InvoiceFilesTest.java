package pl.taryfik.io.invoice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.invoice.PrintedBill;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.io.invoice.page.Line;
import pl.taryfik.io.invoice.page.PlainText;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.io.pdf.Limit;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class InvoiceFilesTest {
    private static final Catalog CATALOG = Cases.LIBRARY.catalog();
    private static final List<byte[]> SAMPLES = InvoiceSamples.all();

    @TempDir
    Path folder;

    private static List<Reading> read(Path file) {
        return InvoiceFiles.read(file, "", CATALOG, done -> {});
    }

    private static void isTheBill(List<Reading> readings) {
        assertThat(readings).hasSize(1);
        PrintedBill bill = readings.get(0).invoice().printed();
        assertThat(bill.addsUp()).isTrue();
        assertThat(bill.gross().amount()).isEqualByComparingTo("405.30");
        assertThat(bill.of(Charge.EXTRA)).isEmpty();
    }

    private static String refusal(Path file) {
        try {
            return "read " + read(file);
        } catch (InputException e) {
            return e.reason().key();
        }
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void theKindGoesByContentAndNotByName() throws IOException {
        for (byte[] sample : SAMPLES) {
            Path file = Files.write(folder.resolve("readings.csv"), sample);
            List<Double> told = new ArrayList<>();

            assertThat(InvoiceFiles.isInvoice(file)).isTrue();
            isTheBill(InvoiceFiles.read(file, "", CATALOG, told::add));
            assertThat(told).isSorted().endsWith(1.0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1250", "ISO-8859-2"})
    void aTextFileIsReadInAnyUsualEncoding(String encoding) throws IOException {
        Path file = Files.write(
                folder.resolve("f.txt"),
                ("±\n" + InvoiceSamples.TEXT).replace("\n", "\r\n").getBytes(encoding));

        assertThat(InvoiceFiles.isInvoice(file)).isTrue();
        assertThat(read(file)).isEqualTo(InvoiceFiles.readText(InvoiceSamples.TEXT, CATALOG));
    }

    @Test
    void aStrayByteLeavesUtf8AsItIs() throws IOException {
        Path file = write("f.txt", InvoiceSamples.TEXT + "\n");
        Files.write(file, new byte[] {(byte) 0xE9, '\n'}, StandardOpenOption.APPEND);

        isTheBill(read(file));
    }

    @Test
    void aPasteIsReadWhateverItsSpacesAndAccents() {
        isTheBill(InvoiceFiles.readText(
                "\uFEFF"
                        + Normalizer.normalize(InvoiceSamples.TEXT, Normalizer.Form.NFD)
                                .replace(' ', '\u00A0')
                                .replace("sieciow", "sie\u00ADciow"),
                CATALOG));
        isTheBill(InvoiceFiles.readText("\n " + InvoiceSamples.XML.replaceFirst("(?i)utf-8", "windows-1250"), CATALOG));
    }

    @Test
    void aPasteIsPartedIntoCleanCells() {
        assertThat(
                        PlainText.lines(
                                " Opłata jakos\u0301cio\u00AD\r\nwa\t1\u202F226   kWh \t\u22121,00  \u00AD2,00\r\r\n \n\u200BRazem\fKoniec"))
                .extracting(Line::cells)
                .containsExactly(
                        List.of("Opłata jakościowa", "1 226", "kWh", "-1,00", "-2,00"),
                        List.of("Razem"),
                        List.of("Koniec"));
    }

    @ParameterizedTest
    @CsvSource({
        "ffd8ffe000104a464946, pages.picture",
        "89504e470d0a1a0a, pages.picture",
        "49492a0008000000, pages.picture",
        "4d4d002a00000008, pages.picture",
        "000000186674797068656963, pages.picture",
        "504b030414000000, pages.archive",
        "7f454c4602010100010203, pages.other-kind",
        "'', pages.empty",
        "200d0a, pages.no-text"
    })
    void otherFilesAreRefusedByName(String hex, String key) throws IOException {
        Path file = Files.write(folder.resolve("faktura"), HexFormat.of().parseHex(hex));

        assertThat(refusal(file)).isEqualTo(key);
        assertThat(InvoiceFiles.isInvoice(file)).isEqualTo(key.equals("pages.picture"));
    }

    @Test
    void whatIsAbsentOrTooLargeIsRefusedByName() throws IOException {
        assertThat(refusal(folder)).isEqualTo("file.unreadable");
        assertThat(refusal(folder.resolve("absent.pdf"))).isEqualTo("file.unreadable");
        assertThat(refusal(Files.write(folder.resolve("large.pdf"), new byte[(Limit.FILE_MEGABYTES << 20) + 1])))
                .isEqualTo("file.too-large");
        assertThat(refusal(write("long.txt", "a".repeat(Limit.TEXT_LETTERS.most() + 1))))
                .isEqualTo("pages.too-much");
        assertThatThrownBy(() -> InvoiceFiles.inFolder(folder.resolve("absent")))
                .hasMessageStartingWith("pages.folder");
    }

    @Test
    void aFolderGivesItsInvoicesByName() throws IOException {
        write("meter.csv", "Data;Wartość kWh;Rodzaj\n2025-06-02 1:00;1,25;pobór\n");
        write("prices.csv", "Data;Cena netto;Cena brutto\n2025-06-02 1:00;400;492\n");
        write("case.taryfik", "{\"notes\": \"faktura: opłata netto, brutto\"}");
        write("sheet.xml", "<?xml version='1.0'?><Workbook/>");
        write("._a.pdf", "");
        Files.createDirectory(folder.resolve("old.pdf"));
        List<Path> invoices = List.of(
                Invoices.pdf(Invoices.HOUSEHOLD, folder.resolve("a.pdf")),
                write("B.xml", InvoiceSamples.XML),
                write("c.txt", InvoiceSamples.TEXT),
                write("empty.PDF", ""));

        assertThat(InvoiceFiles.inFolder(folder)).isEqualTo(invoices);
    }

    @Test
    void anInterruptedReadIsCancelledAndNotRefused() throws IOException {
        Path file = write("f.xml", InvoiceSamples.XML);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> read(file)).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    @Property(seed = "14", tries = 400)
    void aDamagedFileIsReadOrRefusedByName(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int kind = random.nextInt(SAMPLES.size());
        Path file = Files.write(Files.createTempFile("invoice", ""), damaged(SAMPLES.get(kind), random));
        try {
            List<Reading> readings = read(file);
            assertThat(readings).isNotEmpty();
            if (kind == 0) {
                // Its text is all under checksums, so damage cannot change a figure.
                isTheBill(readings);
            }
        } catch (InputException e) {
            assertThat(Texts.in(Language.PL).of(e.reason()))
                    .isNotBlank()
                    .doesNotContain(e.reason().key());
        } finally {
            Files.delete(file);
        }
    }

    /** Cut short, or with a stretch lost or doubled, or with a bit flipped. */
    private static byte[] damaged(byte[] whole, Random random) {
        int from = random.nextInt(whole.length);
        int to = Math.min(whole.length, from + 1 + random.nextInt(200));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(whole, 0, from);
        int resume = switch (random.nextInt(4)) {
            case 0 -> whole.length;
            case 1 -> to;
            case 2 -> {
                out.write(whole, from, to - from);
                yield from;
            }
            default -> {
                out.write(whole[from] ^ (1 << random.nextInt(8)));
                yield from + 1;
            }
        };
        out.write(whole, resume, whole.length - resume);
        return out.toByteArray();
    }
}
