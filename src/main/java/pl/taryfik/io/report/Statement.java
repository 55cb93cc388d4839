package pl.taryfik.io.report;

import java.util.List;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** A statement's content in words and in reading order, the same in a PDF and on paper. */
public record Statement(String title, String footer, List<Block> blocks) {
    /** The colour of rules, as RGB. */
    public static final int RULE = 0xd8dee4;

    /** A part of the content. */
    public sealed interface Block {}

    /** How text is set: its size and the space above it in points, and its colour as RGB. */
    public enum Style {
        TITLE(18, 0, true, 0x1f2328),
        ANSWER(13, 12, true, 0x0a4fa3),
        HEADING(11, 14, true, 0x1f2328),
        TERM(9, 6, true, 0x1f2328),
        BODY(9, 2, false, 0x1f2328),
        WARNING(9, 2, false, 0x8a4600),
        ASIDE(8, 3, false, 0x59636e);

        public final float size;
        public final float above;
        public final boolean bold;
        public final int colour;

        Style(float size, float above, boolean bold, int colour) {
            this.size = size;
            this.above = above;
            this.bold = bold;
            this.colour = colour;
        }
    }

    /** A paragraph; a bold one stays on the page of what follows it. */
    public record Words(Style style, String text) implements Block {}

    /** What follows begins a page. */
    public record PageBreak() implements Block {}

    /** A column, with its share of the width; a numeric one aligns right. */
    public record Column(String title, float weight, boolean numeric) {}

    /** A table; one whose columns have no titles is a plain list of facts. */
    public record Table(List<Column> columns, List<Row<String>> rows) implements Block {
        public boolean headed() {
            return columns.stream().anyMatch(column -> !column.title().isEmpty());
        }
    }

    /** A stretch of a bar, as a share of the chart's width. */
    public record Part(int colour, float share) {}

    /** A stacked bar; its label and figure may be empty. */
    public record Bar(String label, List<Part> parts, String figure) {}

    /** What a colour stands for. */
    public record Key(int colour, String name) {}

    /** Bars on one scale, and their legend. */
    public record Chart(List<Bar> bars, List<Key> legend) implements Block {}

    public static Statement of(Library library, Case held, Texts texts, Handout handout) {
        List<Block> desk = DeskBlocks.of(library, held, texts).blocks();
        List<Block> blocks;
        try {
            blocks = new BillBlocks(library.bill(held), held, texts).blocks(handout);
        } catch (InputException e) {
            // A fee can be quoted to someone who has no bill yet.
            if (desk.isEmpty() || !e.isMissing()) {
                throw e;
            }
            blocks = BillBlocks.withoutBill(held, handout, texts);
        }
        blocks.addAll(desk);
        blocks.addAll(new ComparisonBlocks(texts).blocks(library, held, handout.compared()));
        return new Statement(texts.get("report.title"), texts.get("report.footer"), List.copyOf(blocks));
    }
}
