package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.series.Merger;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.io.meter.table.Tables;

/** Reads meter files of any known layout and merges them; safe to call from several threads. */
public final class MeterFiles {
    /** Meter data, and the whole mapping by which each unknown header was read. */
    public record Result(MeterData data, Map<String, Mapping> mappings) {}

    private MeterFiles() {}

    /** Where files overlap, the later in the list wins. A fault is an {@link InputException} that names its file. */
    public static MeterData read(List<Path> files, Library library) {
        return read(files.stream().map(MeterSource::of).toList(), library, ReadOptions.of(Mapping.NONE))
                .data();
    }

    /** Throws {@link AnswerNeeded} rather than guess, and {@link CancellationException} once interrupted. */
    public static Result read(List<MeterSource> sources, Library library, ReadOptions options) {
        if (sources.isEmpty()) {
            throw InputException.of("meter.no-files");
        }
        Merger merger = new Merger(library);
        Map<String, Mapping> mappings = new HashMap<>();
        for (int index = 0; index < sources.size(); index++) {
            int done = index;
            DoubleConsumer progress = part -> options.progress().accept((done + part) / sources.size());
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            mappings.putAll(readOne(
                    sources.get(index), new ReadOptions(options.mappings(), options.confirm(), progress), merger));
            progress.accept(1);
        }
        String first = sources.get(0).name();
        String name = sources.size() == 1 ? first : first + " (+" + (sources.size() - 1) + ")";
        try {
            return new Result(merger.result(name), Map.copyOf(mappings));
        } catch (InputException | ArithmeticException | OutOfMemoryError e) {
            throw named(name, e);
        }
    }

    private static Map<String, Mapping> readOne(MeterSource source, ReadOptions options, Merger merger) {
        int before = merger.placed();
        try (Tables tables = source.open()) {
            Map<String, Mapping> mappings = new SourceReader(source.name(), tables, options, merger).read();
            if (merger.placed() == before) {
                throw InputException.of("meter.no-readings");
            }
            return mappings;
        } catch (IOException e) {
            throw source.unreadable(e);
        } catch (UncheckedIOException e) {
            throw source.unreadable(requireNonNull(e.getCause()));
        } catch (InputException | ArithmeticException | OutOfMemoryError e) {
            throw named(source.name(), e);
        }
    }

    // A workbook's shared texts are held whole by its library, so memory can run out within the stated limits.
    private static InputException named(String file, Throwable fault) {
        if (fault instanceof AnswerNeeded question) {
            return question;
        }
        Message reason = fault instanceof InputException known
                ? known.reason()
                : Message.of(fault instanceof OutOfMemoryError ? "meter.out-of-memory" : "meter.too-much-energy");
        return InputException.of("meter.in-file", file, reason);
    }
}
