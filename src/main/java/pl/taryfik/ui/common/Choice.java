package pl.taryfik.ui.common;

import java.util.List;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.cases.input.Pick;
import pl.taryfik.text.Texts;

/** One entry of a list to pick from: the value that is stored, and what the user reads. */
public record Choice(String value, String label) {
    public static Choice of(Identified constant, Texts texts) {
        return new Choice(constant.id(), texts.capitalized(constant));
    }

    public static Choice of(Pick pick, Texts texts) {
        return new Choice(pick.value(), texts.of(pick.label()));
    }

    public static List<Choice> of(List<Pick> picks, Texts texts) {
        return picks.stream().map(pick -> of(pick, texts)).toList();
    }

    @Override
    public String toString() {
        return label;
    }
}
