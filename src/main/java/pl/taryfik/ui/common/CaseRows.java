package pl.taryfik.ui.common;

import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Query;
import pl.taryfik.cases.input.Question;

/** Asks for single inputs of the open case on a tab's own page, in the same rows as a whole form has. */
public final class CaseRows implements QuestionRows.Host {
    private final Context context;
    private final QuestionRows rows;

    public CaseRows(Context context, double labelWidth, String idPrefix) {
        this.context = context;
        this.rows = new QuestionRows(context.texts(), labelWidth, idPrefix, this);
    }

    /** A row that stays in step with the case. The input is typed or ticked, since it is given no list to pick from. */
    public FormRow row(Input<?> input) {
        CaseModel model = context.model();
        context.watch(() -> updated(input), model.evaluationProperty(), model.analysisFaultsProperty());
        return updated(input);
    }

    private FormRow updated(Input<?> input) {
        return (FormRow) rows.row(new Question(input, context.model().sheet().get(input), List::of));
    }

    @Override
    public void type(Input<?> input, String text) {
        context.model().set(input.key(), text);
    }

    @Override
    public void mend(Query.Mend mend) {
        context.model().edit(sheet -> sheet.mended(mend));
    }

    @Override
    public Optional<InputException> fault(String key) {
        return context.model().fault(key);
    }

    @Override
    public Optional<Query> query(String key) {
        return Optional.ofNullable(
                context.model().evaluation().form().answers().queries().get(key));
    }
}
