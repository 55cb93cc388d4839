package pl.taryfik.cli;

import java.util.Optional;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;

/** The options that name meter files. */
final class ProfileOptions {
    static final String PROFILE = "profile";

    private ProfileOptions() {}

    static void declare(Syntax syntax) {}

    static Optional<MeterData> read(Arguments arguments, Library library) {
        return Optional.empty();
    }
}
