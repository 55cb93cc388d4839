import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.css.Stylesheet;
import pl.taryfik.io.catalog.Bundled;

/** Adds to a folder of Taryfik's classes, which is also its class path, the files that spare a start some parsing. */
final class Precomputed {
    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Path classes = Path.of(args[0]);
        Bundled.writeSnapshot(classes);
        try (Stream<Path> files = Files.walk(classes.resolve("pl/taryfik"))) {
            for (Path css :
                    files.filter(file -> file.toString().endsWith(".css")).toList()) {
                // JavaFX prefers a binary style sheet of the same name.
                Path binary = Path.of(css.toString().replaceFirst("css$", "bss"));
                Stylesheet.convertToBinary(css.toFile(), binary.toFile());
            }
        }
    }
}
