package pl.taryfik.cases.desk;

import static pl.taryfik.cases.desk.DeskInputs.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Answers;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Measure;
import pl.taryfik.cases.input.Question;
import pl.taryfik.text.Texts;

/**
 * A form as it stands in a case.
 *
 * @param prefix of the keys under which the case keeps this tariff's answers
 * @param tariffKey where the case keeps which of its tariffs the form follows
 */
public record FilledForm(
        String id, Tariff tariff, CaseSheet sheet, String prefix, String tariffKey, Answers answers, Answer answer) {
    /** The competitive-market price, which rebates and illegal use may need. */
    public static final Input<?> MARKET_PRICE =
            DeskInputs.number("market-price", Measure.PRICE_PER_MWH).blamedFor(Subject.FEE_MARKET_PRICE);

    static final Input<?> TARIFF = choice("tariff");

    public static Message name(String form) {
        return Message.of("desk.form." + form);
    }

    /** The case with these answers, by question; an empty one clears its question. */
    public CaseSheet with(Map<String, String> changes) {
        return sheet.with(changes.entrySet().stream()
                .collect(Collectors.toMap(change -> key(change.getKey()), Map.Entry::getValue)));
    }

    /** The case without this form's answers. */
    public CaseSheet cleared() {
        return sheet.retaining(key -> !key.startsWith(prefix) && !key.equals(tariffKey));
    }

    String key(String question) {
        return question.equals(TARIFF.id()) ? tariffKey : prefix + question;
    }

    /** The key under which the case would keep a market price that the form is waiting for. */
    public Optional<String> missingMarketPrice() {
        return Optional.ofNullable(answers.faults().get(MARKET_PRICE.key()))
                .filter(InputException::isMissing)
                .map(any -> key(MARKET_PRICE.key()));
    }

    /** The questions that take an answer. */
    public List<Question> asked() {
        return answers.questions().stream().filter(Question::answerable).toList();
    }

    /** Those whose answers the result rests on, defaults included; a count of none is left out. */
    public List<Question> stated() {
        return asked().stream()
                .filter(question ->
                        !question.value().isBlank() && !question.input().equals(Quote.VAT))
                .filter(question -> question.input().look() != Input.Look.TALLY
                        || question.input().readNumber(question.value()).signum() > 0)
                .toList();
    }

    /** The result's heading, or what it waits for. */
    public Message title() {
        if (answer instanceof Quote quote) {
            return quote.fee().title();
        }
        return answer instanceof Answer.Listed listed ? listed.verdict() : ((Answer.Waiting) answer).reason();
    }

    /** The unusual figures, and then the result's own notices. */
    public List<Notice> notices() {
        List<Notice> notices = new ArrayList<>(answers.doubts(any -> true));
        if (answer instanceof Quote quote) {
            notices.addAll(quote.fee().notices());
        } else if (answer instanceof Answer.Listed listed) {
            notices.addAll(listed.notices());
        }
        return notices;
    }

    /** The result beneath its title, a line for each step or entry. */
    public List<String> lines(Texts texts) {
        List<String> lines = new ArrayList<>();
        if (answer instanceof Quote quote) {
            quote.fee()
                    .items()
                    .forEach(item -> lines.add(texts.get(
                            "desk.step", texts.capitalized(item.label()), Quote.working(texts, item), item.net())));
            lines.add(texts.get("desk.total", quote.fee().net(), quote.totals(texts)));
            lines.add(quote.basis(texts));
        } else if (answer instanceof Answer.Listed listed) {
            listed.entries().forEach(entry -> lines.add(texts.get("desk.entry", entry.title(), entry.detail())));
            lines.add(texts.get("bill.basis.tariff", tariff.name()));
        }
        return lines;
    }
}
