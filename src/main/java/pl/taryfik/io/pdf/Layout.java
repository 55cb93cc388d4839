package pl.taryfik.io.pdf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Finds a page's lines by where its glyphs lie. The order in which they were drawn plays no part. */
final class Layout {
    /** How far a baseline may lie off its line's, as parts of the larger and of the smaller type's size. */
    private static final float OFF_LARGER = 0.38f;

    private static final float OFF_SMALLER = 0.6f;
    private static final float WATERMARK_SIZES = 2;
    private static final float LETTER_HEIGHT = 0.7f;

    /** Glyphs of one size on one baseline, or a whole line under the baseline and size of most of it. */
    private record Strip(float y, float size, List<Glyph> glyphs) {}

    private Layout() {}

    /** The text, and then any watermark over it. */
    static List<Block> blocks(int degrees, List<Glyph> glyphs, Rules rules) {
        float usualSize =
                (float) glyphs.stream().mapToDouble(Glyph::size).sorted().toArray()[glyphs.size() / 2];
        List<Strip> text = new ArrayList<>();
        List<Strip> watermarks = new ArrayList<>();
        for (Strip strip : strips(glyphs)) {
            (strip.size >= WATERMARK_SIZES * usualSize && liesOverText(strip, glyphs) ? watermarks : text).add(strip);
        }
        return Stream.of(text, watermarks)
                .map(strips -> new Block(degrees, rows(strips, rules), rules))
                .filter(block -> !block.rows().isEmpty())
                .toList();
    }

    private static Collection<Strip> strips(List<Glyph> glyphs) {
        Map<List<Integer>, Strip> strips = new HashMap<>();
        for (Glyph glyph : glyphs) {
            strips.computeIfAbsent(
                            List.of(Math.round(glyph.y() * 10), Math.round(glyph.size() * 10)),
                            any -> new Strip(glyph.y(), glyph.size(), new ArrayList<>()))
                    .glyphs
                    .add(glyph);
        }
        return strips.values();
    }

    private static boolean liesOverText(Strip strip, List<Glyph> glyphs) {
        Limit.stopIfInterrupted();
        double left = strip.glyphs.stream().mapToDouble(Glyph::x).min().orElseThrow();
        double right = strip.glyphs.stream().mapToDouble(Glyph::right).max().orElseThrow();
        return glyphs.stream()
                .anyMatch(glyph -> glyph.size() * WATERMARK_SIZES <= strip.size
                        && glyph.x() > left
                        && glyph.x() < right
                        && glyph.y() > strip.y - strip.size * LETTER_HEIGHT
                        && glyph.y() - glyph.size() * LETTER_HEIGHT < strip.y
                        && !glyph.isSpace());
    }

    /** The longest strips set the baselines, so that small offsets cannot chain two lines into one. */
    private static List<Row> rows(List<Strip> strips, Rules rules) {
        strips.sort(Comparator.<Strip>comparingInt(strip -> -strip.glyphs.size())
                .thenComparingDouble(Strip::y)
                .thenComparingDouble(Strip::size));
        NavigableMap<Float, Strip> lines = new TreeMap<>();
        for (Strip strip : strips) {
            Stream.of(lines.floorEntry(strip.y), lines.ceilingEntry(strip.y))
                    .filter(Objects::nonNull)
                    .map(Map.Entry::getValue)
                    .filter(line -> Math.abs(line.y - strip.y)
                            <= Math.min(
                                    OFF_LARGER * Math.max(line.size, strip.size),
                                    OFF_SMALLER * Math.min(line.size, strip.size)))
                    .min(Comparator.comparingDouble(line -> Math.abs(line.y - strip.y)))
                    .ifPresentOrElse(line -> line.glyphs.addAll(strip.glyphs), () -> lines.put(strip.y, strip));
        }
        List<Row> rows = new ArrayList<>();
        for (Strip line : lines.values()) {
            Limit.PAGE_LINES.check(rows.size() + 1);
            List<Cell> cells = Cells.of(line.glyphs, rules.down(line.y - line.size / 2, line.y));
            if (!cells.isEmpty()) {
                rows.add(new Row(line.y, line.size, cells));
            }
        }
        return List.copyOf(rows);
    }
}
