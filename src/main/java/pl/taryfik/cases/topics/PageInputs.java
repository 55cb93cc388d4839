package pl.taryfik.cases.topics;

import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** What the invoice check and the service desk keep in a case. */
public final class PageInputs {
    static final Topic TOPIC = new Topic(Section.ELSEWHERE);

    /** By an input's id: the value that the rates of an invoice gave it. */
    public static final Input<String> INFERRED = add(Input.text("inferred").byItem());

    /** By tariff, form and question; each form declares its own questions. */
    public static final Input<String> DESK = add(Input.text("desk").byItem());

    private PageInputs() {}

    private static <T> Input<T> add(Input<T> input) {
        return TOPIC.add(input.feeding(Input.Use.PAGE).withoutOption());
    }
}
