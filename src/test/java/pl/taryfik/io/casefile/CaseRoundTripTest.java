package pl.taryfik.io.casefile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import pl.taryfik.calc.billing.ExtraLine;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.usage.Balancing;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.ZoneLabels;
import pl.taryfik.cases.CaseSheet;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.NoteInputs;
import pl.taryfik.cases.topics.TariffInputs;
import pl.taryfik.cases.topics.Topics;
import pl.taryfik.testing.Cases;
import pl.taryfik.testing.OwnTariffs;
import pl.taryfik.testing.RandomCases;

class CaseRoundTripTest {
    private static final List<String> TYPED =
            List.of("1 234,5", "12x", " 7 ", "=1+1", "\"\\/", "Żółć\r\n\t\0", "😀", "\ud83d", "null", "1e3", "{0}");

    @Property(seed = "61", tries = 80)
    void aSavedCaseReopensEqual(@ForAll long seed, @ForAll String notes) throws IOException {
        Random random = new Random(seed);
        CaseSheet sheet = sheet(random).with(NoteInputs.NOTES, notes);
        if (random.nextBoolean()) {
            sheet = sheet.withEarlier(random.nextBoolean() ? sheet(random) : sheet.with(TariffInputs.GROUP, "G11"));
        }
        SavedCase saved = SavedCase.of(sheet, OwnTariffs.loaded());

        assertThat(reopened(saved)).isEqualTo(saved);
    }

    @Property(seed = "62", tries = 40)
    void aReopenedCaseGivesTheSameBillWithNothingToTell(@ForAll long seed) throws IOException {
        CaseSheet sheet = RandomCases.withProfile(new Random(seed), 40);
        OpenedCase opened = reopened(SavedCase.of(sheet, OwnTariffs.loaded())).open(OwnTariffs.loaded());

        assertThat(opened.notices()).isEmpty();
        assertThat(Cases.lines(Cases.LIBRARY.bill(Cases.LIBRARY.relevant(opened.sheet()))))
                .isNotEmpty()
                .isEqualTo(Cases.lines(Cases.LIBRARY.bill(Cases.LIBRARY.relevant(sheet))));
    }

    private static SavedCase reopened(SavedCase saved) throws IOException {
        Path file = Files.createTempFile("case", CaseFiles.EXTENSION);
        try {
            CaseFiles.write(file, saved);
            return CaseFiles.read(file);
        } finally {
            Files.delete(file);
        }
    }

    private static CaseSheet sheet(Random random) {
        CaseSheet billable = RandomCases.withProfile(random, 3);
        Map<String, String> values = new HashMap<>(billable.values());
        for (int left = random.nextInt(6); left > 0; left--) {
            Input<?> field = RandomCases.any(random, Topics.INPUTS);
            values.put(field.keyed() ? field.key("a:b:G12.day") : field.id(), RandomCases.any(random, TYPED));
        }
        MeterData meter = new MeterData(
                RandomCases.any(random, TYPED),
                profile(random),
                random.nextBoolean() ? profile(random) : null,
                random.nextBoolean() ? profile(random) : null,
                random.nextBoolean() ? profile(random) : null,
                random.nextBoolean(),
                Stream.generate(() -> text(random)).limit(random.nextInt(3)).toList(),
                Stream.generate(() -> text(random)).limit(random.nextInt(3)).toList(),
                random.nextBoolean()
                        ? new ZoneLabels(LoadProfile.of(
                                29_000_040,
                                60,
                                random.longs(200, -1, ZoneLabels.MOST).toArray()))
                        : null,
                random.nextBoolean()
                        ? new Balancing(
                                new Balancing.Side(
                                        LoadProfile.of(
                                                29_000_040,
                                                60,
                                                random.longs(200, 0, 4).toArray()),
                                        profile(random)),
                                new Balancing.Side(null, random.nextBoolean() ? profile(random) : null),
                                List.of(text(random)))
                        : null);
        List<ExtraLine> extras = Stream.generate(() -> new ExtraLine(
                        text(random),
                        text(random),
                        Money.of(BigDecimal.valueOf(random.nextInt(), 2)),
                        random.nextBoolean(),
                        "id",
                        "name",
                        "5.1",
                        random.nextBoolean() ? null : BigDecimal.valueOf(22),
                        random.nextBoolean() ? "" : "services"))
                .limit(random.nextInt(3))
                .toList();
        return new CaseSheet(values, random.nextInt(4) == 0 ? null : meter, extras, null);
    }

    private static Localized text(Random random) {
        return new Localized(RandomCases.any(random, TYPED), RandomCases.any(random, TYPED));
    }

    private static LoadProfile profile(Random random) {
        int step = RandomCases.any(random, List.of(1, 5, 15, 30, 60));
        long unit = RandomCases.any(random, List.of(0L, 1L, 1000L, 1_000_000L));
        return LoadProfile.of(
                (20_000_000L / step + random.nextInt(100_000)) * step,
                step,
                LongStream.generate(
                                () -> random.nextInt(9) == 0 ? LoadProfile.MISSING : random.nextInt(1_000_000) * unit)
                        .limit(1 + random.nextInt(300))
                        .toArray());
    }
}
