package pl.taryfik.io.pdf;

import java.util.List;
import java.util.stream.Collectors;

/** One or more words of a row, with no wide gap and no table's rule between them, such as "1 226,40". */
public record Cell(List<Word> words) {
    public String text() {
        return words.stream().map(Word::text).collect(Collectors.joining(" "));
    }

    public float left() {
        return words.get(0).left();
    }

    public float right() {
        return words.get(words.size() - 1).right();
    }
}
