package pl.taryfik.io.pdf;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import pl.taryfik.io.text.Letters;
import pl.taryfik.io.text.WrongCodePage;

/** Collects the letters, rules and pictures that one page draws. */
final class Marks {
    private static final Map<String, String> ACCENTS =
            Map.of("\u00B4", "\u0301", "\u02DB", "\u0328", "\u02D9", "\u0307");

    /** Unseen text counts only where it is nearly all there is, as over a scan that a program has read. */
    private static final double NEARLY_ALL = 0.9;

    private record Drawn(Glyph glyph, int degrees, boolean unseen) {}

    /** A marked stretch of the drawing, which may say what text its glyphs stand for. */
    private record Span(int firstGlyph, @Nullable String text) {}

    private final PDRectangle box;
    private final Budget budget;
    private final Map<Integer, Direction> directions = new HashMap<>();
    private final List<Drawn> drawn = new ArrayList<>();
    private final Deque<Span> spans = new ArrayDeque<>();
    private final List<Rules.Edge> edges = new ArrayList<>();
    private final List<Rules.Edge> path = new ArrayList<>();
    private Point2D.Float pen = new Point2D.Float();
    private int letters;
    private boolean pictured;

    Marks(PDRectangle box, Budget budget) {
        this.box = box;
        this.budget = budget;
    }

    /** @param advance the glyph's width, in ems */
    void addGlyph(Matrix at, Typeface face, int code, float advance, boolean unseen) throws IOException {
        String text = face.text(code);
        countLetters(text);
        float along = (float) Math.sqrt(at.getScaleX() * at.getScaleX() + at.getShearY() * at.getShearY());
        float height = Math.abs(at.getScaleX() * at.getScaleY() - at.getShearX() * at.getShearY()) / along;
        if (!(height > 0) || text.isEmpty()) {
            return;
        }
        int degrees = Math.floorMod(Math.round(Math.toDegrees(Math.atan2(at.getShearY(), at.getScaleX()))), 360);
        Direction direction = direction(degrees);
        float x = direction.x(at.getTranslateX(), at.getTranslateY());
        float y = direction.y(at.getTranslateX(), at.getTranslateY());
        float width = Math.abs(advance) * along;
        String accent = ACCENTS.get(text);
        if (accent != null) {
            // An accent drawn by itself goes after the letter that lies under its middle.
            text = accent;
            x += width / 2;
            width = 0;
        }
        Glyph glyph = new Glyph(text, x, y, width, height * face.scale(), along * face.scale(), face.isFixedPitch());
        drawn.add(new Drawn(glyph, degrees, unseen));
    }

    private void countLetters(String text) {
        int count = Math.max(1, text.length());
        letters += count;
        Limit.PAGE_LETTERS.check(letters);
        budget.spend(Limit.TEXT_LETTERS, count);
    }

    private Direction direction(int degrees) {
        return directions.computeIfAbsent(degrees, any -> Direction.of(degrees, box));
    }

    void beginSpan(@Nullable String text) {
        Limit.OPERANDS.check(spans.size());
        spans.push(new Span(drawn.size(), text));
    }

    /** What is drawn outranks what a span says, so its text is used only for glyphs that their font does not name. */
    void endSpan() {
        Span span = spans.poll();
        if (span == null || span.text == null) {
            return;
        }
        List<Drawn> covered = drawn.subList(span.firstGlyph, drawn.size());
        if (covered.stream().anyMatch(each -> each.glyph.text().equals(Letters.UNKNOWN))) {
            countLetters(span.text);
            Drawn first = covered.get(0);
            String text = Letters.plain(span.text);
            Glyph whole =
                    first.glyph.reaching(covered.get(covered.size() - 1).glyph.right(), text);
            covered.clear();
            if (!text.isEmpty()) {
                drawn.add(new Drawn(whole, first.degrees, first.unseen));
            }
        }
    }

    void moveTo(Point2D.Float point) {
        pen = point;
    }

    void lineTo(Point2D.Float end) {
        Rules.add(path, new Rules.Edge(pen.x, pen.y, end.x, end.y));
        pen = end;
    }

    void paintPath() {
        path.forEach(edge -> Rules.add(edges, edge));
        path.clear();
    }

    void dropPath() {
        path.clear();
    }

    void addPicture() {
        pictured = true;
    }

    boolean isBlank() {
        return letters == 0 && !pictured;
    }

    Page page(int number) {
        Page read = new Page(number, blocks(), pictured);
        return read.words().stream().anyMatch(word -> WrongCodePage.shows(word.text()))
                ? new Page(number, read.blocks().stream().map(Marks::mended).toList(), pictured)
                : read;
    }

    private List<Block> blocks() {
        boolean unseen = drawn.stream().filter(Drawn::unseen).count() > drawn.size() * NEARLY_ALL;
        Map<Integer, List<Glyph>> byDirection = new TreeMap<>();
        for (Drawn each : drawn) {
            if (each.unseen == unseen) {
                byDirection
                        .computeIfAbsent(each.degrees, any -> new ArrayList<>())
                        .add(each.glyph);
            }
        }
        return byDirection.entrySet().stream()
                .sorted(Comparator.comparingInt(text -> -text.getValue().size()))
                .flatMap(text -> Layout.blocks(text.getKey(), text.getValue(), rules(text.getKey())).stream())
                .toList();
    }

    private Rules rules(int degrees) {
        Rules rules = Rules.of(edges, direction(degrees));
        budget.spend(
                Limit.RULES, rules.horizontal().size() + (long) rules.vertical().size());
        return rules;
    }

    private static Block mended(Block block) {
        List<Row> rows = block.rows().stream()
                .map(row -> new Row(
                        row.y(),
                        row.size(),
                        row.cells().stream().map(Marks::mended).toList()))
                .toList();
        return new Block(block.degrees(), rows, block.rules());
    }

    private static Cell mended(Cell cell) {
        return new Cell(cell.words().stream()
                .map(word ->
                        new Word(WrongCodePage.mended(word.text()), word.left(), word.right(), word.y(), word.size()))
                .toList());
    }
}
