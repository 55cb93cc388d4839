package pl.taryfik.io.invoice.page;

import java.util.List;

/** A line of a page. A cell is a run of words with no wide gap; pasted text may have whole lines as one cell. */
public record Line(List<String> cells) {
    public String text() {
        return String.join("  ", cells);
    }
}
