package pl.taryfik.io.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import org.junit.jupiter.api.Test;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Zone;

class SnapshotTest {
    private record Sample(String text, BigDecimal rate, LocalDate day, List<Long> counts, Map<String, Double> shares) {}

    private record Holder(Object value) {}

    @Test
    void theBundledFilesComeBackAsTheyWereParsed() throws Exception {
        Bundled.Contents parsed = Bundled.parse();
        Bundled.Contents read = Snapshot.read(Snapshot.write(parsed), Bundled.Contents.class);

        assertThat(read).isEqualTo(parsed);
        // Equality overlooks the order of maps.
        assertThat(read).hasToString(parsed.toString());
    }

    @Test
    void zonesOfOneIdKeepTheirOwnNames() throws Exception {
        List<Zone> zones = Stream.of("noc", "dolina")
                .map(name -> new Zone("night", new Localized(name, name), List.of(), 0, 1))
                .toList();

        assertThat(Snapshot.read(Snapshot.write(new Holder(zones)), Holder.class)
                        .value())
                .usingRecursiveComparison()
                .isEqualTo(zones);
    }

    @Property(tries = 100, seed = "15")
    void valuesKeepEveryLetterAndDecimal(
            @ForAll @Chars({'ż', '–', 'a', '\0'}) String text,
            @ForAll long digits,
            @ForAll byte scale,
            @ForAll short day,
            @ForAll List<Long> counts,
            @ForAll double share)
            throws Exception {
        Sample sample = new Sample(
                text, BigDecimal.valueOf(digits, scale), LocalDate.ofEpochDay(day), counts, Map.of(text, share));

        assertThat(Snapshot.read(Snapshot.write(sample), Sample.class)).isEqualTo(sample);
    }

    @Test
    void whatItCannotHoldStopsTheBuild() {
        assertThatThrownBy(() -> Snapshot.write(new Holder(new int[0]))).hasMessageContaining("cannot hold");
    }
}
