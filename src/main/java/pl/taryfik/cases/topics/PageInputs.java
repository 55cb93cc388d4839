package pl.taryfik.cases.topics;

import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** What the invoice check and the service desk keep in a case. */
public final class PageInputs {
    static final Topic TOPIC = new Topic(Section.ELSEWHERE);
    public static final Input INVOICE_TOTAL = add(Input.number("invoice-total", Measure.BALANCE));

    /** By charge, zone and the line's place among those of the same two. */
    public static final Input INVOICE_LINE =
            add(Input.number("invoice-line", Measure.BALANCE).byItem());

    /** By tariff, form and question; each form declares its own questions. */
    public static final Input DESK = add(Input.text("desk").byItem());

    private PageInputs() {}

    private static Input add(Input input) {
        return TOPIC.add(input.feeding(Input.Use.PAGE).withoutOption());
    }
}
