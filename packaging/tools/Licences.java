import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Copies the licence texts out of the shipped jars, and fails on a jar that the notices do not name. Adds the MIT and
 * BSD terms to the notices, for the libraries whose jars carry none.
 */
final class Licences {
    private static final Pattern TEXT = Pattern.compile("(?i).*(licen[cs]e|notice|/(mpl|l?gpl)-)[^/]*(?<!\\.class)");

    public static void main(String[] args) throws IOException {
        Path app = Path.of(args[0]);
        List<String> named =
                List.of(Files.readString(app.resolve("THIRD-PARTY.txt")).split("[\\s,]+"));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(Path.of(args[1]), "*.jar")) {
            for (Path jar : jars) {
                String library = jar.getFileName().toString().replaceFirst("-\\d.*", "");
                if (!named.contains(library)) {
                    System.err.println("packaging/THIRD-PARTY.txt does not name " + library);
                    System.exit(1);
                }
                copyTexts(jar, app.resolve("licences").resolve(library));
            }
        }
        for (String text : List.of("APACHE-LICENSE-2.0.txt", "LGPL-2.1.md", "MPL-2.0.txt")) {
            if (Files.notExists(app.resolve("licences/openpdf").resolve(text))) {
                throw new IOException("OpenPDF's jar does not hold " + text + ", to which the notices point");
            }
        }
        appendTerms(app, "MIT", app.resolve("licences/fastcsv/LICENSE"), "Permission is hereby.*SOFTWARE\\.");
        Path bsd = Path.of(System.getProperty("java.home"), "legal", "jdk.dynalink", "dynalink.md");
        appendTerms(app, "BSD 3-Clause", bsd, "Redistribution and use.*SUCH DAMAGE\\.");
    }

    /** Takes the standard terms, without their copyright line, from another work under the same licence. */
    private static void appendTerms(Path app, String licence, Path source, String span) throws IOException {
        Matcher terms = Pattern.compile(span, Pattern.DOTALL).matcher(Files.readString(source));
        if (!terms.find()) {
            throw new IOException(source + " does not hold the " + licence + " terms");
        }
        Files.writeString(
                app.resolve("THIRD-PARTY.txt"),
                "\n\nThe " + licence + " terms\n\n" + terms.group() + "\n",
                StandardOpenOption.APPEND);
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
