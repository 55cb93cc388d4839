package pl.taryfik.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Runs the benchmark's other programs. */
final class Processes {
    private Processes() {}

    static List<String> java(Class<?> main, String... options) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(options));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        return command;
    }

    /** The medians of two timings, which take turns so that the machine's load falls on both. */
    static double[] inTurns(int runs, Callable<Double> ours, Callable<Double> reference) throws Exception {
        double[][] times = new double[2][runs];
        for (int run = 0; run < runs; run++) {
            times[0][run] = ours.call();
            times[1][run] = reference.call();
        }
        return Stream.of(times)
                .mapToDouble(each -> Arrays.stream(each).sorted().toArray()[runs / 2])
                .toArray();
    }

    /** What the command printed; it must succeed. */
    static String output(Path folder, List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " exited with " + process.exitValue());
        }
        return printed.strip();
    }
}
