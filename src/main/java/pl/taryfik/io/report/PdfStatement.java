package pl.taryfik.io.report;

import com.lowagie.text.Document;
import com.lowagie.text.Element;
import com.lowagie.text.PageSize;
import com.lowagie.text.Paragraph;
import com.lowagie.text.Rectangle;
import com.lowagie.text.pdf.ColumnText;
import com.lowagie.text.pdf.PdfContentByte;
import com.lowagie.text.pdf.PdfPCell;
import com.lowagie.text.pdf.PdfPTable;
import com.lowagie.text.pdf.PdfReader;
import com.lowagie.text.pdf.PdfStamper;
import com.lowagie.text.pdf.PdfWriter;
import java.awt.Color;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import pl.taryfik.io.report.Statement.Style;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** Lays a statement out on A4 pages. */
final class PdfStatement {
    private static final float MARGIN = 42;
    private static final float FOOTER = 30;
    private static final float PADDING = 4;
    private static final int HEADING_GROUND = 0xeef2f6;

    // A heading needs room for itself and for the first lines beneath it.
    private static final float HEADING_ROOM = 62;

    private final PdfType type = new PdfType();
    private final Document document = new Document(PageSize.A4, MARGIN, MARGIN, MARGIN, MARGIN + 10);
    private final ByteArrayOutputStream pages = new ByteArrayOutputStream();
    private final PdfWriter writer = PdfWriter.getInstance(document, pages);

    private PdfStatement() throws IOException {}

    static byte[] bytes(Statement statement, Texts texts) throws IOException {
        PdfStatement pdf = new PdfStatement();
        pdf.document.addTitle(statement.title());
        pdf.document.addCreator(StatementFormat.CREATOR);
        pdf.document.setDocumentLanguage(texts.language().id());
        pdf.document.open();
        statement.blocks().forEach(pdf::add);
        pdf.document.close();
        return pdf.withFooters(statement.footer(), texts);
    }

    private void add(Statement.Block block) {
        if (block instanceof Statement.Words words) {
            float room = words.style() == Style.HEADING ? HEADING_ROOM + 26 : HEADING_ROOM;
            if (words.style().bold && writer.getVerticalPosition(true) - document.bottom() < room) {
                document.newPage();
            }
            Paragraph paragraph = type.set(words.text(), words.style());
            paragraph.setSpacingBefore(words.style().above);
            document.add(paragraph);
        } else if (block instanceof Statement.Table table) {
            document.add(table(table));
        } else if (block instanceof Statement.Chart chart) {
            chart(chart);
        } else {
            document.newPage();
        }
    }

    private PdfPTable table(Statement.Table content) {
        List<Statement.Column> columns = content.columns();
        float[] weights = widths(content);
        PdfPTable table = grid(weights);
        if (content.headed()) {
            table.setHeaderRows(1);
            for (Statement.Column column : columns) {
                PdfPCell cell = cell(column.title(), Style.TERM, column.numeric(), true);
                cell.setBackgroundColor(new Color(HEADING_GROUND));
                table.addCell(cell);
            }
        }
        for (Row<String> row : content.rows()) {
            for (int column = 0; column < weights.length; column++) {
                table.addCell(cell(
                        row.cells().get(column),
                        row.strong() ? Style.TERM : Style.BODY,
                        columns.get(column).numeric(),
                        content.headed()));
            }
        }
        return table;
    }

    /** A figure is never broken: its column widens, at the cost of the first column of text. */
    private float[] widths(Statement.Table content) {
        List<Statement.Column> columns = content.columns();
        double unit = (document.right() - document.left())
                / columns.stream().mapToDouble(Statement.Column::weight).sum();
        float[] widths = new float[columns.size()];
        float borrowed = 0;
        int lender = 0;
        for (int column = widths.length - 1; column >= 0; column--) {
            float share = (float) (columns.get(column).weight() * unit);
            widths[column] = share;
            if (columns.get(column).numeric()) {
                for (Row<String> row : content.rows()) {
                    widths[column] =
                            Math.max(widths[column], type.width(row.cells().get(column), Style.BODY) + 2 * PADDING + 1);
                }
                borrowed += widths[column] - share;
            } else {
                lender = column;
            }
        }
        widths[lender] = Math.max(widths[lender] / 2, widths[lender] - borrowed);
        return widths;
    }

    private void chart(Statement.Chart chart) {
        boolean labelled = !chart.bars().get(0).label().isEmpty();
        PdfPTable table = labelled ? grid(1.3f, 5, 1.2f) : grid(1);
        for (Statement.Bar bar : chart.bars()) {
            PdfPCell drawn = cell("", Style.BODY, false, false);
            drawn.setMinimumHeight(20);
            drawn.setCellEvent((cell, box, layers) -> draw(bar, box, layers[PdfPTable.BACKGROUNDCANVAS]));
            if (labelled) {
                table.addCell(cell(bar.label(), Style.BODY, false, false));
                table.addCell(drawn);
                table.addCell(cell(bar.figure(), Style.TERM, true, false));
            } else {
                table.addCell(drawn);
            }
        }
        document.add(table);
        PdfPTable legend = labelled ? grid(1, 1, 1, 1, 1, 1) : grid(1, 1, 1);
        legend.setSpacingBefore(0);
        legend.getDefaultCell().setBorder(Rectangle.NO_BORDER);
        legend.getDefaultCell().setPadding(0);
        for (Statement.Key key : chart.legend()) {
            Paragraph entry = type.set(key.name(), Style.ASIDE);
            entry.add(0, type.swatch(key.colour()));
            legend.addCell(entry);
        }
        legend.completeRow();
        document.add(legend);
    }

    private static void draw(Statement.Bar bar, Rectangle box, PdfContentByte canvas) {
        canvas.saveState();
        float left = box.getLeft();
        for (Statement.Part part : bar.parts()) {
            float width = part.share() * box.getWidth();
            canvas.setColorFill(new Color(part.colour()));
            // The gap tells the parts apart on a black-and-white printer.
            canvas.rectangle(left, box.getTop() - 17, Math.max(width - 1, 0.3f), 14);
            canvas.fill();
            left += width;
        }
        canvas.restoreState();
    }

    private static PdfPTable grid(float... weights) {
        PdfPTable table = new PdfPTable(weights);
        table.setWidthPercentage(100);
        table.setSpacingBefore(10);
        return table;
    }

    private PdfPCell cell(String text, Style style, boolean right, boolean ruled) {
        PdfPCell cell = new PdfPCell(type.set(text, style));
        cell.setHorizontalAlignment(right ? Element.ALIGN_RIGHT : Element.ALIGN_LEFT);
        cell.setLeading(0, 1.2f);
        cell.setBorder(ruled ? Rectangle.BOTTOM : Rectangle.NO_BORDER);
        cell.setBorderColor(new Color(Statement.RULE));
        cell.setPaddingTop(1);
        cell.setPaddingBottom(ruled ? 5 : 2);
        cell.setPaddingLeft(ruled ? PADDING : 0);
        cell.setPaddingRight(ruled ? PADDING : 0);
        return cell;
    }

    /** A second pass, since a footer tells how many pages there are. */
    private byte[] withFooters(String footer, Texts texts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (PdfReader reader = new PdfReader(pages.toByteArray());
                PdfStamper stamper = new PdfStamper(reader, out)) {
            int count = reader.getNumberOfPages();
            for (int page = 1; page <= count; page++) {
                PdfContentByte canvas = stamper.getOverContent(page);
                ColumnText.showTextAligned(
                        canvas, Element.ALIGN_LEFT, type.set(footer, Style.ASIDE), MARGIN, FOOTER, 0);
                ColumnText.showTextAligned(
                        canvas,
                        Element.ALIGN_RIGHT,
                        type.set(texts.get("report.page", page, count), Style.ASIDE),
                        PageSize.A4.getWidth() - MARGIN,
                        FOOTER,
                        0);
            }
        }
        return out.toByteArray();
    }
}
