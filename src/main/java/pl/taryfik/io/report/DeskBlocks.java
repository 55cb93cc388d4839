package pl.taryfik.io.report;

import java.util.ArrayList;
import java.util.List;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.desk.Desk;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.io.report.Statement.Block;
import pl.taryfik.io.report.Statement.Column;
import pl.taryfik.io.report.Statement.Style;
import pl.taryfik.io.report.Statement.Table;
import pl.taryfik.io.report.Statement.Words;
import pl.taryfik.text.Row;
import pl.taryfik.text.Texts;

/** The service desk's part of a statement: each answered form, with its answers and its result. */
record DeskBlocks(List<FilledForm> forms, Texts texts) {
    static DeskBlocks of(Library library, Case held, Texts texts) {
        return new DeskBlocks(Desk.answered(library, held), texts);
    }

    List<Block> blocks() {
        List<Block> blocks = new ArrayList<>();
        for (FilledForm form : forms) {
            blocks.add(new Words(Style.HEADING, heading(form)));
            if (!answers(form).isEmpty()) {
                blocks.add(new Table(
                        List.of(new Column("", 3, false), new Column("", 2, false)),
                        answers(form).stream()
                                .map(cells -> new Row<>(false, cells))
                                .toList()));
            }
            blocks.add(new Words(Style.TERM, texts.of(form.title())));
            form.lines(texts).forEach(line -> blocks.add(new Words(Style.BODY, line)));
            blocks.addAll(CustomerNotices.items(form.notices(), texts));
        }
        return blocks;
    }

    List<Row<?>> rows() {
        List<Row<?>> rows = new ArrayList<>();
        for (FilledForm form : forms) {
            rows.add(Row.of(""));
            rows.add(Row.strong(heading(form)));
            answers(form).forEach(cells -> rows.add(new Row<>(false, cells)));
            rows.add(Row.strong(
                    texts.of(form.title()),
                    form.answer() instanceof Quote quote ? quote.fee().net() : ""));
            form.lines(texts).forEach(line -> rows.add(Row.of(line)));
            form.notices().forEach(notice -> rows.add(Row.of(texts.of(notice))));
        }
        return rows;
    }

    private String heading(FilledForm form) {
        return texts.get("report.desk", FilledForm.name(form.id()));
    }

    private List<List<String>> answers(FilledForm form) {
        return form.stated().stream()
                .map(question -> List.of(texts.of(question.input().label()), question.inWords(texts)))
                .toList();
    }
}
