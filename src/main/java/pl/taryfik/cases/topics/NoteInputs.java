package pl.taryfik.cases.topics;

import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.input.Section;
import pl.taryfik.cases.input.Topic;

/** What a case says of its caller. */
public final class NoteInputs {
    static final Topic TOPIC = new Topic(Section.NOTES);
    public static final Input<String> CUSTOMER = TOPIC.add(Input.text("customer"));
    public static final Input<String> NOTES = TOPIC.add(Input.text("notes").shownAs(Input.Look.PARAGRAPH));

    private NoteInputs() {}

    static void ask(Interview in) {
        TOPIC.inputs().forEach(input -> in.text(input, text -> text));
    }
}
