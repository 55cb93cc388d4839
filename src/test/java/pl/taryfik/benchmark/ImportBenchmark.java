package pl.taryfik.benchmark;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.infra.Blackhole;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.testing.Cases;

/** Imports quarter-hours in the plain layout, beside the CSV library's bare pass over the same file. */
@State(org.openjdk.jmh.annotations.Scope.Benchmark)
public class ImportBenchmark {
    private Path oneYear;
    private Path tenYears;

    @Setup
    public void writeFiles() throws IOException {
        oneYear = Workload.file(1);
        tenYears = Workload.file(10);
    }

    @TearDown
    public void deleteFiles() throws IOException {
        Files.delete(oneYear);
        Files.delete(tenYears);
    }

    @Benchmark
    public void barePass(Blackhole sink) throws IOException {
        try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(oneYear)) {
            rows.forEach(sink::consume);
        }
    }

    @Benchmark
    public MeterData importYear() {
        return MeterFiles.read(List.of(oneYear), Cases.LIBRARY);
    }

    @Benchmark
    public MeterData importTenYears() {
        return MeterFiles.read(List.of(tenYears), Cases.LIBRARY);
    }
}
