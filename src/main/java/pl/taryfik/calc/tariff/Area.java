package pl.taryfik.calc.tariff;

import java.util.stream.Stream;
import pl.taryfik.calc.core.Spelling;

/** A part of an operator's network with rates of its own; {@code clause} is the section that lists them. */
public record Area(String id, String name, String clause) {
    boolean isCalled(String folded, int number) {
        return Stream.of(id, name, id + " " + name, String.valueOf(number))
                .map(Spelling::fold)
                .anyMatch(folded::equals);
    }
}
