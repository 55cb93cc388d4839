package pl.taryfik.io.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;

/** The horizontal and vertical lines of a page's tables, in the coordinates of its {@link Word}s. */
public record Rules(List<Rule> horizontal, List<Rule> vertical) {
    private static final float THIN = 1.5f;
    private static final float SHORTEST = 5;

    /** More than these on a page are a picture's, and only cost time. */
    private static final int MOST = 10_000;

    /** A horizontal rule lies at a y and runs from one x to a greater one. A vertical rule is the other way round. */
    public record Rule(float at, float from, float to) {}

    /** A straight stroke, or a side of a rectangle, in the PDF's own coordinates. */
    record Edge(float x1, float y1, float x2, float y2) {}

    static Rules of(List<Edge> edges, Direction text) {
        List<Rule> horizontal = new ArrayList<>();
        List<Rule> vertical = new ArrayList<>();
        for (Edge edge : edges) {
            float x1 = text.x(edge.x1, edge.y1);
            float x2 = text.x(edge.x2, edge.y2);
            float y1 = text.y(edge.x1, edge.y1);
            float y2 = text.y(edge.x2, edge.y2);
            if (Math.abs(y1 - y2) < THIN) {
                horizontal.add(new Rule(y1, Math.min(x1, x2), Math.max(x1, x2)));
            } else if (Math.abs(x1 - x2) < THIN) {
                vertical.add(new Rule(x1, Math.min(y1, y2), Math.max(y1, y2)));
            }
        }
        return new Rules(List.copyOf(horizontal), List.copyOf(vertical));
    }

    /** Keeps an edge that may be a table's. */
    static void add(List<Edge> edges, Edge edge) {
        float width = Math.abs(edge.x1 - edge.x2);
        float height = Math.abs(edge.y1 - edge.y2);
        if (edges.size() < MOST && Math.min(width, height) < THIN && Math.max(width, height) >= SHORTEST) {
            edges.add(edge);
        }
    }

    /** The x of each rule that runs all the way from one y down to another. */
    public NavigableSet<Float> down(float top, float bottom) {
        NavigableSet<Float> found = new TreeSet<>();
        for (Rule rule : vertical) {
            if (rule.from <= top && rule.to >= bottom) {
                found.add(rule.at);
            }
        }
        return found;
    }

    /** Whether a rule crosses x between one y and another. */
    public boolean across(float x, float top, float bottom) {
        return horizontal.stream()
                .anyMatch(rule -> rule.at > top && rule.at < bottom && rule.from <= x && rule.to >= x);
    }
}
