package pl.taryfik.io.files;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** The system's usual folder for an application's data; {@code TARYFIK_HOME} or {@code -Dtaryfik.home} moves it. */
public final class AppFolder {
    private AppFolder() {}

    public static Path path() {
        String moved =
                System.getProperty("taryfik.home", environment("TARYFIK_HOME").orElse(""));
        if (!moved.isEmpty()) {
            return Path.of(moved);
        }
        Path home = Path.of(System.getProperty("user.home"));
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        if (system.startsWith("windows")) {
            return environment("APPDATA")
                    .map(Path::of)
                    .orElse(home.resolve("AppData/Roaming"))
                    .resolve("Taryfik");
        }
        if (system.startsWith("mac")) {
            return home.resolve("Library/Application Support/Taryfik");
        }
        return environment("XDG_DATA_HOME")
                .map(Path::of)
                .orElse(home.resolve(".local/share"))
                .resolve("taryfik");
    }

    private static Optional<String> environment(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
    }
}
