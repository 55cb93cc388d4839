package pl.taryfik.io.meter;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.series.Merger;
import pl.taryfik.io.meter.table.Bundle;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.io.meter.table.Tables;
import pl.taryfik.io.meter.table.Unsplit;
import pl.taryfik.io.prices.PriceFiles;

/** Reads meter files of any known layout and merges them; safe to call from several threads. */
public final class MeterFiles {

    private interface Reading {
        Map<String, Mapping> read(MeterSource source, ReadOptions options) throws IOException;
    }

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
        return read(sources, library, options, null);
    }

    /** Files that hold export alone join what is {@code loaded}; any others take its place. */
    public static Result read(
            List<MeterSource> sources, Library library, ReadOptions options, @Nullable MeterData loaded) {
        if (sources.isEmpty()) {
            throw InputException.missing("meter.no-files");
        }
        Merger merger = new Merger(library);
        Map<String, Mapping> mappings = readEach(sources, options, (source, part) -> readAny(source, part, merger));
        String first = sources.get(0).name();
        String name = sources.size() == 1 ? first : first + " (+" + (sources.size() - 1) + ")";
        try {
            return new Result(merger.result(name, loaded), Map.copyOf(mappings));
        } catch (InputException | ArithmeticException | OutOfMemoryError e) {
            throw named(name, e);
        }
    }

    /** Gives each source its share of the progress. */
    private static Map<String, Mapping> readEach(List<MeterSource> sources, ReadOptions options, Reading reading) {
        Map<String, Mapping> mappings = new HashMap<>();
        for (int index = 0; index < sources.size(); index++) {
            int done = index;
            MeterSource source = sources.get(index);
            DoubleConsumer progress = part -> options.progress().accept((done + part) / sources.size());
            if (Thread.currentThread().isInterrupted()) {
                throw new CancellationException();
            }
            try {
                mappings.putAll(reading.read(source, new ReadOptions(options.mappings(), options.confirm(), progress)));
            } catch (IOException e) {
                throw source.unreadable(e);
            } catch (UncheckedIOException e) {
                throw source.unreadable(requireNonNull(e.getCause()));
            }
            progress.accept(1);
        }
        return mappings;
    }

    private static Map<String, Mapping> readAny(MeterSource source, ReadOptions options, Merger merger)
            throws IOException {
        Bundle bundle;
        try {
            bundle = source.bundle().orElse(null);
            if (bundle == null) {
                return readTables(source, options, merger);
            }
        } catch (InputException | ArithmeticException | OutOfMemoryError e) {
            throw named(source.name(), e);
        }
        try (bundle) {
            return readBundle(source.name(), bundle, options, merger);
        }
    }

    /** A note or a picture packed with the readings is left out by name; any other fault stops the import. */
    private static Map<String, Mapping> readBundle(String name, Bundle bundle, ReadOptions options, Merger merger) {
        List<String> leftOut = new ArrayList<>();
        Map<String, Mapping> mappings = readEach(bundle.files(), options, (file, part) -> {
            try {
                return readTables(file, part, merger);
            } catch (InputException | ArithmeticException | OutOfMemoryError e) {
                if (e instanceof InputException fault && fault.concerns(Subject.METER_TABLE)) {
                    leftOut.add(file.name());
                    return Map.of();
                }
                throw named(file.name(), e);
            }
        });
        if (leftOut.size() == bundle.files().size()) {
            throw named(name, InputException.missing("container.no-meter-files"));
        } else if (!leftOut.isEmpty()) {
            merger.warn(Message.of("container.left-out", leftOut));
        }
        return mappings;
    }

    private static Map<String, Mapping> readTables(MeterSource source, ReadOptions options, Merger merger)
            throws IOException {
        int before = merger.placed();
        try (Tables tables = source.open()) {
            PriceFiles.refuseAsMeterFile(source, tables);
            try {
                Map<String, Mapping> mappings = new SourceReader(source.name(), tables, options, merger).read();
                if (merger.placed() == before) {
                    throw InputException.missing("meter.no-readings").about(Subject.METER_TABLE);
                }
                tables.warning().ifPresent(merger::warn);
                return mappings;
            } catch (InputException e) {
                throw e instanceof AnswerNeeded ? e : Unsplit.fault(tables).orElse(e);
            }
        }
    }

    // A workbook's shared texts are held whole by its library, so memory can run out within the stated limits.
    private static InputException named(String file, Throwable fault) {
        if (fault instanceof AnswerNeeded question) {
            return question;
        }
        InputException cause = fault instanceof InputException known
                ? known
                : InputException.tooLarge(
                        fault instanceof OutOfMemoryError ? "meter.out-of-memory" : "meter.too-much-energy");
        return cause.retold("meter.in-file", file, cause.reason());
    }
}
