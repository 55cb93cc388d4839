package pl.taryfik.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfik.cases.desk.FilledForm;
import pl.taryfik.cases.desk.Quote;
import pl.taryfik.text.Texts;

/** What a form of the service desk gives: an amount in złoty, negative where it is owed to the customer, or a decision. */
public final class DeskResult {
    private final FilledForm form;
    private final Texts texts;

    DeskResult(FilledForm form, Texts texts) {
        this.form = form;
        this.texts = texts;
    }

    /** What the amount is for, or the decision. */
    public String title() {
        return texts.of(form.title());
    }

    /** Empty for a decision. */
    public Optional<BigDecimal> net() {
        return quote().map(quote -> quote.fee().net().amount());
    }

    /** Empty for a decision. */
    public Optional<BigDecimal> gross() {
        return quote().map(quote -> quote.gross().amount());
    }

    /** The working with its clauses, or the reasons for the decision, a line each. */
    public List<String> explanation() {
        return List.copyOf(form.lines(texts));
    }

    public List<String> warnings() {
        return form.notices().stream().map(texts::of).toList();
    }

    private Optional<Quote> quote() {
        return form.answer() instanceof Quote quote ? Optional.of(quote) : Optional.empty();
    }
}
