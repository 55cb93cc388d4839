package pl.taryfik.io.meter;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Assertions;
import pl.taryfik.calc.core.Identified;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.table.MeterSource;
import pl.taryfik.testing.Cases;
import pl.taryfik.text.Language;
import pl.taryfik.text.Texts;

/** Reads fixtures and texts for the tests of this package. */
final class MeterTesting {
    private MeterTesting() {}

    static Path fixture(String name) {
        try {
            return Path.of(MeterTesting.class.getResource(name).toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static MeterData read(Path file) {
        return MeterFiles.read(List.of(file), Cases.LIBRARY);
    }

    static MeterData read(String... texts) {
        return read(Mapping.NONE, texts);
    }

    static MeterData read(Mapping mapping, String... texts) {
        List<MeterSource> sources = Arrays.stream(texts)
                .map(text -> MeterSource.pasted("cells", text))
                .toList();
        return MeterFiles.read(sources, Cases.LIBRARY, ReadOptions.of(mapping)).data();
    }

    /** A header, and a row for each number from {@code first} to {@code last}. */
    static String table(String header, int first, int last, IntFunction<String> row) {
        return IntStream.rangeClosed(first, last).mapToObj(row).collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    /** Answers as {@code unit=kw stamp=end value-column=2,3}. */
    static Mapping mapping(String pairs) {
        Mapping mapping = Mapping.NONE;
        for (String pair : pairs.split(" ")) {
            String[] parts = pair.split("=");
            mapping = mapping.with(
                    Identified.find(Mapping.Topic.class, parts[0]).orElseThrow(),
                    Mapping.several(List.of(parts[1].split(","))));
        }
        return mapping;
    }

    /** The English message with which the reading is refused. */
    static String refusal(Runnable reading) {
        return english(
                Assertions.assertThrows(InputException.class, reading::run).reason());
    }

    static String english(Object text) {
        return Texts.in(Language.EN).of(text).replace((char) 0xA0, ' ');
    }

    static String warnings(MeterData data) {
        return english(new MeterReport(data).warnings());
    }

    /** Each interval that has a value, as its start on the clock with the offset, and its Wh. */
    static List<String> intervals(MeterData data) {
        LoadProfile profile = data.consumption();
        return IntStream.range(0, profile.size())
                .filter(index -> profile.value(index) != LoadProfile.MISSING)
                .mapToObj(index ->
                        Warsaw.timeAt(profile.startMinute() + (long) index * profile.stepMinutes())
                                        .toOffsetDateTime() + " " + profile.value(index) / 1000)
                .toList();
    }
}
