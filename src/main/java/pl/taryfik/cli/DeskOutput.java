package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.cases.input.Question;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.text.Texts;

/** A form of the service desk as text or JSON; {@code remarks} are told together with its own notices. */
record DeskOutput(Terminal terminal, FilledForm form, List<Notice> remarks) {
    /** The result where there is one, and on request the questions. JSON always has both. */
    void print(boolean withQuestions) {
        Texts texts = terminal.texts();
        List<Notice> notices =
                Stream.concat(remarks.stream(), form.notices().stream()).toList();
        if (terminal.json()) {
            printJson(notices);
            return;
        }
        if (!(form.answer() instanceof Answer.Waiting)) {
            terminal.line(texts.of(form.title()));
            terminal.line("");
            terminal.table(
                    "ll",
                    form.stated().stream()
                            .map(question -> List.of(texts.of(question.input().label()), question.inWords(texts)))
                            .toList());
            terminal.line("");
            form.lines(texts).forEach(terminal::line);
            terminal.notices(notices);
            if (withQuestions) {
                terminal.line("");
            }
        }
        if (withQuestions) {
            terminal.line(texts.get(
                    "desk.cli.questions",
                    FilledForm.name(form.id()),
                    form.tariff().name()));
            form.answers().questions().forEach(question -> terminal.line(listed(question, texts)));
        }
    }

    private String listed(Question question, Texts texts) {
        Input<?> input = question.input();
        if (!question.answerable()) {
            return texts.of(input.label());
        }
        String values = switch (input.kind()) {
            case NUMBER -> "N";
            case DATE, TEXT -> input.kind().name();
            case CHOICE, FLAG ->
                question.picks().get().stream().map(Pick::value).collect(Collectors.joining("|"));
        };
        String unit = input.kind() == Input.Kind.NUMBER ? texts.of(input.measure()) : "";
        String line = "  " + input.key() + "=" + values + "  " + texts.of(input.label())
                + (unit.isEmpty() ? "" : " [" + unit + "]");
        if (missing(question)) {
            return texts.get("desk.cli.needed", line);
        }
        return question.value().isEmpty()
                ? line
                : texts.get(question.text().isBlank() ? "desk.cli.default" : "desk.cli.given", line, question.value());
    }

    private boolean missing(Question question) {
        return form.answers().faults().containsKey(question.input().key());
    }

    private void printJson(List<Notice> notices) {
        ObjectNode json = Json.MAPPER
                .createObjectNode()
                .put("form", form.id())
                .put("tariff", form.tariff().id())
                .put("complete", !(form.answer() instanceof Answer.Waiting))
                .put("title", plain(form.title()));
        if (form.answer() instanceof Quote quote) {
            json.put("net", quote.fee().net().toString())
                    .put("vat", quote.vat().toString())
                    .put("gross", quote.gross().toString())
                    .put("clause", quote.fee().clauses());
            ArrayNode lines = json.putArray("lines");
            quote.fee()
                    .items()
                    .forEach(item -> lines.addObject()
                            .put("label", plain(item.label()))
                            .put("working", plain(item.working()))
                            .put("clause", item.clause())
                            .put("net", item.net().toString()));
        } else if (form.answer() instanceof Answer.Listed listed) {
            ArrayNode entries = json.putArray("entries");
            listed.entries()
                    .forEach(entry -> entries.addObject()
                            .put("id", entry.id())
                            .put("standing", entry.standing().id())
                            .put("title", plain(entry.title()))
                            .put("detail", plain(entry.detail())));
        }
        terminal.putWarnings(json, notices);
        ArrayNode questions = json.putArray("questions");
        for (Question question : form.asked()) {
            ArrayNode choices = questions
                    .addObject()
                    .put("id", question.input().key())
                    .put("label", plain(question.input().label()))
                    .put("value", question.value().isEmpty() ? null : question.value())
                    .put("missing", missing(question))
                    .putArray("choices");
            question.picks().get().forEach(pick -> choices.add(pick.value()));
        }
        terminal.print(json);
    }

    private String plain(Object words) {
        return Terminal.plain(terminal.texts().of(words));
    }
}
