package pl.taryfik.ui.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.PlainExport;

/** The meter files read since the program started. One in the plain layout would pass for an earlier download. */
public final class ImportedFiles {
    private static final Set<Path> FILES = ConcurrentHashMap.newKeySet();

    private ImportedFiles() {}

    public static void note(List<Path> files) {
        FILES.addAll(files);
    }

    /** Writes the data in the plain layout, but never over one of these files. */
    public static void download(MeterData data, Path target) {
        PlainExport.at(target).sparing(FILES);
        PlainExport.write(data, target);
    }
}
