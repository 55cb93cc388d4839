package pl.taryfik.io.meter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.meter.MeterTesting.english;
import static pl.taryfik.io.meter.MeterTesting.intervals;
import static pl.taryfik.io.meter.MeterTesting.refusal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.usage.MeterData;

/** Strict workbooks, OpenDocument sheets and ZIPs of files. */
class ContainersTest {
    private static final String JUNE = "start,kwh\n2025-06-02 00:00,1\n2025-06-02 01:00,2\n";
    private static final String ODS_HEADER = odsRow(odsText("start") + odsText("kwh"));

    @TempDir
    Path folder;

    private MeterData read(byte[] bytes) {
        try {
            return MeterTesting.read(Files.write(folder.resolve("data"), bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] zip(Object... namesAndContents) {
        return zipNamedIn(UTF_8, namesAndContents);
    }

    private static byte[] zipNamedIn(Charset charset, Object... namesAndContents) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, charset)) {
            for (int index = 0; index < namesAndContents.length; index += 2) {
                Object content = namesAndContents[index + 1];
                zip.putNextEntry(new ZipEntry((String) namesAndContents[index]));
                zip.write(
                        content instanceof byte[] raw ? raw : content.toString().getBytes(UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** A cell that begins with @ is an ISO date; the others are texts. */
    private static byte[] xlsx(boolean strict, List<List<String>> rows) {
        String base = strict ? "http://purl.oclc.org/ooxml/" : "http://schemas.openxmlformats.org/";
        String main = base + (strict ? "spreadsheetml/main" : "spreadsheetml/2006/main");
        String links = base + (strict ? "officeDocument/relationships" : "officeDocument/2006/relationships");
        StringBuilder sheet = new StringBuilder();
        for (int row = 1; row <= rows.size(); row++) {
            sheet.append("<row r='").append(row).append("'>");
            char column = 'A';
            for (String cell : rows.get(row - 1)) {
                sheet.append("<c r='").append(column++).append(row);
                sheet.append(
                        cell.startsWith("@")
                                ? "' t='d'><v>" + cell.substring(1) + "</v></c>"
                                : "' t='inlineStr'><is><t>" + cell + "</t></is></c>");
            }
            sheet.append("</row>");
        }
        return zip(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns='" + main + "' xmlns:r='" + links
                        + "'><sheets><sheet name='A' sheetId='1' r:id='a'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='a' Type='" + links + "/worksheet' Target='a.xml'/></Relationships>",
                "xl/a.xml",
                "<worksheet xmlns='" + main + "'><sheetData>" + sheet + "</sheetData></worksheet>");
    }

    private static byte[] ods(String prolog, String tables) {
        return zip(
                "mimetype",
                "application/vnd.oasis.opendocument.spreadsheet",
                "content.xml",
                prolog + """
                <o:document-content xmlns:o='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
                    xmlns:t='urn:oasis:names:tc:opendocument:xmlns:table:1.0'
                    xmlns:s='urn:oasis:names:tc:opendocument:xmlns:style:1.0'
                    xmlns:x='urn:oasis:names:tc:opendocument:xmlns:text:1.0'>
                <o:automatic-styles><s:style s:name='hidden'><s:table-properties t:display='false'/></s:style>
                </o:automatic-styles><o:body><o:spreadsheet>
                """ + tables + "</o:spreadsheet></o:body></o:document-content>");
    }

    private static byte[] ods(String rows) {
        return ods("", "<t:table>" + rows + "</t:table>");
    }

    private static String odsRow(String cells) {
        return "<t:table-row>" + cells + "<t:table-cell t:number-columns-repeated='16000'/></t:table-row>";
    }

    private static String odsText(String text) {
        return "<t:table-cell><o:annotation><x:p>a note</x:p></o:annotation><x:p>" + text + "</x:p></t:table-cell>";
    }

    private static String odsValue(String kind, String value) {
        return "<t:table-cell o:" + kind + "='" + value + "'><x:p>###</x:p></t:table-cell>";
    }

    private static String odsHour(String time, String kwh) {
        return odsRow(odsValue("date-value", time) + odsValue("value", kwh));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void isoDateCellsAreReadStrictOrNot(boolean strict) {
        MeterData data = read(xlsx(
                strict,
                List.of(
                        List.of("start", "kwh"),
                        List.of("@2025-06-02", "1"),
                        List.of("@2025-06-02T00:59:59.99999979045242400", "2"))));
        assertThat(intervals(data)).containsExactly("2025-06-02T00:00+02:00 1000", "2025-06-02T01:00+02:00 2000");
    }

    @ParameterizedTest
    @CsvSource({"23:00:00.000, 1899-12-31T00:00:00", "1899-12-30T23:00:00, 1900-01-01", "T23:00:00, PT24H00M00S"})
    void aTimeOfDayMayHaveACellOfItsOwn(String late, String midnight) {
        MeterData data = read(xlsx(
                true,
                List.of(
                        List.of("Data", "Godzina", "Pobór kWh"),
                        List.of("@2025-06-02T00:00:00", "@" + late, "1"),
                        List.of("@2025-06-02T00:00:00", "@" + midnight, "1"))));
        assertThat(intervals(data)).containsExactly("2025-06-02T22:00+02:00 1000", "2025-06-02T23:00+02:00 1000");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '/', textBlock = """
            start;kwh / 2025-06-02 00:00;1 / semicolons
            start,kwh / 2025-06-02 00:00,1 / commas
            start|kwh / 2025-06-02 00:00|1 / vertical bars
            """)
    void rowsLeftInOneColumnAreExplained(String header, String row, String separator) {
        assertThat(refusal(() -> read(xlsx(false, List.of(List.of(header), List.of(row), List.of(row))))))
                .contains("not split into columns", separator);
    }

    @Test
    void anOpenDocumentGivesTheStoredValuesOfItsVisibleSheets() {
        String hidden = "<t:table t:style-name='hidden'>" + ODS_HEADER + odsHour("2025-06-02T05:00:00", "9");
        String shown = "<t:table><t:table-header-rows>"
                + odsRow("<t:table-cell t:number-columns-repeated='2'/>" + odsText("start") + odsText("x")
                        + odsText("k<x:span>Wh</x:span>"))
                + "</t:table-header-rows>"
                + odsRow("<t:covered-table-cell/><t:table-cell/>" + odsValue("date-value", "2025-06-02")
                        + "<t:table-cell t:number-columns-repeated='2' o:value='0.125'/>")
                + odsRow("<t:table-cell t:number-columns-repeated='2'/>" + odsValue("date-value", "2025-06-02T01:00:00")
                        + odsText("") + odsText("0,5"))
                + "<t:table-row t:number-rows-repeated='1048000'><t:table-cell/></t:table-row>";
        assertThat(intervals(read(ods("", hidden + "</t:table>" + shown + "</t:table>"))))
                .containsExactly("2025-06-02T00:00+02:00 125", "2025-06-02T01:00+02:00 500");
    }

    @Test
    void aRepeatedRowIsAutumnsSecondHour() {
        String twice = odsHour("2025-10-26T02:00:00", "1").replace("-row><", "-row t:number-rows-repeated='2'><");
        assertThat(intervals(read(ods(ODS_HEADER + odsHour("2025-10-26T01:00:00", "3") + twice))))
                .endsWith("2025-10-26T02:00+02:00 1000", "2025-10-26T02:00+01:00 1000");
        assertThat(refusal(() -> read(ods(ODS_HEADER + twice + odsHour("2025-10-26T03:00:00", "x")))))
                .contains("row 4");
    }

    @Test
    void anOpenDocumentKeepsToTheLimits() {
        String row = odsHour("2025-06-02T01:00:00", "1");
        assertThat(refusal(() -> read(ods(row.replace("-row><", "-row t:number-rows-repeated='999999999999'><")))))
                .contains("too large");
        assertThat(refusal(() -> read(ods(row.replace("o:value", "t:number-columns-repeated='999999999' o:value")))))
                .contains("too large");
        assertThat(refusal(() -> read(ods("<!DOCTYPE a [<!ENTITY b 'c'>]>", ""))))
                .contains("DTD");
        assertThat(refusal(() -> read(ods("<t:table-row>")))).contains("damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "IBM852"})
    void aZipMergesItsFilesAndNamesWhatItLeavesOut(String names) {
        byte[] july = xlsx(
                false,
                List.of(List.of("start", "kwh"), List.of("2025-07-02 00:00", "4"), List.of("2025-07-02 01:00", "0")));
        MeterData data = read(zipNamedIn(
                Charset.forName(names),
                "2025/",
                "",
                "2025/czerwiec.csv",
                JUNE,
                "2025/lipiec.xlsx",
                july,
                "2025/sierpień.ods",
                ods(ODS_HEADER + odsHour("2025-08-02T01:00:00", "8")),
                "2025/Desktop.ini",
                "[.ShellClassInfo]",
                "__MACOSX/2025/._czerwiec.csv",
                "\0\5",
                "objaśnienia.txt",
                "Dane z licznika"));
        assertThat(data.consumption().totalKwh()).isEqualByComparingTo("15");
        assertThat(english(data.warnings()))
                .isEqualTo("Left out of the archive, as holding no readings: data/objaśnienia.txt.");
    }

    @Test
    void aFaultInAZipNamesItsFile() {
        assertThat(refusal(() -> read(zip("a.csv", JUNE, "b.csv", JUNE + "2025-06-02 02:00,x\n"))))
                .startsWith("data/b.csv: row 4");
        assertThat(refusal(() -> read(zip("a.csv", JUNE, "b.zip", zip("c.csv", JUNE)))))
                .startsWith("data: b.zip: this is an archive inside an archive");
        assertThat(refusal(() -> read(zip("a.txt", "Dear Sir")))).contains("holds no meter data");
        assertThat(refusal(() -> read(zip()))).contains("holds no meter data");
        assertThat(refusal(() -> read(Arrays.copyOf(zip("a.csv", JUNE), 60)))).contains("damaged");
    }

    @Test
    void aZipKeepsToTheLimits() {
        Object[] many = IntStream.range(0, 2002).mapToObj(Integer::toString).toArray();

        assertThat(refusal(() -> read(zip(many)))).containsPattern("at most 1.?000 files");
        assertThat(refusal(() -> read(declaring(zip("a.csv", JUNE), 10)))).contains("more than it declares");
        byte[] heavy = declaring(zip("content.xml", "x"), 150 << 20);
        assertThat(refusal(() -> read(zip("a.ods", heavy, "b.ods", heavy))))
                .contains("b.ods", "at most 200 MB unpacked");
    }

    /** Changes the unpacked size that the directory of a one-file archive states. */
    private static byte[] declaring(byte[] zip, int size) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        return bytes.putInt(bytes.getInt(zip.length - 6) + 24, size).array();
    }
}
