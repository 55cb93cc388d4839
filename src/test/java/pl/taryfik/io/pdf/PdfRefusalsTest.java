package pl.taryfik.io.pdf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pl.taryfik.io.pdf.RawPdf.edited;
import static pl.taryfik.io.pdf.RawPdf.text;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

class PdfRefusalsTest {
    private static final String WORDS = text(30, 700, 8, "Faktura za energię");
    private static final String CID_FONT =
            "/Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType2/BaseFont/X"
                    + "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>%s>>]";

    /** The refusal's key, or that of the limit which it names. */
    private static String refusal(byte[] pdf, String password) {
        try {
            return "read " + Pdf.pages(pdf, password, done -> {});
        } catch (InputException e) {
            Texts.in(Language.PL).of(e.reason());
            return e.reason().arguments().isEmpty()
                    ? e.reason().key()
                    : ((Message) e.reason().arguments().get(0)).key();
        }
    }

    private static byte[] with(Consumer<RawPdf> second) {
        RawPdf pdf = new RawPdf();
        pdf.page(pdf.stream("", WORDS), "");
        second.accept(pdf);
        return pdf.bytes();
    }

    private static byte[] drawing(String content) {
        return with(pdf -> pdf.page(pdf.flate("", content), ""));
    }

    private static byte[] inFont(Function<RawPdf, String> font) {
        return with(pdf -> pdf.font("G", font.apply(pdf))
                .page(pdf.stream("", "BT /G 8 Tf <" + "0001".repeat(40) + "> Tj ET"), ""));
    }

    private static String embedded(RawPdf pdf, String program) {
        return CID_FONT.formatted("/FontDescriptor<</FontFile2 " + pdf.flate("", program) + ">>");
    }

    /** A TrueType program whose one table, a cmap of format 12, has one range of two thousand million codes. */
    private static String fontOfEveryCode() {
        String header = "00010000" + "0001" + "000000000000";
        String directory = "636d6170" + "00000000" + "0000001c" + "00000028";
        String table = "00000001" + "0003000a" + "0000000c";
        String subtable = "000c0000" + "0000001c" + "00000000" + "00000001" + "00000000" + "7fffffff" + "00000001";
        return new String(HexFormat.of().parseHex(header + directory + table + subtable), StandardCharsets.ISO_8859_1);
    }

    /** PDFBox writes the page's dictionary into an encrypted stream of objects. */
    private static byte[] lockedWithTitle(String title) {
        try (PDDocument document = Loader.loadPDF(RawPdf.of(WORDS))) {
            document.getPage(0).getCOSObject().setString("Title", title);
            return locked(document, "", 128, true);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A file whose catalogue is object 1, the first of a stream of objects. */
    private static byte[] packed(String objects, String entries) {
        String head = "%PDF-1.5\n";
        String first = streamObject(2, "/Type/ObjStm/N 1/First 4", "1 0 " + objects);
        String table = "\0\0\0\2\2\0\1" + (char) head.length() + "\0" + entries;
        return (head + first + streamObject(3, "/Type/XRef/W[1 1 1]/Root 1 0 R/Size " + table.length() / 3, table)
                        + "startxref\n" + (head + first).length() + "\n%%EOF")
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String streamObject(int number, String entries, String data) {
        String deflated = RawPdf.deflated(data);
        return number + " 0 obj\n<<" + entries + "/Filter/FlateDecode/Length " + deflated.length() + ">>\nstream\n"
                + deflated + "\nendstream\nendobj\n";
    }

    private static Arguments of(String name, String key, Supplier<byte[]> pdf) {
        return Arguments.of(name, "pages." + key, pdf);
    }

    static Stream<Arguments> faults() {
        String deflated = RawPdf.deflated(WORDS);
        return Stream.of(
                of("no text", "scan", () -> RawPdf.of("0 0 100 100 re f")),
                of(
                        "a scanner's stamp",
                        "scan",
                        () -> with(pdf -> pdf.form("I", pdf.stream("/Subtype/Image/Filter/DCTDecode", "x"))
                                .page(pdf.stream("", "/I Do"), ""))),
                of(
                        "scans behind a covering letter",
                        "scan",
                        () -> with(pdf -> {
                            pdf.form("I", pdf.stream("/Subtype/Image", "x"));
                            IntStream.range(0, 20)
                                    .forEach(page -> pdf.page(
                                            pdf.stream("", "/I Do " + text(30, 820, 8, "Dziennik nr 12")), ""));
                        })),
                of("shapes with no letters", "no-letters", () -> inFont(pdf -> CID_FONT.formatted(""))),
                of("half a file", "cut-off", () -> Arrays.copyOf(drawing(WORDS), 500)),
                of("half an update", "cut-off", () -> edited(drawing(WORDS), "%%EOF\n", "%%EOF\n9 0 obj\n<<")),
                of("a lost page", "damaged", () -> with(pdf -> pdf.kid("99 0 R"))),
                of("a page too few", "damaged", () -> edited(drawing(WORDS), "/Count 2", "/Count 3")),
                of("lost content", "damaged", () -> with(pdf -> pdf.page("99 0 R", ""))),
                of("a lost part of it", "damaged", () -> with(pdf -> pdf.page("[3 0 R 99 0 R]", ""))),
                of("a garbled name", "damaged", () -> edited(drawing(WORDS), "/Contents 5", "/Contenxs 5")),
                of(
                        "a lost font",
                        "damaged",
                        () -> with(pdf -> pdf.page(pdf.stream("", WORDS), "/Resources<</Font<</F 99 0 R>>>>"))),
                of(
                        "lost resources",
                        "damaged",
                        () -> with(pdf -> pdf.page(pdf.stream("", WORDS), "/Resources 99 0 R"))),
                of(
                        "a lost page in a file with no table",
                        "damaged",
                        () -> edited(with(pdf -> pdf.kid("99 0 R")), "startxref", "")),
                of("an array that is never closed", "damaged", () -> drawing("[ " + WORDS)),
                of("text that is never shown", "damaged", () -> drawing(WORDS + "BT (Do zap)")),
                of("a page that is only a lost form", "damaged", () -> drawing("/X Do")),
                of(
                        "half a stream",
                        "damaged",
                        () -> with(pdf -> pdf.page(pdf.stream("/Filter/FlateDecode", deflated.substring(0, 30)), ""))),
                of(
                        "a wrong checksum",
                        "damaged",
                        () -> with(pdf -> pdf.page(
                                pdf.stream(
                                        "/Filter/FlateDecode", deflated.substring(0, deflated.length() - 4) + "abcd"),
                                ""))),
                of("garbage", "damaged", () -> drawing("lorem ipsum dolor")),
                of("zeros", "damaged", () -> drawing("\0".repeat(500))),
                of("an open string", "damaged", () -> drawing(WORDS + "( " + WORDS)),
                of("a loop of pages", "damaged", () -> with(pdf -> pdf.kid("2 0 R"))),
                of(
                        "a certificate",
                        "certificate",
                        () -> edited(drawing(WORDS), "/Root", "/Encrypt<</Filter/Adobe.PubSec>>/Root")));
    }

    static Stream<Arguments> excesses() {
        Supplier<String> bomb = () -> " ".repeat(Limit.STREAM_BYTES.most() + 1);
        return Stream.of(
                of(
                        "pages",
                        "limit.pages",
                        () -> RawPdf.of(Collections.nCopies(201, WORDS).toArray(String[]::new))),
                of("inflating content", "limit.stream", () -> drawing(bomb.get())),
                of(
                        "inflating twice",
                        "limit.stream",
                        () -> with(pdf -> pdf.page(
                                pdf.stream("/Filter[/Fl/Fl]", RawPdf.deflated(RawPdf.deflated(bomb.get()))), ""))),
                of(
                        "run lengths",
                        "limit.stream",
                        () -> with(
                                pdf -> pdf.page(pdf.stream("/Filter/RunLengthDecode", "\u0081 ".repeat(70_000)), ""))),
                of(
                        "a predictor's row",
                        "limit.stream",
                        () -> with(pdf ->
                                pdf.page(pdf.flate("/DecodeParms<</Predictor 12/Columns 200000000>>", WORDS), ""))),
                of("inflating objects", "limit.stream", () -> packed(bomb.get(), "")),
                of("inflating objects in a locked file", "limit.stream", () -> lockedWithTitle(bomb.get())),
                of("an inflating font", "limit.stream", () -> inFont(pdf -> embedded(pdf, bomb.get()))),
                of("an inflating table", "limit.stream", () -> packed("<<>>", bomb.get())),
                of(
                        "an inflating map",
                        "limit.stream",
                        () -> inFont(pdf -> CID_FONT.formatted("") + "/ToUnicode " + pdf.flate("", bomb.get()))),
                of(
                        "one stream on every page",
                        "limit.inflated",
                        () -> with(pdf -> {
                            String content = pdf.flate("", " ".repeat(7_000_000));
                            IntStream.range(0, 8).forEach(page -> pdf.page(content, ""));
                        })));
    }

    static Stream<Arguments> excessesOfStructure() {
        String deep = "[".repeat(10_000) + "]".repeat(10_000);
        return Stream.of(
                of("packed objects", "limit.objects", () -> packed("[" + "[]".repeat(3_000_000) + "]", "")),
                of("a table of empty entries", "damaged", () -> edited(packed("<<>>", ""), "/W[1 1 1]", "/W[0 0 0]")),
                of(
                        "a font's many characters",
                        "limit.font-codes",
                        () -> inFont(pdf -> embedded(pdf, fontOfEveryCode()))),
                of("a long table", "limit.objects", () -> packed("<<>>", "\2\2\0".repeat(2_000_000))),
                of(
                        "plain objects",
                        "limit.objects",
                        () -> with(pdf -> pdf.page("3 0 R", "/A[" + "[]".repeat(3_000_000) + "]"))),
                of("nested objects", "limit.nesting", () -> with(pdf -> pdf.page("3 0 R", "/A" + deep))),
                of("nested packed objects", "limit.nesting", () -> packed(deep, "")),
                of("nested operands", "limit.nesting", () -> drawing(deep + " TJ")),
                of(
                        "a form that draws itself",
                        "limit.nesting",
                        () -> with(pdf -> pdf.form("X", pdf.stream("/Subtype/Form", "/X Do"))
                                .page(pdf.stream("", "/X Do"), ""))),
                of(
                        "forms that double",
                        "limit.forms",
                        () -> with(pdf -> {
                            IntStream.range(0, 40)
                                    .forEach(level -> pdf.form(
                                            "X" + level,
                                            pdf.flate(
                                                    "/Subtype/Form",
                                                    level == 39 ? "" : ("/X" + (level + 1) + " Do ").repeat(2))));
                            pdf.page(pdf.stream("", "/X0 Do"), "");
                        })),
                of("operators", "limit.operators", () -> drawing("n ".repeat(2_000_001))),
                of("operands", "limit.operands", () -> drawing("[" + "[]".repeat(3_000_000) + "] TJ")),
                of("saved states", "limit.operands", () -> drawing("q ".repeat(1_000_000))),
                of("letters", "limit.page-letters", () -> drawing(text(0, 0, 8, "a".repeat(50_001)))),
                of("lines", "limit.page-lines", () -> drawing("BT /F 8 Tf 10 TL " + "(a)' ".repeat(1001) + "ET")),
                of(
                        "a map's range",
                        "limit.font-codes",
                        () -> inFont(pdf -> CID_FONT.formatted("") + "/ToUnicode "
                                + pdf.stream("", "1 beginbfrange <00000000> <7FFFFFFF> <0041> endbfrange"))),
                of(
                        "a map's many ranges",
                        "limit.font-codes",
                        () -> inFont(pdf -> CID_FONT.formatted("") + "/ToUnicode "
                                + pdf.flate("", "1 beginbfrange <0000> <FFFF> <0000> endbfrange\n".repeat(20_000)))),
                of(
                        "a range of widths",
                        "limit.font-codes",
                        () -> inFont(pdf -> CID_FONT.formatted("/W[0 2000000000 500]"))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource({"faults", "excesses", "excessesOfStructure"})
    void isRefusedByName(String name, String key, Supplier<byte[]> pdf) {
        assertThat(refusal(pdf.get(), "")).isEqualTo(key);
    }

    @Test
    void aFontThatNamesItsLettersIsNeverOpened() {
        RawPdf pdf = new RawPdf();
        pdf.font(
                "G",
                "/Subtype/TrueType/BaseFont/X/Encoding/WinAnsiEncoding/FirstChar 70/LastChar 70/Widths[600]/FontDescriptor<</FontFile2 "
                        + pdf.flate("", " ".repeat(Limit.STREAM_BYTES.most() + 1)) + ">>");

        assertThat(RawPdf.rows(
                        pdf.page(pdf.stream("", "BT /G 8 Tf (FFF) Tj ET"), "").bytes()))
                .containsExactly("FFF");
    }

    @Test
    void aBlankPageOrAPictureBesideTheTextIsNoFault() {
        byte[] pdf = with(more -> more.kid(more.add("<</Type/Page>>"))
                .form("I", more.stream("/Subtype/Image/Filter/JPXDecode", "x"))
                .page(more.stream("", "/I Do " + text(30, 700, 4, "reklama ".repeat(20))), ""));

        assertThat(RawPdf.rows(pdf)).hasSize(2).startsWith("Faktura za energię");
    }

    @ParameterizedTest
    @CsvSource({"40, false", "128, false", "128, true", "256, true"})
    void aLockedFileOpensOnlyWithItsPassword(int bits, boolean aes) throws IOException {
        byte[] pdf = locked("tajne-12", bits, aes);

        assertThat(refusal(pdf, "")).isEqualTo("pages.locked");
        for (String wrong : List.of("", "inne")) {
            assertThatThrownBy(() -> Pdf.pages(pdf, wrong, done -> {}))
                    .isInstanceOfSatisfying(
                            InputException.class,
                            fault -> assertThat(fault.kind()).isEqualTo(FaultKind.LOCKED));
        }
        assertThat(refusal(pdf, "inne\u0007")).isEqualTo("pages.wrong-password");
        assertThatThrownBy(() -> Pdf.pages(pdf, "tajne-13", done -> {}))
                .hasNoCause()
                .hasMessageNotContaining("tajne");
        assertThat(RawPdf.rows(pdf, "tajne-12")).containsExactly("Faktura za energię");
    }

    /** The writer takes a password's Latin-1 bytes, so each case spells out the bytes that another writer would use. */
    @ParameterizedTest
    @CsvSource({
        "40, false, Łódź, a3f3649f",
        "40, false, Łuków, 95756bf377",
        "128, false, żółw, c5bcc3b3c58277",
        "128, false, Mały€, 4d619b79a0",
        "128, true, Mały€, 4d619b79a0",
        "128, true, gęś, 67ea9c"
    })
    void aPolishPasswordOpensInEachEncodingThatWritersUse(int bits, boolean aes, String typed, String bytes)
            throws IOException {
        byte[] pdf = locked(new String(HexFormat.of().parseHex(bytes), StandardCharsets.ISO_8859_1), bits, aes);

        assertThat(RawPdf.rows(pdf, typed)).containsExactly("Faktura za energię");
        assertThat(refusal(pdf, typed + "ł")).isEqualTo("pages.wrong-password");
    }

    @Test
    void aFileLockedOnlyForEditingOpensWithAnyPasswordOrNone() throws IOException {
        byte[] pdf = locked("", 256, true);

        assertThat(RawPdf.rows(pdf)).containsExactly("Faktura za energię");
        assertThat(Pdf.pages(pdf, "another file's", done -> {})).hasSize(1);
    }

    private static byte[] locked(String password, int bits, boolean aes) throws IOException {
        try (PDDocument document = Loader.loadPDF(RawPdf.of(WORDS))) {
            return locked(document, password, bits, aes);
        }
    }

    private static byte[] locked(PDDocument document, String password, int bits, boolean aes) throws IOException {
        StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, new AccessPermission(0));
        policy.setEncryptionKeyLength(bits);
        policy.setPreferAES(aes);
        document.protect(policy);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        document.save(bytes);
        return bytes.toByteArray();
    }

    @Test
    void readingStopsOnceInterrupted() {
        List<Double> told = new ArrayList<>();
        try {
            assertThatThrownBy(() -> Pdf.pages(RawPdf.of(WORDS, WORDS, WORDS, WORDS), "", done -> {
                        told.add(done);
                        Thread.currentThread().interrupt();
                    }))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
        assertThat(told).containsExactly(0.25);
    }
}
