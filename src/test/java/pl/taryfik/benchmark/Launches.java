package pl.taryfik.benchmark;

import java.awt.AWTException;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.paint.Color;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.ui.common.Palette;

/** Times a program from its start until the colour of the bill's energy bar is on the screen. */
final class Launches {
    private static final int RUNS = 21;
    private static final Color MARK = Palette.of(Charge.Category.ENERGY);
    private static final int RGB = (int) Math.round(MARK.getRed() * 255) << 16
            | (int) Math.round(MARK.getGreen() * 255) << 8
            | (int) Math.round(MARK.getBlue() * 255);

    private final Robot robot = new Robot();
    private final Rectangle column;

    Launches() throws AWTException {
        Dimension screen = Toolkit.getDefaultToolkit().getScreenSize();
        column = new Rectangle(screen.width / 2 - 200, 0, 1, screen.height);
    }

    /** The medians of the app's launches and of an empty window's, in milliseconds, taken in turns. */
    double[] compare(Path launcher) throws Exception {
        String javaFx = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> entry.contains("javafx-") || entry.endsWith("test-classes"))
                .collect(Collectors.joining(File.pathSeparator));
        List<String> empty = List.of(
                Processes.java(EmptyWindow.class).get(0),
                "-cp",
                javaFx,
                EmptyWindow.class.getName(),
                String.format("#%06x", RGB));
        return Processes.inTurns(RUNS, () -> time(List.of(launcher.toString())), () -> time(empty));
    }

    private double time(List<String> command) throws IOException, InterruptedException {
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.DISCARD);
        builder.environment()
                .put(
                        "TARYFIK_HOME",
                        Files.createTempDirectory(Path.of("target"), "launch").toString());
        awaitMark(false);
        long start = System.nanoTime();
        Process process = builder.start();
        try {
            awaitMark(true);
            return (System.nanoTime() - start) / 1e6;
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
    }

    private void awaitMark(boolean wanted) throws IOException, InterruptedException {
        for (int look = 0; look < 3000; look++) {
            BufferedImage pixels = robot.createScreenCapture(column);
            if (IntStream.range(0, column.height).anyMatch(y -> (pixels.getRGB(0, y) & 0xffffff) == RGB) == wanted) {
                return;
            }
            Thread.sleep(10);
        }
        throw new IOException("The window did not come or go");
    }
}
