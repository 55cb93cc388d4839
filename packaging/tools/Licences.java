import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Copies the licence texts out of the shipped jars, and fails on a jar that the notices do not name. */
final class Licences {
    private static final Pattern TEXT = Pattern.compile("(?i).*(licen[cs]e|notice)[^/]*(?<!\\.class)");

    public static void main(String[] args) throws IOException {
        Path app = Path.of(args[0]);
        List<String> named =
                List.of(Files.readString(app.resolve("THIRD-PARTY.txt")).split("[\\s,]+"));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(app.resolve("lib"), "*.jar")) {
            for (Path jar : jars) {
                String library = jar.getFileName().toString().replaceFirst("-\\d.*", "");
                if (!named.contains(library)) {
                    System.err.println("packaging/THIRD-PARTY.txt does not name " + library);
                    System.exit(1);
                }
                copyTexts(jar, app.resolve("licences").resolve(library));
            }
        }
    }

    private static void copyTexts(Path jar, Path folder) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                if (TEXT.matcher(entry.getName()).matches()) {
                    String name = entry.getName().replace("META-INF/", "").replace('/', '-');
                    try (InputStream text = zip.getInputStream(entry)) {
                        Files.copy(text, Files.createDirectories(folder).resolve(name));
                    }
                }
            }
        }
    }
}
