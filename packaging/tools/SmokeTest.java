import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Tries an installed Taryfik, with no Java on its path: {@code java SmokeTest.java CLI_LAUNCHER WINDOW_LAUNCHER}. */
final class SmokeTest {
    private static final String BILL =
            "bill --json --sale enea-2007 --distribution enea-2007 --area V --group G12 --phases 3"
                    + " --from 2007-01-01 --to 2007-02-28 --kwh day=310 --kwh night=240";
    private static final String GROSS = "\"203.79\"";

    private static final String INVOICE = """
        TAURON Sprzedaz sp. z o.o.
        Faktura za energie elektryczna
        Operator: TAURON Dystrybucja S.A.
        Okres rozliczeniowy  01.05.2026 - 30.06.2026
        Grupa taryfowa  G11
        Energia elektryczna czynna  300  kWh  0,49700  149,10  23
        Skladnik zmienny stawki sieciowej  300  kWh  0,24640  73,92  23
        Stawka jakosciowa  300  kWh  0,03320  9,96  23
        Oplata OZE  300  kWh  0,00730  2,19  23
        Oplata kogeneracyjna  300  kWh  0,00300  0,90  23
        Skladnik staly stawki sieciowej  2  mc  7,38000  14,76  23
        Stawka oplaty abonamentowej  2  mc  2,28000  4,56  23
        Oplata mocowa  2  mc  17,18000  34,36  23
        Wynik rozliczenia  289,75  23  66,64  356,39
        """;
    private static final String INVOICE_GROSS = "\"356.39\"";
    private static final String PDF = """
        %%PDF-1.4
        1 0 obj <</Type/Catalog/Pages 2 0 R>> endobj
        2 0 obj <</Type/Pages/Count 1/Kids[3 0 R]>> endobj
        3 0 obj <</Type/Page/Parent 2 0 R/MediaBox[0 0 595 842]/Contents 4 0 R
        /Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>> endobj
        4 0 obj <</Length %d>> stream
        %s
        endstream endobj
        trailer <</Root 1 0 R>>
        %%%%EOF
        """;

    private final Path folder = Files.createTempDirectory("taryfik-smoke");
    private final Path output = folder.resolve("output.txt");
    private final String cli;

    private SmokeTest(String cli) throws IOException {
        this.cli = cli;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        SmokeTest test = new SmokeTest(args[0]);
        test.billsAndWritesFiles();
        test.readsMeterFiles();
        test.checksAnInvoice();
        test.opensTheSavedCase(args[1]);
    }

    private void billsAndWritesFiles() throws IOException, InterruptedException {
        check(
                "a bill",
                run(BILL + " --lang pl --pdf bill.pdf --save case.taryfik").contains(GROSS));
        String pdf = Files.readString(folder.resolve("bill.pdf"), StandardCharsets.ISO_8859_1);
        check("a PDF with its own font", pdf.startsWith("%PDF") && pdf.contains("/FontFile2"));
        check("a saved case", run("bill --json --case case.taryfik").contains(GROSS));
    }

    private void readsMeterFiles() throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("meter.csv"),
                "Data; Warto\u015b\u0107 kWh;Rodzaj;\n2025-06-02 1:00;1,25;pob\u00f3r;\n2025-06-02 2:00;0,5;pob\u00f3r;\n",
                Charset.forName("windows-1250"));
        check("a CSV in windows-1250", run("profile --json meter.csv").contains("\"1.75"));

        String row = "<row r='%1$d'><c r='A%1$d' t='inlineStr'><is><t>%2$s</t></is></c>"
                + "<c r='B%1$d' t='inlineStr'><is><t>%3$s</t></is></c></row>";
        writeWorkbook(row.formatted(1, "start", "kwh")
                + row.formatted(2, "2025-06-02T00:00+02:00", "2.25")
                + row.formatted(3, "2025-06-02T01:00+02:00", "0.5"));
        check("an XLSX", run("profile --json meter.xlsx").contains("\"2.75"));
    }

    private void writeWorkbook(String rows) throws IOException {
        Map<String, String> parts = Map.of(
                "[Content_Types].xml",
                "<Types><Override PartName='/xl/workbook.xml' ContentType="
                        + "'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet.main+xml'/></Types>",
                "xl/workbook.xml",
                "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
                        + "<sheets><sheet name='Data' sheetId='1' r:id='rId1'/></sheets></workbook>",
                "xl/_rels/workbook.xml.rels",
                "<Relationships><Relationship Id='rId1' Target='worksheets/sheet1.xml'/></Relationships>",
                "xl/worksheets/sheet1.xml",
                "<worksheet><sheetData>" + rows + "</sheetData></worksheet>");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(folder.resolve("meter.xlsx")))) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** The PDF has no table of its objects and no font, so the reader must find the one and bring the other. */
    private void checksAnInvoice() throws IOException, InterruptedException {
        String drawing = INVOICE.lines()
                .map(line -> "(" + line + ") '\n")
                .collect(Collectors.joining("", "BT /F 8 Tf 12 TL 30 800 Td\n", "ET"));
        Files.writeString(folder.resolve("invoice.pdf"), PDF.formatted(drawing.length(), drawing));
        String answer = run("invoice invoice.pdf --json");
        check(
                "a PDF invoice",
                answer.contains("\"agrees\"") && answer.contains("\"G11\"") && answer.contains(INVOICE_GROSS));
    }

    private void opensTheSavedCase(String launcher) throws IOException, InterruptedException {
        Process window = start(launcher, "case.taryfik");
        boolean ended = window.waitFor(15, TimeUnit.SECONDS);
        window.descendants().forEach(ProcessHandle::destroy);
        window.destroy();
        check(
                "the window",
                !ended && !printed().contains("Exception") && !printed().contains("Error"));
    }

    private String run(String arguments) throws IOException, InterruptedException {
        Process command = start(cli, arguments);
        boolean ended = command.waitFor(2, TimeUnit.MINUTES);
        command.destroy();
        return ended && command.exitValue() == 0 ? printed() : "";
    }

    private Process start(String launcher, String arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(arguments.split(" ")));
        command.add(0, Path.of(launcher).toAbsolutePath().toString());
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.equalsIgnoreCase("PATH") || name.startsWith("JAVA_HOME"));
        environment.put("PATH", folder.toString());
        environment.put("TARYFIK_HOME", folder.resolve("home").toString());
        return builder.redirectErrorStream(true).redirectOutput(output.toFile()).start();
    }

    private String printed() throws IOException {
        return Files.readString(output, StandardCharsets.ISO_8859_1);
    }

    private void check(String what, boolean passed) throws IOException {
        System.out.println((passed ? "ok      " : "FAILED  ") + what);
        if (!passed) {
            System.out.println(printed());
            System.exit(1);
        }
    }
}
