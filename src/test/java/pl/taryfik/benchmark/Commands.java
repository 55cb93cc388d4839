package pl.taryfik.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times one bill on the installed command line, from the start of the process to its end. */
final class Commands {
    private static final int RUNS = 51;
    private static final String BILL = "bill --sale pge --distribution pge-dystrybucja --group G12w --phases 3"
            + " --from 2026-03-01 --to 2026-04-30 --kwh peak=310 --kwh off-peak=240 --annual-kwh 3000";

    private Commands() {}

    /** The least that a JVM can do. */
    static final class OneLine {
        private OneLine() {}

        public static void main(String[] args) {
            System.out.println("Taryfik");
        }
    }

    /** The medians of the bill and of a JVM that prints a line, in milliseconds. */
    static double[] compare(Path launcher) throws Exception {
        List<String> bill = new ArrayList<>(List.of(BILL.split(" ")));
        bill.add(0, launcher.resolveSibling("taryfik-cli").toString());
        Path classes = Path.of(OneLine.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> line =
                List.of(Processes.java(OneLine.class).get(0), "-cp", classes.toString(), OneLine.class.getName());
        return Processes.inTurns(RUNS, () -> time(bill), () -> time(line));
    }

    private static double time(List<String> command) throws IOException, InterruptedException {
        long start = System.nanoTime();
        Processes.output(Path.of("."), command);
        return (System.nanoTime() - start) / 1e6;
    }
}
