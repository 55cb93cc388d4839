package pl.taryfik.io.invoice.page;

import static org.assertj.core.api.Assertions.assertThat;
import static pl.taryfik.io.pdf.RawPdf.text;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pl.taryfik.io.pdf.RawPdf;

/** Helvetica's digits are 0.556 em wide, and its space, comma and point 0.278. */
class PdfLinesTest {
    private static final String ROW = "Opłata mocowa|2|mc|24,05|48,10";

    static List<String> lines(byte[] pdf) {
        return PdfText.lines(pdf, "", done -> {}).stream()
                .map(line -> String.join("|", line.cells()))
                .toList();
    }

    private static List<String> lines(String content) {
        return lines(RawPdf.of(content));
    }

    private static String figures(double y) {
        return text(200, y, 8, "2") + text(230, y, 8, "mc") + text(270, y, 8, "24,05") + text(320, y, 8, "48,10");
    }

    private static String row(double y) {
        return text(30, y, 8, "Opłata mocowa") + figures(y);
    }

    private static String gridRow(double bottom, double height) {
        return "25 %s 165 %s re 190 %1$s 170 %2$s re S\n".formatted(bottom, height);
    }

    @Property(seed = "14", tries = 30)
    void theOrderOfDrawingAndSmallShiftsChangeNothing(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> drawn = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        for (int line = 0; line < 6; line++) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < 5; column++) {
                cells.add(random.nextInt(9) + 1 + " " + (100 + random.nextInt(900)) + ",00");
                drawn.add(text(
                        30 + 60 * column,
                        700 - 10 * line + random.nextInt(15) / 10.0,
                        7 + random.nextInt(3),
                        cells.get(column)));
            }
            expected.add(String.join("|", cells));
        }
        Collections.shuffle(drawn, random);

        assertThat(lines(String.join("", drawn))).isEqualTo(expected);
    }

    @Property(seed = "15", tries = 60)
    void overprintedBoldCollapsesAndDoubleLettersStay(
            @ForAll @IntRange(min = 5, max = 14) int size,
            @ForAll @IntRange(min = 1, max = 3) int strokes,
            @ForAll @IntRange(max = 35) int across,
            @ForAll @IntRange(max = 30) int up) {
        String words = "dzienna III willi 1 100,00 11...";
        String content = IntStream.range(0, strokes)
                .mapToObj(stroke -> text(30 + stroke * across / 100.0, 700 + stroke * up / 100.0, size, words))
                .collect(Collectors.joining());

        assertThat(lines(content)).containsExactly(words);
    }

    @Test
    void aSmallGapStaysInItsCellAndATightColumnParts() {
        // In 10-point type: 1, a gap of 2.5, 226, a gap of 5, 230.
        assertThat(lines(text(100, 700, 10, "1") + text(108.06, 700, 10, "226") + text(129.74, 700, 10, "230")))
                .containsExactly("1 226|230");
        assertThat(lines(text(100, 700, 10, "520,0000  1  1 230,0000"))).containsExactly("520,0000|1|1 230,0000");
        assertThat(lines("BT /F 10 Tf 100 700 Td [(1)-250(226)-900(kW)30(h)] TJ ET"))
                .containsExactly("1 226|kWh");
    }

    @Test
    void aRulePartsColumnsThatAreOnlyASpaceApart() {
        assertThat(lines(text(100, 700, 10, "1") + text(108.06, 700, 10, "226") + "106.8 695 m 106.8 712 l S"))
                .containsExactly("1|226");
    }

    @Test
    void aTypewritersSpaceIsNoColumn() {
        assertThat(lines("BT /C 9 Tf 30 700 Td (Energia czynna  1 226  kWh) Tj ET"))
                .containsExactly("Energia czynna|1 226|kWh");
    }

    @Test
    void letterSpacedTextIsWords() {
        assertThat(lines("2 Tc " + row(700))).containsExactly(ROW);
        assertThat(lines("q 3 Tc " + text(30, 700, 8, "Do zapłaty") + "Q " + figures(700)
                        + text(400, 700, 8, "termin 14 dni")))
                .containsExactly("Do zapłaty|2|mc|24,05|48,10|termin 14 dni");
        assertThat(lines(text(30, 700, 8, "F A K T U R A")
                        + text(30, 680, 8, "Wynik ( 1 + 2 )")
                        + text(30, 660, 8, "1 2 3 4 5 6")))
                .containsExactly("FAKTURA", "Wynik ( 1 + 2 )", "1 2 3 4 5 6");
    }

    @Test
    void typeOfDifferentSizesSharesARow() {
        assertThat(lines(text(30, 700, 8, "Do zapłaty") + text(200, 697, 16, "405,30") + text(30, 685, 8, "Termin")))
                .containsExactly("Do zapłaty|405,30", "Termin");
    }

    @Test
    void aFootnoteMarkIsNoDigitOfItsFigure() {
        assertThat(lines(text(100, 700, 10, "0,2464") + text(130.58, 703, 6, "1")))
                .containsExactly("0,2464|1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"0 1 -1 0 842 0", "-1 0 0 -1 595 842", "0 -1 1 0 0 595", "0.5 0 0 0.5 0 0"})
    void aTurnedPageReadsAsAnUprightOne(String matrix) {
        RawPdf pdf = new RawPdf();
        pdf.page(
                pdf.stream(
                        "",
                        matrix + " cm " + text(30, 520, 8, "Faktura") + gridRow(485, 25) + text(30, 500, 8, "Opłata")
                                + text(30, 490, 8, "mocowa") + figures(500)),
                "/Rotate 90");

        assertThat(lines(pdf.bytes())).containsExactly("Faktura", ROW);
    }

    @Test
    void marginTextAndWatermarksComeAfterTheRows() {
        String margin = "q 0 1 -1 0 20 680 cm " + text(0, 0, 6, "KRS 0000000000") + "Q ";
        String slanted = "q 0.7071 0.7071 -0.7071 0.7071 100 660 cm " + text(0, 0, 40, "KOPIA") + "Q ";

        assertThat(lines(margin + slanted + row(700) + text(90, 690, 30, "DUPLIKAT") + row(690) + row(680)))
                .containsExactly(ROW, ROW, ROW, "DUPLIKAT", "KRS 0000000000", "KOPIA");
    }

    @Test
    void unseenTextIsLeftOutUnlessItIsAllThereIs() {
        assertThat(lines(row(700) + "3 Tr " + text(202, 700, 8, "99"))).containsExactly(ROW);
        assertThat(lines("3 Tr " + row(700))).containsExactly(ROW);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 5, 10})
    void aRuledRowWithALabelOfTwoLinesIsOneLine(double drop) {
        String content = DoubleStream.of(700, 675)
                .mapToObj(y -> gridRow(y - 15, 25)
                        + text(30, y, 8, "Opłata")
                        + text(30, y - 10, 8, "mocowa")
                        + figures(y - drop))
                .collect(Collectors.joining());

        assertThat(lines(content)).containsExactly(ROW, ROW);
    }

    @Test
    void ruledCellsThatHoldSeveralRowsKeepThem() {
        assertThat(lines(gridRow(675, 45) + text(30, 710, 8, "Dystrybucja") + row(700) + row(690)))
                .containsExactly("Dystrybucja", ROW, ROW);
    }

    @Test
    void withoutRulesOnlyCentredFiguresJoinTheirLabel() {
        assertThat(lines(text(30, 705, 8, "Opłata") + figures(700) + text(30, 695, 8, "mocowa")))
                .containsExactly(ROW);
        assertThat(lines(text(30, 710, 8, "Dystrybucja") + row(700) + text(30, 690, 8, "Uwagi")))
                .containsExactly("Dystrybucja", ROW, "Uwagi");
    }

    @Test
    void textInAFormAndInSeveralStreamsIsRead() {
        RawPdf pdf = new RawPdf();
        pdf.form("X", pdf.flate("/Subtype/Form/Matrix[1 0 0 1 0 100]", figures(500)));
        pdf.page(
                "[" + pdf.flate("", text(30, 700, 8, "Opłata mocowa") + "1 0 0 1") + " "
                        + pdf.stream("", "0 100 cm /X Do") + "]",
                "");

        assertThat(lines(pdf.bytes())).containsExactly(ROW);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/Subtype/TrueType/BaseFont/Tahoma",
                "/Subtype/Type1/BaseFont/Frutiger",
                "/Subtype/TrueType/BaseFont/Arial,Bold"
            })
    void aFontThatIsNotEmbeddedIsRead(String font) {
        RawPdf pdf = new RawPdf().font("G", font + "/Encoding/WinAnsiEncoding");
        pdf.page(pdf.stream("", "BT /G 8 Tf 30 700 Td (Energia czynna) Tj 100 0 Td (1 100,00) Tj ET"), "");

        assertThat(lines(pdf.bytes())).containsExactly("Energia czynna|1 100,00");
    }

    @Test
    void anAccentDrawnByItselfJoinsItsLetter() {
        // The c of "ilosc" starts 15 points on, and is 5 wide; the accent is 3.33.
        assertThat(lines(text(30, 700, 10, "ilosc") + text(45.8, 700, 10, "\u00B4")))
                .containsExactly("ilosć");
    }

    @Test
    void bytesAroundTheFileAndWrongOffsetsAreForgiven() {
        String file = new String(RawPdf.of(row(700)), StandardCharsets.ISO_8859_1);

        for (String changed :
                List.of("\r\n" + file + "<html>" + " ".repeat(5000), file.replace("1 0 obj", "%moved\n1 0 obj"))) {
            assertThat(lines(changed.getBytes(StandardCharsets.ISO_8859_1))).containsExactly(ROW);
        }
    }
}
