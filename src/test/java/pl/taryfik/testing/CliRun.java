package pl.taryfik.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.cli.Cli;
import pl.taryfik.io.catalog.Json;

/** One run of the command line, in English, with a folder that holds no tariffs of the user's. */
public record CliRun(int exit, String out, String err) {
    public static CliRun of(String commandLine) {
        return in(Path.of("target/no-such-home"), commandLine.split(" +"));
    }

    public static CliRun in(Path appFolder, String... args) {
        List<String> all = new ArrayList<>(List.of(args));
        if (!all.contains("--lang")) {
            all.addAll(List.of("--lang", "en"));
        }
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = Cli.run(all.toArray(String[]::new), out, err, appFolder);
        return new CliRun(exit, out.toString(), err.toString());
    }

    public JsonNode json() {
        assertThat(exit).as(err).isZero();
        return Json.parse(out.getBytes(StandardCharsets.UTF_8));
    }
}
