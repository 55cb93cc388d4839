package pl.taryfik.cli;

import java.nio.file.Path;
import java.util.List;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.io.prices.PriceFiles;

/** The option that names files of market prices. */
final class PriceOptions {
    static final String PRICES = "prices";

    private PriceOptions() {}

    static void declare(Syntax syntax) {
        syntax.files(PRICES, syntax.texts().get("prices.option"));
    }

    static List<Path> files(Arguments arguments) {
        return arguments.all(PRICES).stream()
                .map(text -> Arguments.path(PRICES, text))
                .toList();
    }

    static PriceFiles.Result read(Arguments arguments) {
        try {
            return arguments.has(PRICES) ? PriceFiles.read(files(arguments)) : PriceFiles.Result.NONE;
        } catch (InputException e) {
            throw e.markedAt(PRICES);
        }
    }
}
