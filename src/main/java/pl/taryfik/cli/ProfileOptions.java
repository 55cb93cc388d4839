package pl.taryfik.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.MeterFiles;
import pl.taryfik.io.meter.ReadOptions;
import pl.taryfik.io.meter.layout.AnswerNeeded;
import pl.taryfik.io.meter.layout.Mapping;
import pl.taryfik.io.meter.series.Gaps;
import pl.taryfik.io.meter.table.MeterSource;

/** The options that name meter files and say how to read them. */
final class ProfileOptions {
    static final String PROFILE = "profile";

    static final String FILL_GAPS = "fill-gaps";

    /** The options that say how to read a meter file. */
    static final List<String> READING = Stream.concat(
                    Stream.of(FILL_GAPS), Arrays.stream(Mapping.Topic.values()).map(Mapping.Topic::id))
            .toList();

    private ProfileOptions() {}

    static void declare(Syntax syntax) {
        syntax.files(PROFILE, syntax.texts().get("meter.option.profile"));
        declareReading(syntax);
    }

    static void declareReading(Syntax syntax) {
        syntax.flag(FILL_GAPS, syntax.texts().get("meter.option.fill-gaps"));
        for (Mapping.Topic key : Mapping.Topic.values()) {
            String description = syntax.texts().get("meter.option." + key.id());
            if (key == Mapping.Topic.ADD_FILES) {
                syntax.flag(key.id(), description);
            } else if (key.channel().isPresent()) {
                syntax.repeated(key.id(), label(key), description);
            } else {
                syntax.value(key.id(), label(key), description);
            }
        }
    }

    /** Empty where no meter file is named. */
    static Optional<MeterData> read(Arguments arguments, Library library) {
        if (arguments.has(PROFILE)) {
            return Optional.of(read(arguments.all(PROFILE), arguments, library));
        }
        READING.stream().filter(arguments::has).findFirst().ifPresent(option -> {
            throw InputException.at(option, "meter.needs-profile");
        });
        return Optional.empty();
    }

    static MeterData read(List<String> files, Arguments arguments, Library library) {
        Map<Mapping.Topic, String> answers = new EnumMap<>(Mapping.Topic.class);
        for (Mapping.Topic key : Mapping.Topic.values()) {
            if (key == Mapping.Topic.ADD_FILES) {
                answers.put(key, arguments.flag(key.id()) ? Mapping.Joining.ADD.id() : "");
            } else if (arguments.has(key.id())) {
                answers.put(
                        key,
                        Mapping.several(arguments.all(key.id()).stream()
                                .map(String::strip)
                                .toList()));
            }
        }
        Set<Path> seen = new HashSet<>();
        List<MeterSource> sources = files.stream()
                .map(file -> Arguments.path("", file))
                // A file that two patterns name must not be added to itself.
                .filter(file -> !arguments.flag(Mapping.Topic.ADD_FILES.id())
                        || seen.add(file.toAbsolutePath().normalize()))
                .map(MeterSource::of)
                .toList();
        try {
            MeterData data = MeterFiles.read(sources, library, ReadOptions.of(new Mapping(answers)))
                    .data();
            return arguments.flag(FILL_GAPS) ? Gaps.filled(data) : data;
        } catch (AnswerNeeded e) {
            List<String> options = e.question().open().stream()
                    .map(key -> "--" + key.id() + " " + label(key))
                    .toList();
            throw e.retold("meter.give-options", e.reason(), options);
        }
    }

    private static String label(Mapping.Topic key) {
        return key.isColumn() ? "COLUMN" : key.choices().isEmpty() ? "ID" : String.join("|", key.choices());
    }
}
