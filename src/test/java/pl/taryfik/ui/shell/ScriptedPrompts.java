package pl.taryfik.ui.shell;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import pl.taryfik.calc.core.Message;
import pl.taryfik.cases.desk.Answer;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Answers as a test has set it to, and notes what it was asked and told. */
final class ScriptedPrompts implements Prompts {
    final List<String> said = new CopyOnWriteArrayList<>();
    volatile List<Path> toOpen = List.of();
    volatile Path toSave;
    volatile Answer answer = Answer.CANCEL;
    volatile boolean replace;
    volatile String suggested;

    @Override
    public List<Path> filesToOpen(Path folder) {
        return toOpen;
    }

    @Override
    public List<Path> invoicesToOpen(Path folder) {
        return toOpen;
    }

    @Override
    public Optional<Path> fileToSave(Path folder, String suggestedName) {
        suggested = suggestedName;
        return Optional.ofNullable(toSave);
    }

    @Override
    public Answer unsaved(Message question) {
        refuse(question);
        return answer;
    }

    @Override
    public boolean mayReplace(Message question) {
        refuse(question);
        return replace;
    }

    @Override
    public boolean mayDiscard(Message question) {
        return unsaved(question) == Answer.DISCARD;
    }

    @Override
    public void refuse(Message reason) {
        said.add(Texts.in(Language.EN).of(reason));
    }
}
