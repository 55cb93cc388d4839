package pl.taryfik.io.invoice.page;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/** The horizontal and vertical lines of a page's tables, in the coordinates of its {@link Glyph}s. */
final class Rules {
    private static final float THIN = 1.5f;
    private static final float SHORTEST = 5;

    /** More than these are a picture's, and only cost time. */
    private static final int MOST = 10_000;

    /** A straight stroke, or a side of a rectangle. */
    record Edge(float x1, float y1, float x2, float y2) {}

    private record Rule(float at, float from, float to) {}

    private final List<Rule> horizontal = new ArrayList<>();
    private final List<Rule> vertical = new ArrayList<>();

    /** @param degrees the direction of the text */
    Rules(List<Edge> edges, int degrees) {
        float cos = (float) Math.cos(Math.toRadians(degrees));
        float sin = (float) Math.sin(Math.toRadians(degrees));
        for (Edge edge : edges) {
            float x1 = edge.x1 * cos + edge.y1 * sin;
            float x2 = edge.x2 * cos + edge.y2 * sin;
            float y1 = edge.x1 * sin - edge.y1 * cos;
            float y2 = edge.x2 * sin - edge.y2 * cos;
            if (Math.abs(y1 - y2) < THIN) {
                horizontal.add(new Rule(y1, Math.min(x1, x2), Math.max(x1, x2)));
            } else if (Math.abs(x1 - x2) < THIN) {
                vertical.add(new Rule(x1, Math.min(y1, y2), Math.max(y1, y2)));
            }
        }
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
    NavigableSet<Float> down(float top, float bottom) {
        return vertical.stream()
                .filter(rule -> rule.from <= top && rule.to >= bottom)
                .map(Rule::at)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Whether a rule crosses x between one y and another. */
    boolean across(float x, float top, float bottom) {
        return horizontal.stream()
                .anyMatch(rule -> rule.at > top && rule.at < bottom && rule.from <= x && rule.to >= x);
    }
}
