package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** One sheet of a spreadsheet. A cell is text, a date, money or a decimal. */
record Grid(String name, List<Integer> widths, List<Row<?>> rows) {
    /** An empty row and the notices under their heading, where there are any. */
    static List<Row<?>> notices(List<Notice> notices, Texts texts) {
        List<Row<?>> rows = new ArrayList<>();
        if (!notices.isEmpty()) {
            rows.add(Row.of(""));
            rows.add(Row.strong(texts.get("report.notices")));
            notices.forEach(notice -> rows.add(Row.of(texts.of(notice))));
        }
        return rows;
    }
}
