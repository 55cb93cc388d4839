package pl.taryfik.ui.common;

import pl.taryfik.calc.core.Identified;
import pl.taryfik.text.Texts;

/** One entry of a list to pick from: the value that is stored, and what the user reads. */
public record Choice(String value, String label) {
    public static Choice of(Identified constant, Texts texts) {
        return new Choice(constant.id(), texts.capitalized(constant));
    }

    @Override
    public String toString() {
        return label;
    }
}
