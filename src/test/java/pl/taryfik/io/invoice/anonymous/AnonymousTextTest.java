package pl.taryfik.io.invoice.anonymous;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.invoice.reading.Samples.CATALOG;
import static pl.taryfik.io.invoice.reading.Samples.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.invoices.Invoices;
import pl.taryfik.io.invoice.InvoiceFiles;
import pl.taryfik.io.invoice.reading.Reading;
import pl.taryfik.testing.CliRun;

class AnonymousTextTest {
    @TempDir
    Path folder;

    private static String masked(String text) {
        String all = AnonymousText.of(text, CATALOG).text();
        return all.substring(all.indexOf('\n') + 1).strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nabywca: Imię Nazwiskowe                   | Nabywca: Xxx Xxx
            Nabywca: Zakład Usług Elektrycznych        | Nabywca: Xxx Xxx Xxx
            Testowa Stan                               | Xxx Xxx
            Maj Biernatestowy                          | Xxx Xxx
            Тестовое Имя                               | Xxx Xxx
            ul. Nocna 12 m. 3, 00-000 Miejsce          | ul. Xxx 99 m. 3, 98-999 Miejsce
            £¬°¥§ ©¡¸                                  | xxx xxx
            Testowa 7                                  | Xxx 9
            NIP:123-456-78-90 REGON 123456789          | NIP:999-998-99-98 REGON 999999999
            tel. +48 600 100 500                       | tel. +99 999 998 997
            (12) 345 67 89                             | (99) 999 98 97
            Nr klienta 2024                            | Nr klienta 9999
            stan.konta@testowa.example                 | xxx.xxx@xxx.xxx
            Faktura nr 12/05/2026 z dnia 13.05.2026    | Faktura nr 99/98/9999 z dnia 13.05.2026
            Data urodzenia: 01.02.2003                 | Data urodzenia: 99.98.9999
            1234567890-20260705-0A0B0C0D0E0F-1F        | 9999999999-99999999-9Xxx9Xxx9Xxx9Xxx9Xxx9Xxx-8Xxx
            PPE 590 123 456 789 012 345                | PPE 590 000 000 000 000 001
            PPE PLTEST000012345678AB                   | PPE PL0000000000000001
            123456  dzienna  12100  12314  214         | 999999  dzienna  12100  12314  214
            """)
    void personalDataIsMasked(String line, String expected) {
        assertThat(masked(line)).isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Sprzedawca: PGE Obrót S.A.",
                "Grupa taryfowa: G12w  Moc umowna: 12 kW",
                "Za okres od 1 maja 2026 r. do 30.06.2026r.",
                "Opłata mocowa (1200-2800 kWh)  2026-05-01-2026-06-30  2 mc  17,18  34,36  23%",
                "Op?ata jako\uFFFDciowa  12 345 kWh  0,0332  409,85",
                "Opata staa sieciowa - ukad 3-fazowy  kW  12  12x1,0000x1,0000  6,54  78,48",
                "nocna 30/06/2026 12 359 10 000 1 2 359 Zdalny",
                "szczyt  10020  10000  1500  30000",
                "2026-07-01  poprzednie  20000  pobór\n2026-08-31  bieżące  20540  pobór  540"
            })
    void figuresAndTheirWordsStay(String text) {
        assertThat(masked(text)).isEqualTo(text);
    }

    @Test
    void pointsThatHaveOnlyAnAddressStayApart() {
        String rows = "Energia czynna  100 kWh  0,5000  50,00\nRazem  50,00  11,50  61,50\n";
        AnonymousText masked = AnonymousText.of(
                "Miejsce poboru: Testowo Górne\n" + rows + "Miejsce poboru: Testowo Dolne\n" + rows, CATALOG);

        assertThat(masked.readsTheSame()).isTrue();
        assertThat(InvoiceFiles.readText(masked.text(), CATALOG))
                .extracting(Reading::point)
                .hasSize(2)
                .doesNotHaveDuplicates()
                .allMatch(name -> name.matches("Xxx\\w? Xxx\\w?"));
    }

    @Test
    void aStemStaysOnlyWhereTheReaderNeedsItAndALossIsAdmitted() {
        String row = "Energia czynna  100 kWh  0,5000  50,00\n";

        assertThat(masked(row + "Opłata kogenerująca  100 kWh  0,0030  0,30")).contains("Opłata kogenxxx  100");
        assertThat(masked("kogenerująca\n" + row)).startsWith("xxx\n");
        assertThat(AnonymousText.of(
                                "Okres: ul. Testowa, Grupa taryfowa G11\nul. Dystrybucja Enea Operator\n" + row,
                                CATALOG)
                        .readsTheSame())
                .isFalse();
    }

    @Test
    void xmlKeepsOnlyItsFiguresAlsoWhenItIsDamaged() {
        String xml = """
                <?xml version="1.0"?><!-- Testowy --><Faktura uwaga="Testowy"><Podmiot2><Nazwa>Energia Czynna</Nazwa>
                <Nowe>7 kWh</Nowe></Podmiot2><Fa><P_1>2026-07-05</P_1><P_2>2026-07-04</P_2><P_15>Testowy</P_15>
                <FaWiersz><P_7><![CDATA[Opłata <500 kWh]]>, T&#101;stowy</P_7><P_8B>12345</P_8B></FaWiersz>Testowy""";
        AnonymousText masked = AnonymousText.of(xml, CATALOG);

        assertThat(masked.text())
                .doesNotContain("stowy", "Energia", "7 kWh", "07-04")
                .contains("<P_1>2026-07-05</P_1>", "<P_7>Opłata &lt;500 kWh, Xxx</P_7><P_8B>12345</P_8B>");
        assertThat(masked.extension()).isEqualTo("xml");
        assertRefused(() -> InvoiceFiles.readText(masked.text(), CATALOG), "reading.not-xml");
    }

    private CliRun anonymise(Path from, Path to) {
        return CliRun.in(folder, "invoice", from.toString(), "--anonymised", to.toString());
    }

    @Test
    void theCommandSavesAPdfsTextAndARefusedOneAndSparesOtherFiles() throws IOException {
        Path out = folder.resolve("out.txt");
        assertThat(anonymise(Invoices.pdf(Invoices.HOUSEHOLD, folder.resolve("a.pdf")), out)
                        .out())
                .contains("Look it over");
        assertThat(Files.readString(out)).doesNotContain("Przykład", "4711");
        assertThat(CliRun.in(folder, "invoice", out.toString(), "--json")
                        .json()
                        .path("gross")
                        .asText())
                .isEqualTo("405.30");

        Path refused = Files.writeString(folder.resolve("b.txt"), "Faktura za gaz  Testowy  12,30 zł");
        assertThat(anonymise(refused, out).exit()).isZero();
        assertThat(Files.readAllLines(out)).endsWith("Faktura za gaz  Xxx  12,30 zł");

        assertThat(anonymise(out, refused).err()).contains("not overwritten");
        assertThat(anonymise(out, out).exit()).isEqualTo(2);
        assertThat(refused).content().contains("Testowy");
    }
}
