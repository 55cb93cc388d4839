package pl.taryfik.io.invoice.page;

import static java.util.Objects.requireNonNullElse;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.SetMatrix;
import org.apache.pdfbox.contentstream.operator.text.BeginText;
import org.apache.pdfbox.contentstream.operator.text.MoveText;
import org.apache.pdfbox.contentstream.operator.text.MoveTextSetLeading;
import org.apache.pdfbox.contentstream.operator.text.NextLine;
import org.apache.pdfbox.contentstream.operator.text.SetCharSpacing;
import org.apache.pdfbox.contentstream.operator.text.SetTextHorizontalScaling;
import org.apache.pdfbox.contentstream.operator.text.SetTextLeading;
import org.apache.pdfbox.contentstream.operator.text.SetTextRenderingMode;
import org.apache.pdfbox.contentstream.operator.text.SetTextRise;
import org.apache.pdfbox.contentstream.operator.text.SetWordSpacing;
import org.apache.pdfbox.contentstream.operator.text.ShowText;
import org.apache.pdfbox.contentstream.operator.text.ShowTextAdjusted;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLine;
import org.apache.pdfbox.contentstream.operator.text.ShowTextLineAndSpace;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSNumber;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDSimpleFont;
import org.apache.pdfbox.pdmodel.font.PDType3Font;
import org.apache.pdfbox.pdmodel.graphics.state.PDGraphicsState;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;

/** Follows a page's drawing, and notes where its letters and rules fall. */
final class PdfPage extends PDFStreamEngine {

    private static final Map<String, String> ACCENTS =
            Map.of("\u00B4", "\u0301", "\u02DB", "\u0328", "\u02D9", "\u0307");

    private final Budget budget;
    private final PdfFonts fonts;
    private final Map<Integer, List<Glyph>> visible = new TreeMap<>();
    private final Map<Integer, List<Glyph>> hidden = new TreeMap<>();
    private final List<Rules.Edge> edges = new ArrayList<>();
    private final List<Rules.Edge> path = new ArrayList<>();
    private Point2D.Float pen = new Point2D.Float();
    private int letters;
    private boolean pictured;

    PdfPage(PdfFile.Page page, PdfFonts fonts, Budget budget) throws IOException {
        this.budget = budget;
        this.fonts = fonts;
        List.of(
                        new Concatenate(this),
                        new SetMatrix(this),
                        new BeginText(this),
                        new MoveText(this),
                        new MoveTextSetLeading(this),
                        new NextLine(this),
                        new SetCharSpacing(this),
                        new SetTextHorizontalScaling(this),
                        new SetTextLeading(this),
                        new SetTextRenderingMode(this),
                        new SetTextRise(this),
                        new SetWordSpacing(this),
                        new ShowText(this),
                        new ShowTextAdjusted(this),
                        new ShowTextLine(this),
                        new ShowTextLineAndSpace(this))
                .forEach(this::addOperator);
        // A blank page sets up the graphics state.
        processPage(new PDPage());
        draw(page.content(), page.resources(), 0);
    }

    boolean hasPicture() {
        return pictured;
    }

    /** The lines that run the way most of the text does, however the page is turned; then those of the margins. */
    List<Line> lines() {
        // Unseen text counts only where it is nearly all there is, as over a scan that a program has read.
        Map<Integer, List<Glyph>> glyphs =
                hidden.values().stream().mapToInt(List::size).sum() > letters * 0.9 ? hidden : visible;
        return glyphs.entrySet().stream()
                .sorted(Comparator.comparingInt(
                        direction -> -direction.getValue().size()))
                .flatMap(direction -> Layout.lines(direction.getValue(), new Rules(edges, direction.getKey())).stream())
                .toList();
    }

    private void draw(byte[] content, COSDictionary resources, int depth) throws IOException {
        Limit.NESTING.check(depth);
        new PdfContent(content).forEach(budget, (operator, operands) -> {
            switch (operator.getName()) {
                case "q" -> save();
                case "Q" -> restore();
                case "Tf" -> setFont(named(resources, COSName.FONT, operands), number(operands, 1));
                case "Do" -> drawObject(named(resources, COSName.XOBJECT, operands), resources, depth);
                case "BI" -> pictured = true;
                case "m", "l", "c", "v", "y", "re" -> extendPath(operator, operands);
                case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*" -> paintPath();
                case "n" -> path.clear();
                default -> processOperator(operator, operands);
            }
        });
    }

    private void save() {
        // Some programs never restore what they save, so this is bounded as a list and not as nesting.
        Limit.OPERANDS.check(getGraphicsStackSize());
        saveGraphicsState();
    }

    private void restore() {
        if (getGraphicsStackSize() > 1) {
            restoreGraphicsState();
        }
    }

    private static COSDictionary named(COSDictionary resources, COSName kind, List<COSBase> operands) {
        if (resources.getDictionaryObject(kind) instanceof COSDictionary all
                && !operands.isEmpty()
                && operands.get(0) instanceof COSName name
                && all.getDictionaryObject(name) instanceof COSDictionary found) {
            return found;
        }
        throw PdfText.damaged();
    }

    private static float number(List<COSBase> operands, int index) {
        if (index >= 0 && index < operands.size() && operands.get(index) instanceof COSNumber number) {
            return number.floatValue();
        }
        throw PdfText.damaged();
    }

    private void setFont(COSDictionary font, float size) throws IOException {
        getGraphicsState().getTextState().setFont(fonts.of(font));
        getGraphicsState().getTextState().setFontSize(size);
    }

    private void drawObject(COSDictionary object, COSDictionary resources, int depth) throws IOException {
        if (COSName.IMAGE.equals(object.getCOSName(COSName.SUBTYPE))) {
            pictured = true;
        } else if (object instanceof PdfStream form) {
            budget.spend(Limit.FORMS, 1);
            Deque<PDGraphicsState> outer = saveGraphicsStack();
            getGraphicsState()
                    .getCurrentTransformationMatrix()
                    .concatenate(Matrix.createMatrix(form.getDictionaryObject(COSName.MATRIX)));
            draw(form.bytes(), requireNonNullElse(form.getCOSDictionary(COSName.RESOURCES), resources), depth + 1);
            restoreGraphicsStack(outer);
        } else {
            throw PdfText.damaged();
        }
    }

    private void extendPath(Operator operator, List<COSBase> operands) {
        float x = number(operands, operands.size() - 2);
        float y = number(operands, operands.size() - 1);
        if (operator.getName().equals("re")) {
            float left = number(operands, 0);
            float bottom = number(operands, 1);
            pen = point(left, bottom);
            Stream.of(point(left + x, bottom), point(left + x, bottom + y), point(left, bottom + y), pen)
                    .forEach(this::lineTo);
        } else if (operator.getName().equals("l")) {
            lineTo(point(x, y));
        } else {
            pen = point(x, y);
        }
    }

    private Point2D.Float point(float x, float y) {
        return getGraphicsState().getCurrentTransformationMatrix().transformPoint(x, y);
    }

    private void lineTo(Point2D.Float end) {
        Rules.add(path, new Rules.Edge(pen.x, pen.y, end.x, end.y));
        pen = end;
    }

    private void paintPath() {
        path.forEach(edge -> Rules.add(edges, edge));
        path.clear();
    }

    @Override
    protected void operatorException(Operator operator, List<COSBase> operands, IOException fault) {
        throw PdfText.damaged();
    }

    @Override
    protected void showGlyph(Matrix at, PDFont font, int code, Vector advance) throws IOException {
        Limit.PAGE_LETTERS.check(++letters);
        budget.spend(Limit.TEXT_LETTERS, 1);
        float along = (float) Math.hypot(at.getScaleX(), at.getShearY());
        float height = Math.abs(at.getScaleX() * at.getScaleY() - at.getShearX() * at.getShearY()) / along;
        String text = letter(font, code);
        if (!(height > 0) || text.isEmpty()) {
            return;
        }
        int degrees = Math.floorMod(Math.round(Math.toDegrees(Math.atan2(at.getShearY(), at.getScaleX()))), 360);
        float cos = (float) Math.cos(Math.toRadians(degrees));
        float sin = (float) Math.sin(Math.toRadians(degrees));
        float x = at.getTranslateX() * cos + at.getTranslateY() * sin;
        float y = at.getTranslateX() * sin - at.getTranslateY() * cos;
        float width = Math.abs(advance.getX()) * along;
        if (ACCENTS.containsKey(text)) {
            // An accent drawn by itself goes after the letter that lies under its middle.
            text = ACCENTS.get(text);
            x += width / 2;
            width = 0;
        }
        float scale = scale(font);

        boolean unseen = getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER;
        (unseen ? hidden : visible)
                .computeIfAbsent(degrees, any -> new ArrayList<>())
                .add(new Glyph(text, x, y, width, height * scale, along * scale, isFixedPitch(font)));
    }

    /** Few fonts say so themselves, but only a typewriter's comma is as wide as its zero. */
    private static boolean isFixedPitch(PDFont font) throws IOException {
        if (font instanceof PDSimpleFont && ",".equals(font.toUnicode(','))) {
            return font.getWidth(',') > 0 && font.getWidth(',') == font.getWidth('0');
        }
        return (font.getFontDescriptor() != null && font.getFontDescriptor().isFixedPitch())
                || String.valueOf(font.getName()).contains("Courier");
    }

    /** A font drawn by the PDF itself has units of its own, and a letter is about half an em wide. */
    private static float scale(PDFont font) {
        float ems = font instanceof PDType3Font
                ? Math.abs(2 * font.getAverageFontWidth() * font.getFontMatrix().getScaleX())
                : 1;
        return ems > 2 || (ems > 0 && ems < 0.5) ? ems : 1;
    }

    private String letter(PDFont font, int code) {
        String text = font.toUnicode(code);
        if (text == null) {
            return font instanceof PDSimpleFont && code == ' ' ? " " : Glyph.UNKNOWN;
        }
        budget.spend(Limit.TEXT_LETTERS, Math.max(0, text.length() - 1));
        // A soft hyphen that is drawn is a hyphen or a minus: some fonts give both the same shape.
        return PlainText.plain(text.replace('\u00AD', '-'));
    }
}
