package pl.taryfik.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine;

/** Expands {@code *} and {@code ?} in a file's name, which Windows shells leave to the program. */
final class Wildcards {

    /** Expands the arguments up to the next option, and leaves their parsing to picocli. */
    static final CommandLine.IParameterPreprocessor EXPANDING = (arguments, command, option, info) -> {
        List<String> files = new ArrayList<>();
        while (!arguments.isEmpty() && !arguments.peek().startsWith("-")) {
            files.addAll(expand(arguments.pop()));
        }
        Collections.reverse(files);
        arguments.addAll(files);
        return false;
    };

    private Wildcards() {}

    /** The files that match, by name; or the text itself, to be reported as not found. */
    static List<String> expand(String text) {
        // The text is cut as text, since on Windows a path cannot hold a wildcard.
        int cut = Math.max(text.lastIndexOf('/'), text.lastIndexOf(File.separatorChar)) + 1;
        String folder = text.substring(0, cut);
        String pattern = text.substring(cut);
        if ((!pattern.contains("*") && !pattern.contains("?")) || new File(text).exists()) {
            return List.of(text);
        }
        List<String> found = new ArrayList<>();
        try (DirectoryStream<Path> files =
                Files.newDirectoryStream(Path.of(folder), pattern.replaceAll("[\\[\\]{}\\\\]", "\\\\$0"))) {
            files.forEach(file -> found.add(String.valueOf(file.getFileName())));
        } catch (IOException | InvalidPathException | DirectoryIteratorException e) {
            return List.of(text);
        }
        // Hidden files and Excel's lock files lie beside the inputs without being any.
        found.removeIf(name -> name.startsWith(".") || name.startsWith("~$"));
        return found.isEmpty()
                ? List.of(text)
                : found.stream().sorted().map(name -> folder + name).toList();
    }
}
