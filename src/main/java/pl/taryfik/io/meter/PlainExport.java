package pl.taryfik.io.meter;

import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.files.OutputFile;

/** Writes a profile in the plain layout, which reads back equal; a missing interval has an empty value. */
public final class PlainExport {
    private static final DateTimeFormatter START = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mmxxx", Locale.ROOT);

    private static final String HEADER = "start,kwh\n";

    private PlainExport() {}

    public static OutputFile at(Path file) {
        return new OutputFile(
                file,
                Message.of("file.kind.profile"),
                old -> OutputFile.start(old).startsWith(HEADER));
    }

    /** Data spread from totals are written a row a day, so that they do not come back as measured hours. */
    public static void write(MeterData data, Path file) {
        LoadProfile profile = data.consumption();
        at(file).write(out -> {
            Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            writer.write(HEADER);
            for (long from = profile.startMinute(); from < profile.endMinute(); ) {
                ZonedDateTime start = Warsaw.timeAt(from);
                long to = data.spread()
                        ? Warsaw.startMinute(start.toLocalDate().plusDays(1))
                        : from + profile.stepMinutes();
                boolean missing = profile.missingIn(from, to) == (to - from) / profile.stepMinutes();
                BigDecimal kwh = LoadProfile.toKwh(profile.sumMinutes(from, to)).stripTrailingZeros();
                writer.write(data.spread() ? start.toLocalDate().toString() : START.format(start));
                writer.write("," + (missing ? "" : kwh.toPlainString()) + "\n");
                from = to;
            }
            writer.flush();
        });
    }
}
