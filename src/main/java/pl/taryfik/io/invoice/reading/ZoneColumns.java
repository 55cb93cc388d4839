package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;
import pl.taryfik.io.invoice.reading.line.Token;

/** A table of readings with a column for each zone, a line for each reading, and perhaps a line for the use. */
final class ZoneColumns {
    private record State(List<LocalDate> dates, boolean closing, List<BigDecimal> values) {}

    private final Meter.Flow flow;
    private final List<Zone> zones;
    private final Set<State> states = new LinkedHashSet<>();
    private final Set<List<BigDecimal>> uses = new LinkedHashSet<>();
    private boolean broken;

    ZoneColumns(Meter.Flow flow, List<Zone> zones) {
        this.flow = flow;
        this.zones = zones;
    }

    Meter.Flow flow() {
        return flow;
    }

    /** Returns whether the line, which has figures, is one of the table's. */
    boolean take(Phrase line) {
        boolean use = line.says(Cue.USE) && !line.says(Cue.YEARLY_USE);
        if (line.isSentence() || !(use || line.dates().size() == 1 || SplitReadings.isHalf(line))) {
            return false;
        }
        List<List<BigDecimal>> ways = Meter.values(line)
                .filter(values -> values.size() == zones.size())
                .toList();
        if (ways.isEmpty() || ways.size() > (line.tokens().stream().anyMatch(Token::isDotted) ? 2 : 1)) {
            broken = true;
        } else if (use) {
            uses.add(ways.get(0));
        } else {
            states.add(new State(line.dates(), line.says(Cue.CLOSING), ways.get(0)));
        }
        return true;
    }

    boolean isEmpty() {
        return !broken && states.isEmpty() && uses.isEmpty();
    }

    /** One for each zone, or none if the table is not understood. */
    List<Register> registers(Advance.Scale scale) {
        List<LocalDate> dates = states.stream()
                .flatMap(state -> state.dates().stream())
                .distinct()
                .sorted()
                .toList();
        boolean dated = dates.size() == states.size();
        if (broken || states.size() < 2 || uses.size() > 1 || (!dated && states.size() > 2)) {
            return List.of();
        }
        List<State> ordered = new ArrayList<>(states);
        ordered.sort(
                dated
                        ? Comparator.comparing((State state) -> state.dates().get(0))
                        : Comparator.comparing(State::closing));
        List<Register> found = IntStream.range(0, zones.size())
                .mapToObj(column -> register(column, ordered, dates, scale))
                .flatMap(Optional::stream)
                .toList();
        return found.size() == zones.size() ? found : List.of();
    }

    private Optional<Register> register(int column, List<State> ordered, List<LocalDate> dates, Advance.Scale scale) {
        List<BigDecimal> readings =
                ordered.stream().map(state -> state.values().get(column)).toList();
        if (!readings.equals(readings.stream().sorted().toList())) {
            return Optional.empty();
        }
        BigDecimal opening = readings.get(0);
        BigDecimal closing = readings.get(readings.size() - 1);
        Zone zone = zones.get(column);
        return uses.isEmpty()
                ? Register.between(flow, zone, dates, opening, closing, scale)
                : Advance.among(
                                Stream.of(List.of(
                                        opening, closing, uses.iterator().next().get(column))),
                                scale)
                        .map(advance -> new Register(flow, zone, dates, advance.kwh(), opening));
    }
}
