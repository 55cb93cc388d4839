package pl.taryfik.invoices;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Draws a template's lines so that only the cells' positions give the rows. */
final class PdfPages {
    private static final float SIZE = 6.5f;
    private static final float LEADING = 8;
    private static final float LEFT = 25;
    private static final float RIGHT = 570;
    private static final float LABEL_WIDTH = 150;
    private static final TrueTypeFont TYPEFACE = typeface();

    private record Piece(String text, float x, float y, int column) {}

    private final PDFont font;
    private final PDPageContentStream out;
    private final boolean overdrawn;
    private final boolean ruled;
    private final List<Piece> pieces = new ArrayList<>();
    private float top = 815;

    private PdfPages(PDFont font, PDPageContentStream out, boolean overdrawn, boolean ruled) {
        this.font = font;
        this.out = out;
        this.overdrawn = overdrawn;
        this.ruled = ruled;
    }

    static synchronized byte[] draw(List<List<String>> pages, boolean overdrawn, boolean ruled, Random random) {
        try (PDDocument document = new PDDocument()) {
            PDFont font = PDType0Font.load(document, TYPEFACE, true);
            boolean shuffled = random.nextBoolean();
            for (List<String> lines : pages) {
                PDPage page = new PDPage(PDRectangle.A4);
                document.addPage(page);
                try (PDPageContentStream out = new PDPageContentStream(document, page)) {
                    PdfPages sheet = new PdfPages(font, out, overdrawn, ruled);
                    for (String line : lines) {
                        sheet.place(line, 2 + random.nextInt(2));
                    }
                    sheet.pieces.sort(Comparator.comparing(Piece::column));
                    if (shuffled) {
                        Collections.shuffle(sheet.pieces, random);
                    }
                    sheet.write();
                }
            }
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            document.save(bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Cells after the first are set to the right of their columns, and all to the middle of the row's height. */
    private void place(String line, int boldStrokes) throws IOException {
        int strokes = overdrawn && line.startsWith("*") ? boldStrokes : 1;
        String[] cells = line.replaceFirst("^\\*", "").split("\\|", -1);
        float height = line.contains("~") ? 2 * LEADING + 3 : LEADING + 3;
        float step = (RIGHT - LEFT - LABEL_WIDTH) / Math.max(1, cells.length - 1);
        float free = LEFT;
        for (int column = 0; column < cells.length; column++) {
            String[] texts = cells[column].strip().split("~");
            float edge = LEFT + LABEL_WIDTH + column * step;
            float start = free;
            for (int level = 0; level < texts.length; level++) {
                float width = font.getStringWidth(texts[level]) * SIZE / 1000;
                float x = column == 0 ? LEFT : Math.max(start, edge - width);
                float y = top - height / 2 - 2 + LEADING * ((texts.length - 1) / 2f - level);
                for (int stroke = 0; stroke < strokes && width > 0; stroke++) {
                    pieces.add(new Piece(texts[level], x + 0.2f * stroke, y, column));
                }
                free = Math.max(free, x + width + 6);
            }
            if (ruled && cells.length > 1) {
                out.addRect(LEFT - 2, top - height, edge - LEFT + 4, height);
                out.stroke();
            }
        }
        top -= height;
    }

    private void write() throws IOException {
        for (Piece piece : pieces) {
            out.beginText();
            out.setFont(font, SIZE);
            out.newLineAtOffset(piece.x(), piece.y());
            out.showText(piece.text());
            out.endText();
        }
    }

    private static TrueTypeFont typeface() {
        try (InputStream in =
                PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf")) {
            TrueTypeFont typeface = new TTFParser().parse(new RandomAccessReadBuffer(in));
            typeface.setEnableGsub(false);
            return typeface;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
