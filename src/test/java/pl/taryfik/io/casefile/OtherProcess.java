package pl.taryfik.io.casefile;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.io.files.SafeFiles;

/** A second JVM, which a test may limit or kill. */
public final class OtherProcess {
    private OtherProcess() {}

    public static Process start(List<String> wrapper, Class<?> main, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(wrapper);
        command.addAll(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:-UsePerfData",
                "-XX:TieredStopAtLevel=1",
                "-Dtaryfik.home=target/no-such-home",
                main.getName()));
        command.addAll(List.of(arguments));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        return builder.start();
    }

    /** {@code autosave FOLDER} holds an autosave, {@code half FILE} stops inside a save, and {@code save FILE} saves on and on. */
    public static void main(String[] args) throws IOException {
        Path path = Path.of(args[1]);
        if (args[0].equals("autosave")) {
            Autosave autosave = new Autosave(path);
            autosave.write(CaseFilesTest.typed("theirs"), null);
            waitToBeKilled();
            autosave.close();
        } else if (args[0].equals("half")) {
            SafeFiles.write(path, true, out -> {
                out.write("{\"format\": \"taryf".getBytes(StandardCharsets.UTF_8));
                out.flush();
                waitToBeKilled();
            });
        } else {
            SavedCase saved = CaseFiles.read(path);
            for (int round = 0; round < 10_000; round++) {
                CaseFiles.write(path, saved);
                System.out.println("ready");
            }
        }
    }

    private static void waitToBeKilled() throws IOException {
        System.out.println("ready");
        System.in.read();
    }
}
