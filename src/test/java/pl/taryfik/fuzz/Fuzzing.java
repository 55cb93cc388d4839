package pl.taryfik.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs Jazzer over each target in a JVM of its own, and is the class that Jazzer calls there. */
public final class Fuzzing {
    private static final Path FOLDER = Path.of("target", "fuzz");
    private static final int HANG_SECONDS = 20;

    private static Target target;

    private Fuzzing() {}

    /** Takes the seconds for each target, and the targets' names between commas. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> failed = new ArrayList<>();
        for (String name : args[1].split(",")) {
            if (!survives(name, args[0])) {
                failed.add(name);
            }
        }
        System.out.println(
                failed.isEmpty() ? "No findings." : "Findings in " + failed + "; the inputs are in " + FOLDER);
        System.exit(failed.isEmpty() ? 0 : 1);
    }

    private static boolean survives(String name, String seconds) throws IOException, InterruptedException {
        Path corpus = Files.createDirectories(FOLDER.resolve(name));
        List<byte[]> seeds = Target.named(name).seeds();
        for (int index = 0; index < seeds.size(); index++) {
            Files.write(corpus.resolve("seed-" + index), seeds.get(index));
        }
        Process jazzer = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx256m",
                        "-XX:+UseSerialGC",
                        "-XX:-OmitStackTraceInFastThrow",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "com.code_intelligence.jazzer.Jazzer",
                        "--target_class=" + Fuzzing.class.getName(),
                        "--target_args=" + name,
                        "--instrumentation_includes=pl.taryfik.**",
                        "--reproducer_path=" + FOLDER,
                        "-artifact_prefix=" + corpus + "-",
                        "-max_total_time=" + seconds,
                        "-timeout=" + HANG_SECONDS,
                        "-max_len=32768",
                        corpus.toString())
                .inheritIO()
                .start();
        return jazzer.waitFor() == 0;
    }

    public static void fuzzerInitialize(String[] args) {
        target = Target.named(args[0]);
    }

    public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
        target.feed(bytes, FOLDER.resolve(target + ".input"));
    }
}
