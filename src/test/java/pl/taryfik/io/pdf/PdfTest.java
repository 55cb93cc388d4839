package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static pl.taryfik.io.pdf.RawPdf.edited;
import static pl.taryfik.io.pdf.RawPdf.rows;
import static pl.taryfik.io.pdf.RawPdf.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.Deflater;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.calc.core.InputException;

/** Where words lie, and the odd but readable files that programs write. Helvetica's digits are 0.556 em wide. */
class PdfTest {
    private static final String TOTAL = "Razem 48,10";
    private static final String DRAWING = text(30, 700, 8, TOTAL);

    private static byte[] page(RawPdf pdf, String content) {
        return pdf.page(pdf.stream("", content), "").bytes();
    }

    @Test
    void wordsAndRulesAreMeasuredFromThePagesTopLeftCorner() {
        List<Page> pages = Pdf.pages(
                RawPdf.of("", text(100, 800, 10, "1 226") + text(300, 800, 10, "40") + "250 790 m 250 820 l S"),
                "",
                done -> {});

        assertThat(pages.get(0).words()).isEmpty();
        assertThat(pages.get(1).number()).isEqualTo(2);
        assertThat(pages.get(1).words()).extracting(Word::text).containsExactly("1", "226", "40");
        Word word = pages.get(1).words().get(1);
        assertThat(word.left()).isCloseTo(108.34f, within(0.02f));
        assertThat(word.right()).isCloseTo(125.02f, within(0.02f));
        assertThat(word.y()).isEqualTo(42);
        Block block = pages.get(1).blocks().get(0);
        assertThat(block.rows().get(0).cells()).extracting(Cell::text).containsExactly("1 226", "40");
        assertThat(block.rules().vertical()).containsExactly(new Rules.Rule(250, 22, 52));
    }

    @Test
    void aTurnedTableIsMeasuredAsItIsRead() {
        Word word = Pdf.pages(RawPdf.of("0 1 -1 0 70 200 cm " + text(0, 0, 10, "G12")), "", done -> {})
                .get(0)
                .words()
                .get(0);

        assertThat(word.left()).isCloseTo(200, within(0.01f));
        assertThat(word.y()).isCloseTo(70, within(0.01f));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/Logo Do ",
                "/Lost Do ",
                "/NoState gs ",
                "Q Q ",
                "10 l S ",
                "stray ",
                "BX some new words here EX ",
                "BI /W 8/H 1/BPC 8/CS/G ID ((([[[<< EI Q "
            })
    void aFaultThatCostsNoTextIsForgiven(String fault) {
        String words = "słowo ".repeat(25).strip();

        assertThat(rows(page(new RawPdf().form("Lost", "99 0 R"), fault + text(30, 700, 4, words) + "1 0")))
                .containsExactly(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"%%EOF\n<html><script>var obj = {};\n1 0 obj</script></html>", "%%EOF\0\0\0", "%%EO", ""})
    void whatFollowsTheFileDoesNotMatter(String end) {
        assertThat(rows(edited(RawPdf.of(DRAWING), "%%EOF\n", end))).containsExactly(TOTAL);
    }

    @Test
    void packedDataNeedsNoChecksumAndNoLastBlock() {
        String whole = RawPdf.deflated(DRAWING);
        String unchecked = whole.substring(0, whole.length() - 4);
        Deflater deflater = new Deflater();
        deflater.setInput(DRAWING.getBytes(ISO_8859_1));
        byte[] buffer = new byte[200];
        String flushed =
                new String(buffer, 0, deflater.deflate(buffer, 0, buffer.length, Deflater.SYNC_FLUSH), ISO_8859_1);
        deflater.end();

        for (String packed : List.of(unchecked, flushed)) {
            RawPdf pdf = new RawPdf();
            assertThat(rows(pdf.page(pdf.stream("/Filter/FlateDecode", packed), "")
                            .bytes()))
                    .containsExactly(TOTAL);
        }
    }

    @Test
    void aFontMayBeSetByAGraphicsStateOrNotBeDefined() {
        RawPdf pdf = new RawPdf();
        String font = pdf.add("<</Type/Font/Subtype/Type1/BaseFont/Times-Roman/Encoding<</Differences[65/lslash]>>>>");
        pdf.page(
                pdf.stream("", "/S gs BT 30 700 Td (48,10 zA) Tj /None 8 Tf 0 -20 Td (VAT) Tj ET"),
                "/Resources<</ExtGState<</S<</Font[" + font + " 9]>>>>>>");

        assertThat(rows(pdf.bytes())).containsExactly("48,10 zł", "VAT");
    }

    @Test
    void polishCodesUnderAWesternEncodingAreMended() {
        String words = "Opłata za ciepłą część, ILOŚĆ, Źródło, należność 12 zł";
        String codes = HexFormat.of().formatHex(words.getBytes(Charset.forName("windows-1250")));

        assertThat(rows(RawPdf.of("BT /C 8 Tf 30 700 Td <" + codes + "> Tj ET")))
                .containsExactly(words);
    }

    @Test
    void aFontWhoseGlyphsHaveOnlyNumbersIsReadByItsCodes() {
        RawPdf pdf = new RawPdf()
                .font(
                        "G",
                        "/Subtype/Type3/FontMatrix[0.001 0 0 0.001 0 0]/FirstChar 65/LastChar 66/Widths[500 500]"
                                + "/Encoding<</Differences[65/g65/g66]>>");

        assertThat(rows(page(pdf, "BT /G 8 Tf (ABBA) Tj ET"))).containsExactly("ABBA");
    }

    /** The codes are 1, 2, 3 and so on, which say nothing until the map leads to the program's own glyphs. */
    @ParameterizedTest
    @ValueSource(
            strings = {"", "1 begincodespacerange <0000> <FFFF> endcodespacerange 1 beginbfchar <0001> <0057> endbfchar"
            })
    void lettersThatNoMapNamesComeFromTheEmbeddedProgram(String letterMap) throws IOException {
        String word = "Wyłącznik27";
        byte[] program;
        try (InputStream in =
                Loader.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            program = in.readAllBytes();
        }
        CmapLookup glyphs =
                new TTFParser().parse(new RandomAccessReadBuffer(program)).getUnicodeCmapLookup();
        StringBuilder map = new StringBuilder("\0\0");
        StringBuilder codes = new StringBuilder();
        for (int index = 0; index < word.length(); index++) {
            int glyph = glyphs.getGlyphId(word.charAt(index));
            map.append((char) (glyph >> 8)).append((char) (glyph & 0xFF));
            codes.append("%04x".formatted(index + 1));
        }
        RawPdf pdf = new RawPdf();
        pdf.font(
                "G",
                "/Subtype/Type0/BaseFont/X/Encoding/Identity-H/DescendantFonts[<</Type/Font/Subtype/CIDFontType2"
                        + "/CIDToGIDMap " + pdf.flate("", map.toString()) + "/FontDescriptor<</FontFile2 "
                        + pdf.flate("", new String(program, ISO_8859_1)) + ">>>>]"
                        + (letterMap.isEmpty() ? "" : "/ToUnicode " + pdf.stream("", letterMap)));

        assertThat(rows(page(pdf, "BT /G 8 Tf <" + codes + "> Tj ET"))).containsExactly(word);
    }

    @Test
    void aMinusInTheSymbolFontIsAMinus() {
        RawPdf pdf = new RawPdf();
        pdf.font(
                "G",
                "/Subtype/Type1/BaseFont/Symbol/ToUnicode "
                        + pdf.stream(
                                "",
                                "1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <2D> <F02D> endbfchar"));

        assertThat(rows(page(pdf, "BT /G 8 Tf (-) Tj /F 8 Tf (48,10) Tj ET"))).containsExactly("-48,10");
    }

    @Test
    void aSpanNamesOnlyTheGlyphsThatTheirFontDoesNot() {
        assertThat(rows(RawPdf.of("BT /C 8 Tf (tary) Tj /Span<</ActualText(fi)>> BDC <01> Tj EMC (kator ) Tj"
                        + " /Span<</ActualText(99)>> BDC (12) Tj EMC ET")))
                .containsExactly("taryfikator 12");
    }

    @Property(seed = "19", tries = 200)
    void aFileThatIsCutOrPartlyZeroedIsReadWholeOrRefused(@ForAll long seed) {
        RawPdf pdf = new RawPdf();
        List<String> totals = List.of("Energia 120,50", "Dystrybucja 98,41", TOTAL);
        totals.forEach(total -> pdf.page(pdf.flate("", text(30, 700, 8, total)), ""));
        byte[] bytes = pdf.bytes();
        Random random = new Random(seed);
        int from = random.nextInt(bytes.length);
        Arrays.fill(
                bytes, from, Math.min(bytes.length, from + random.nextInt(random.nextBoolean() ? 80 : 2000)), (byte) 0);

        try {
            assertThat(rows(bytes)).isEqualTo(totals);
        } catch (InputException e) {
            assertThat(e.reason().key()).isIn("pages.damaged", "pages.cut-off");
        }
    }
}
