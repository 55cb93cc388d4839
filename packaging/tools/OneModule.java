import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Unpacks Taryfik's jar and its libraries into one folder, and declares them one open module, in which they see each
 * other as on a class path: {@code java OneModule.java JARS CLASSES MODULE_INFO JDK_MODULES}.
 */
final class OneModule {
    private static final String SERVICES = "META-INF/services/";
    // Native libraries and licence texts are shipped as files of their own.
    private static final Pattern LEFT_OUT = Pattern.compile(
            "[^/]+\\.(so|dll|dylib)|META-INF/([^/]+|(maven|native-image|proguard|substrate|versions)/.*)");

    private final Path classes;
    private final Set<String> used = new TreeSet<>();
    private final Map<String, Set<String>> providers = new TreeMap<>();

    private OneModule(Path classes) {
        this.classes = classes;
    }

    public static void main(String[] args) throws IOException {
        OneModule module = new OneModule(Path.of(args[1]));
        module.unpack(Path.of(args[0], "taryfik.jar"));
        try (Stream<Path> libraries = Files.list(Path.of(args[0], "lib"))) {
            for (Path library : libraries.sorted().toList()) {
                module.unpack(library);
            }
        }
        Files.write(Path.of(args[2]), module.declaration(args[3].split(",")));
    }

    private void unpack(Path file) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false, JarFile.OPEN_READ, Runtime.version())) {
            for (JarEntry entry : jar.versionedStream().toList()) {
                if (!entry.isDirectory() && !LEFT_OUT.matcher(entry.getName()).matches()) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        take(entry.getName(), content);
                    }
                }
            }
        }
    }

    private void take(String name, InputStream content) throws IOException {
        if (name.equals("module-info.class")) {
            used.addAll(ModuleDescriptor.read(content).uses());
        } else if (name.startsWith(SERVICES)) {
            new String(content.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> line.replaceFirst("#.*", "").strip())
                    .filter(line -> !line.isEmpty())
                    .forEach(providers.computeIfAbsent(
                            name.substring(SERVICES.length()), service -> new LinkedHashSet<>())::add);
        } else {
            Path target = classes.resolve(name);
            Files.createDirectories(target.getParent());
            // Fails where two jars hold one name, since either might be the one that is needed.
            Files.copy(content, target);
        }
    }

    private List<String> declaration(String[] jdkModules) {
        List<String> lines = new ArrayList<>(List.of("open module pl.taryfik {"));
        Stream.of(jdkModules).forEach(module -> lines.add("requires " + module + ";"));
        used.addAll(providers.keySet());
        for (String service : used) {
            // A library may also serve one that is not shipped.
            if (service.startsWith("java") || Files.exists(classes.resolve(service.replace('.', '/') + ".class"))) {
                lines.add("uses " + service + ";");
                if (providers.containsKey(service)) {
                    lines.add("provides " + service + " with " + String.join(", ", providers.get(service)) + ";");
                }
            }
        }
        lines.add("}");
        return lines.stream().map(line -> line.replace('$', '.')).toList();
    }
}
