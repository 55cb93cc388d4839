package pl.taryfik.io.meter.layout;

import pl.taryfik.calc.core.FaultKind;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;

/** A file that cannot be read without guessing. */
public final class AnswerNeeded extends InputException {
    private final transient Question question;

    public AnswerNeeded(Message reason, Question question) {
        super(FaultKind.MISSING, "", Message.of("meter.in-file", question.file(), reason));
        this.question = question;
    }

    public Question question() {
        return question;
    }
}
