package pl.taryfik.io.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.stream.IntStream;
import pl.taryfik.io.text.Letters;

/** Puts the glyphs of one line together into words and cells, by their gaps. Gaps are in ems. */
final class Cells {
    private static final float WORD_GAP = 0.14f;
    private static final float DRAWN_SPACE_GAP = 0.06f;
    private static final float COLUMN_GAP = 0.42f;

    /** Justified text stretches its spaces, and a typewriter's space is 0.6. */
    private static final float WIDE_COLUMN_GAP = 0.8f;

    /** A copy that makes a letter bold is nearer than this part of its width; a second letter is a whole width on. */
    private static final float OVERPRINT = 0.7f;

    private static final float RAISED_SIZE = 0.85f;
    private static final float RAISED_BY = 0.15f;
    private static final int COPIES_SOUGHT = 8;
    private static final float SAME_GAP = 0.04f;
    private static final int SPACED_OUT_GAPS = 4;

    private final List<Glyph> glyphs = new ArrayList<>();

    /** By the index of the glyph that follows: whether a space is drawn there, the gap, and the letter-spacing in it. */
    private final BitSet spaces = new BitSet();

    private final float[] gaps;
    private final float[] tracking;

    private Cells(List<Glyph> line) {
        for (Glyph glyph :
                line.stream().sorted(Comparator.comparingDouble(Glyph::x)).toList()) {
            if (glyph.isSpace()) {
                spaces.set(glyphs.size());
            } else if (!isCopy(glyph)) {
                glyphs.add(glyph);
            }
        }
        gaps = new float[glyphs.size()];
        tracking = new float[glyphs.size()];
        float right = Float.NEGATIVE_INFINITY;
        for (int index = 0; index < gaps.length; index++) {
            Glyph glyph = glyphs.get(index);
            gaps[index] = (glyph.x() - right)
                    / Math.max(glyph.em(), glyphs.get(Math.max(0, index - 1)).em());
            right = Math.max(right, glyph.right());
        }
        findTracking();
    }

    /** @param rules the x of each vertical rule that crosses the line */
    static List<Cell> of(List<Glyph> line, NavigableSet<Float> rules) {
        return new Cells(line).cells(rules);
    }

    private boolean isCopy(Glyph glyph) {
        float near = Math.max(glyph.width(), glyph.em() / 5) * OVERPRINT;
        for (int index = Math.max(0, glyphs.size() - COPIES_SOUGHT); index < glyphs.size(); index++) {
            Glyph kept = glyphs.get(index);
            if (glyph.x() - kept.x() < near && kept.text().equals(glyph.text())) {
                return true;
            }
        }
        return false;
    }

    /** Letter-spaced text shows as a run of equal gaps. If they are most of the line, its short words have them too. */
    private void findTracking() {
        for (int start = 1; start < gaps.length; start++) {
            float gap = gaps[start];
            int end = start;
            while (end < gaps.length && isTracked(end, gap)) {
                end++;
            }
            if (end - start >= SPACED_OUT_GAPS) {
                if (IntStream.range(1, gaps.length)
                                        .filter(index -> Math.abs(gaps[index] - gap) < SAME_GAP && !spaces.get(index))
                                        .count()
                                * 2
                        > gaps.length) {
                    Arrays.fill(tracking, gap);
                    return;
                }
                while (end < gaps.length
                        && continues(end, gap)
                        && (isTracked(end, gap) || (end + 1 < gaps.length && isTracked(end + 1, gap)))) {
                    end++;
                }
                int first = start;
                while (first > 2
                        && continues(first - 1, gap)
                        && (isTracked(first - 1, gap) || isTracked(first - 2, gap))) {
                    first--;
                }
                Arrays.fill(tracking, first == 2 && isTracked(1, gap) ? 1 : first, end, gap);
                Limit.stopIfInterrupted();
            }
            start = Math.max(start, end - 1);
        }
    }

    /** Whether a gap may be one between the letters or the words of such a run. */
    private boolean continues(int index, float gap) {
        return gaps[index] > gap - SAME_GAP && gaps[index] < 2 * gap + COLUMN_GAP;
    }

    private boolean isTracked(int index, float gap) {
        boolean letters = isLetter(index - 1) && isLetter(index);
        return gap > WORD_GAP
                && gap < WIDE_COLUMN_GAP
                && Math.abs(gaps[index] - gap) < SAME_GAP
                && (letters || (!spaces.get(index) && isFigure(index - 1) && isFigure(index)));
    }

    private boolean isLetter(int index) {
        return Character.isLetter(glyphs.get(index).text().charAt(0));
    }

    private boolean isDigit(int index) {
        return Character.isDigit(glyphs.get(index).text().charAt(0));
    }

    private boolean isFigure(int index) {
        return isDigit(index) || ",.".contains(glyphs.get(index).text());
    }

    private List<Cell> cells(NavigableSet<Float> rules) {
        List<Cell> cells = new ArrayList<>();
        List<Word> words = new ArrayList<>();
        int first = 0;
        for (int next = 1; next <= glyphs.size(); next++) {
            boolean endsCell = next == glyphs.size() || isColumn(next, rules);
            if (endsCell || isSpace(next)) {
                words.add(word(first, next));
                first = next;
            }
            if (endsCell) {
                cells.add(new Cell(List.copyOf(words)));
                words.clear();
            }
        }
        return List.copyOf(cells);
    }

    private Word word(int first, int end) {
        StringBuilder text = new StringBuilder();
        for (int index = first; index < end; index++) {
            text.append(glyphs.get(index).text());
        }
        Glyph start = glyphs.get(first);
        return new Word(
                Letters.composed(text.toString()),
                start.x(),
                glyphs.get(end - 1).right(),
                start.y(),
                start.size());
    }

    private boolean isSpace(int index) {
        return gaps[index] - tracking[index] > (spaces.get(index) ? DRAWN_SPACE_GAP : WORD_GAP);
    }

    private boolean isColumn(int index, NavigableSet<Float> rules) {
        Glyph before = glyphs.get(index - 1);
        Glyph after = glyphs.get(index);
        Float rule = rules.ceiling(before.right() - before.em() * SAME_GAP);
        boolean ruled = rule != null && rule <= after.x() + after.em() * SAME_GAP && gaps[index] > DRAWN_SPACE_GAP;
        boolean wide = before.fixedPitch() || (spaces.get(index) && !isDigit(index - 1) && !isDigit(index));
        // A footnote's mark is no further digit of the figure before it.
        boolean raised = isDigit(index - 1)
                && isDigit(index)
                && after.size() < before.size() * RAISED_SIZE
                && after.y() < before.y() - before.size() * RAISED_BY;
        return ruled || raised || gaps[index] - 2 * tracking[index] > (wide ? WIDE_COLUMN_GAP : COLUMN_GAP);
    }
}
