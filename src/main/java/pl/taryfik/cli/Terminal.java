package pl.taryfik.cli;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectWriter;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pl.taryfik.background.Background;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.io.catalog.Json;
import pl.taryfik.io.usertariffs.TariffStore;
import pl.taryfik.text.Texts;

/**
 * Where a command prints, in which language, and whether as JSON.
 *
 * @param tariffs the bundled and the user's own, read when first asked for
 */
record Terminal(
        PrintWriter out,
        PrintWriter err,
        Texts texts,
        boolean json,
        Supplier<TariffStore.Loaded> tariffs,
        Background background) {
    /** Escapes all but ASCII, so that it reads the same in any console encoding. */
    static ObjectWriter jsonWriter() {
        return Json.MAPPER.writerWithDefaultPrettyPrinter().with(JsonWriteFeature.ESCAPE_NON_ASCII);
    }

    void print(JsonNode tree) {
        try {
            out.println(jsonWriter().writeValueAsString(tree));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    void line(String text) {
        out.println(plain(text));
    }

    /** Columns as wide as their content; {@code alignment} has an {@code l} or an {@code r} for each. */
    void table(String alignment, List<List<String>> rows) {
        int[] widths = new int[alignment.length()];
        for (List<String> row : rows) {
            IntStream.range(0, row.size())
                    .forEach(column -> widths[column] =
                            Math.max(widths[column], row.get(column).length()));
        }
        for (List<String> row : rows) {
            line(IntStream.range(0, row.size())
                    .mapToObj(column -> {
                        String padding =
                                " ".repeat(widths[column] - row.get(column).length());
                        return alignment.charAt(column) == 'l' ? row.get(column) + padding : padding + row.get(column);
                    })
                    .collect(Collectors.joining("  "))
                    .stripTrailing());
        }
    }

    void notices(List<Notice> notices) {
        if (!notices.isEmpty()) {
            line("");
        }
        notices.forEach(notice -> line((notice.level() == Notice.Level.WARNING ? "! " : "- ") + texts.of(notice)));
    }

    void putWarnings(ObjectNode object, List<Notice> notices) {
        ArrayNode warnings = object.putArray("warnings");
        notices.forEach(notice -> warnings.add(plain(texts.of(notice))));
    }

    /** Ordinary spaces, and no control characters from a user's text. */
    static String plain(String text) {
        return text.replace('\u00a0', ' ').replaceAll("\\p{Cc}", " ");
    }
}
