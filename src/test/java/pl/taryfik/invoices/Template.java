package pl.taryfik.invoices;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * Named blocks of lines; a later file's block replaces an earlier one's.
 *
 * <p>In a line, {@code |} parts cells, {@code ~} breaks a cell's text, a leading {@code *} is bold, {@code ---} ends a
 * page and {@code @name} brings in a block. A line is left out where a <code>{name}</code> in it has no value. The block
 * {@code style} holds formats and labels, each with its alternatives after semicolons.
 */
record Template(Map<String, List<String>> blocks, Map<String, List<String>> style) {
    static Template of(String... files) {
        Map<String, List<String>> blocks = new HashMap<>();
        Map<String, List<String>> style = new TreeMap<>();
        List<String> block = new ArrayList<>();
        for (String line : Stream.concat(Stream.of("common"), Stream.of(files))
                .flatMap(Template::lines)
                .toList()) {
            if (line.startsWith("[")) {
                block = new ArrayList<>();
                for (String name : line.substring(1, line.length() - 1).split(" ")) {
                    blocks.put(name, block);
                }
            } else if (line.matches("[a-z-]+ =.*")) {
                String[] parts = line.split(" = ?", 2);
                style.put(parts[0], List.of(parts[1].split("; ?", -1)));
            } else {
                block.add(line);
            }
        }
        return new Template(blocks, style);
    }

    private static Stream<String> lines(String file) {
        try (InputStream in = Template.class.getResourceAsStream("/invoice-layouts/" + file + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One of the alternatives for each entry of the style. */
    Map<String, String> pickStyle(Random random) {
        Map<String, String> picked = new HashMap<>();
        style.forEach((key, choices) -> picked.put(key, choices.get(random.nextInt(choices.size()))));
        return picked;
    }
}
