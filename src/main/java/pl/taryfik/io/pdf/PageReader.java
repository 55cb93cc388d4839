package pl.taryfik.io.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.apache.pdfbox.contentstream.PDFStreamEngine;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.contentstream.operator.state.Concatenate;
import org.apache.pdfbox.contentstream.operator.state.Restore;
import org.apache.pdfbox.contentstream.operator.state.Save;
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
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.cos.COSString;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.apache.pdfbox.util.Vector;
import org.jspecify.annotations.Nullable;

/**
 * Follows a page's drawing commands and tells {@link Marks} what they draw. PDFBox is handed only streams that are
 * unpacked and measured already, which is why the commands that open a font or a form are carried out here.
 */
final class PageReader extends PDFStreamEngine {
    private static final Set<String> COMMANDS =
            Set.of(("b B b* B* BDC BI BMC BT BX c cm CS cs d d0 d1 Do DP EI EMC ET EX f F f* G g gs"
                            + " h i ID j J K k l m M MP n q Q re RG rg ri s S SC sc SCN scn sh T* Tc Td TD Tf Tj TJ TL Tm Tr Ts Tw Tz v w W W* y ' \"")
                    .split(" "));

    /** A command added to each drawing. PDFBox silently ends a drawing at what it cannot parse, and then never meets it. */
    private static final String END = "EndOfDrawing";

    /** Some programs write a stray word or two; more than one in this many commands is garbage. */
    private static final int COMMANDS_PER_STRAY = 20;

    private static final int STRAYS_FORGIVEN = 2;

    private final Fonts fonts;
    private final Budget budget;
    private final Marks marks;

    /** Those of the form that is being drawn, then those of whatever draws it. */
    private final Deque<COSDictionary> resources = new ArrayDeque<>();

    private int unfinishedDrawings;
    private int commands;
    private int strays;
    private boolean straysAllowed;
    private boolean objectMissing;

    private PageReader(Fonts fonts, Budget budget, Marks marks) {
        this.fonts = fonts;
        this.budget = budget;
        this.marks = marks;
        List.of(
                        new Save(this),
                        new Restore(this),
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
    }

    static Marks read(PDPage page, Fonts fonts, Budget budget) throws IOException {
        PageReader reader = new PageReader(fonts, budget, new Marks(page.getCropBox(), budget));
        reader.draw(page);
        return reader.marks;
    }

    private void draw(PDPage page) throws IOException {
        resources.push(
                page.getResources() == null
                        ? new COSDictionary()
                        : page.getResources().getCOSObject());
        PDPage unpacked = new PDPage();
        unpacked.setContents(new PDStream(drawing(page.getCOSObject().getDictionaryObject(COSName.CONTENTS))));
        processPage(unpacked);
        // A missing object is usually a logo. On a page with nothing else, it was the page.
        if (unfinishedDrawings != 0
                || strays > STRAYS_FORGIVEN + commands / COMMANDS_PER_STRAY
                || (objectMissing && marks.isBlank())) {
            throw Pdf.damaged();
        }
    }

    private COSStream drawing(@Nullable COSBase parts) throws IOException {
        ByteArrayOutputStream joined = new ByteArrayOutputStream();
        for (COSBase part : Streams.oneOrMany(parts)) {
            if (!(part instanceof COSStream stream)) {
                throw Pdf.damaged();
            }
            byte[] bytes = Streams.unpacked(stream, budget);
            if (isZeroed(bytes)) {
                throw Pdf.damaged();
            }
            joined.writeBytes(bytes);
            joined.write('\n');
            Limit.STREAM_BYTES.check(joined.size());
        }
        joined.writeBytes((END + "\n").getBytes(ISO_8859_1));
        byte[] bytes = joined.toByteArray();
        SyntaxScan.checkDrawing(bytes);
        unfinishedDrawings++;
        return Streams.of(bytes);
    }

    /** An unfinished download is filled with zeros, which a PDF counts as spaces. */
    private static boolean isZeroed(byte[] bytes) {
        int zeros = 0;
        while (zeros < bytes.length && bytes[zeros] == 0) {
            zeros++;
        }
        return zeros > 1 && zeros == bytes.length;
    }

    @Override
    protected void processOperator(Operator operator, List<COSBase> operands) throws IOException {
        budget.spend(Limit.OPERATORS, 1);
        commands++;
        switch (operator.getName()) {
            case "Tf" -> setFont(operands);
            case "gs" -> setFontOfState(named(COSName.EXT_G_STATE, operands, 0));
            case "Do" -> drawObject(named(COSName.XOBJECT, operands, 0));
            case "BI" -> marks.addPicture();
            case "m", "l", "c", "v", "y", "re" -> extendPath(operator.getName(), operands);
            case "S", "s", "f", "F", "f*", "B", "B*", "b", "b*" -> marks.paintPath();
            case "n" -> marks.dropPath();
            case "BMC", "BDC" -> marks.beginSpan(spanText(operands));
            case "EMC" -> marks.endSpan();
            case "BX", "EX" -> straysAllowed = operator.getName().equals("BX");
            // Text that no command shows means that the drawing is cut short.
            case END -> unfinishedDrawings -= operands.stream().anyMatch(COSString.class::isInstance) ? 0 : 1;
            default -> {
                // Some programs never restore the states that they save, so these are bounded as a list, not as
                // nesting.
                Limit.OPERANDS.check(getGraphicsStackSize());
                strays += straysAllowed || COMMANDS.contains(operator.getName()) ? 0 : 1;
                super.processOperator(operator, operands);
            }
        }
    }

    private @Nullable COSDictionary named(COSName kind, List<COSBase> operands, int index) {
        if (index < operands.size() && operands.get(index) instanceof COSName name) {
            for (COSDictionary each : resources) {
                COSDictionary all = each.getCOSDictionary(kind);
                if (all != null && all.getDictionaryObject(name) instanceof COSDictionary found) {
                    return found;
                } else if (kind.equals(COSName.FONT)
                        && (all == null ? PageTree.isLost(each, kind) : PageTree.isLost(all, name))) {
                    // Without the font, its codes could be taken for other letters and digits.
                    throw Pdf.damaged();
                }
            }
        }
        return null;
    }

    private void setFont(List<COSBase> operands) throws IOException {
        if (operands.size() > 1 && operands.get(1) instanceof COSNumber size) {
            setFont(named(COSName.FONT, operands, 0), size);
        }
    }

    private void setFontOfState(@Nullable COSDictionary state) throws IOException {
        List<@Nullable COSBase> font = Streams.oneOrMany(state == null ? null : state.getCOSArray(COSName.FONT));
        if (font.size() > 1 && font.get(1) instanceof COSNumber size) {
            if (!(font.get(0) instanceof COSDictionary dictionary)) {
                throw Pdf.damaged();
            }
            setFont(dictionary, size);
        }
    }

    private void setFont(@Nullable COSDictionary font, COSNumber size) throws IOException {
        getGraphicsState().getTextState().setFont(fonts.load(font));
        getGraphicsState().getTextState().setFontSize(size.floatValue());
    }

    private void drawObject(@Nullable COSDictionary object) throws IOException {
        if (!(object instanceof COSStream stream)) {
            objectMissing = true;
        } else if (COSName.IMAGE.equals(stream.getCOSName(COSName.SUBTYPE))) {
            marks.addPicture();
        } else if (!COSName.PS.equals(stream.getCOSName(COSName.SUBTYPE))) {
            budget.spend(Limit.FORMS, 1);
            Limit.NESTING.check(resources.size());
            COSStream form = drawing(stream);
            form.setItem(COSName.MATRIX, stream.getItem(COSName.MATRIX));
            COSDictionary own = stream.getCOSDictionary(COSName.RESOURCES);
            resources.push(own == null ? new COSDictionary() : own);
            showForm(new PDFormXObject(form));
            resources.pop();
        }
    }

    private @Nullable String spanText(List<COSBase> operands) {
        COSDictionary properties = operands.size() > 1 && operands.get(1) instanceof COSDictionary inline
                ? inline
                : named(COSName.PROPERTIES, operands, 1);
        return properties == null ? null : properties.getString(COSName.ACTUAL_TEXT);
    }

    private void extendPath(String command, List<COSBase> operands) {
        int count = operands.size();
        if (count < 2
                || !(operands.get(count - 2) instanceof COSNumber x
                        && operands.get(count - 1) instanceof COSNumber y)) {
            return;
        }
        Matrix at = getGraphicsState().getCurrentTransformationMatrix();
        if (command.equals("l")) {
            marks.lineTo(at.transformPoint(x.floatValue(), y.floatValue()));
        } else if (!command.equals("re")) {
            marks.moveTo(at.transformPoint(x.floatValue(), y.floatValue()));
        } else if (operands.get(0) instanceof COSNumber cornerX && operands.get(1) instanceof COSNumber cornerY) {
            float left = cornerX.floatValue();
            float bottom = cornerY.floatValue();
            marks.moveTo(at.transformPoint(left, bottom));
            marks.lineTo(at.transformPoint(left + x.floatValue(), bottom));
            marks.lineTo(at.transformPoint(left + x.floatValue(), bottom + y.floatValue()));
            marks.lineTo(at.transformPoint(left, bottom + y.floatValue()));
            marks.lineTo(at.transformPoint(left, bottom));
        }
    }

    @Override
    protected void showGlyph(Matrix at, PDFont font, int code, Vector advance) throws IOException {
        boolean unseen = getGraphicsState().getTextState().getRenderingMode() == RenderingMode.NEITHER;
        marks.addGlyph(at, fonts.typeface(font), code, advance.getX(), unseen);
    }
}
