package pl.taryfik.ui.common;

import java.util.Comparator;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.input.KeyEvent;
import javafx.util.Duration;
import pl.taryfik.calc.core.Spelling;

/** Finds a list's entry by the beginnings of its words, as they are typed, whatever their case and accents. */
final class TypeAhead {
    static final Duration PAUSE = Duration.seconds(1);

    private final PauseTransition pause = new PauseTransition(PAUSE);
    private String typed = "";

    /** A pause in typing ends the search. */
    TypeAhead(Runnable onPause) {
        pause.setOnFinished(event -> {
            end();
            onPause.run();
        });
    }

    boolean isUnderWay() {
        return !typed.isEmpty();
    }

    void end() {
        pause.stop();
        typed = "";
    }

    /** Whether a typed key is part of a search. AltGr, which types Polish letters, is Ctrl+Alt on Windows. */
    boolean takes(KeyEvent event) {
        String text = event.getCharacter();
        return !event.isMetaDown()
                && (!event.isControlDown() || event.isAltDown())
                && !text.isEmpty()
                && !Character.isISOControl(text.charAt(0))
                && (isUnderWay() || !Spelling.fold(text).isEmpty());
    }

    /** The entries that fit once this is typed too, best first. */
    List<Choice> type(String text, List<Choice> choices) {
        return search(typed + text, choices);
    }

    /** The entries that fit without the last letter, best first. */
    List<Choice> erase(List<Choice> choices) {
        return search(typed.substring(0, Math.max(0, typed.length() - 1)), choices);
    }

    private List<Choice> search(String text, List<Choice> choices) {
        typed = text;
        pause.playFromStart();
        return matches(text, choices);
    }

    /** A label's beginning goes before a later word, and a whole word before a part of one: "g12" is not G12w. */
    static List<Choice> matches(String text, List<Choice> choices) {
        String wanted = Spelling.fold(text);
        List<String> words = List.of(wanted.split(" ", -1));
        return choices.stream()
                .filter(choice -> !wanted.isEmpty()
                        && words.stream().allMatch(word -> spaced(choice).contains(" " + word)))
                .sorted(Comparator.comparing((Choice choice) -> !spaced(choice).startsWith(" " + wanted))
                        .thenComparing(choice -> !spaced(choice).startsWith(" " + wanted + " "))
                        .thenComparing(choice -> !spaced(choice).contains(" " + wanted + " "))
                        .thenComparing(choice -> !spaced(choice).contains(" " + wanted)))
                .toList();
    }

    private static String spaced(Choice choice) {
        return " " + Spelling.fold(choice.label()) + " ";
    }
}
