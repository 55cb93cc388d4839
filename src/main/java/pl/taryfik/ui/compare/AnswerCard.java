package pl.taryfik.ui.compare;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import pl.taryfik.calc.core.Message;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Widgets;

/** A side question's answers, one to a line, above their cautions in small print. */
final class AnswerCard {
    private final Texts texts;
    private final Label answers = Widgets.paragraph("");
    private final Label cautions = Widgets.paragraph("", Styles.TEXT_MUTED, Styles.TEXT_SMALL);
    private final VBox card;

    AnswerCard(Texts texts, String answersId, Node heading) {
        this.texts = texts;
        this.card = Widgets.card("", heading, answers, cautions);
        answers.setId(answersId);
    }

    VBox node() {
        return card;
    }

    void display(List<Message> said, List<Message> warned) {
        Widgets.say(answers, joined(said, "\n"));
        Widgets.say(cautions, joined(warned, " "));
    }

    private String joined(List<Message> sentences, String between) {
        return sentences.stream().map(texts::of).collect(Collectors.joining(between));
    }
}
