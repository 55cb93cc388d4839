package pl.taryfik.io.invoice.reading;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.io.invoice.reading.line.Cue;
import pl.taryfik.io.invoice.reading.line.Phrase;

/** Pairs the readings that each have a line of their own. The use stands beside the second, or on a third line. */
final class SplitReadings {
    private static final int MAX_VARIANTS = 6;
    private static final int MAX_LINES = 3;

    private record Key(Meter.Flow flow, @Nullable Zone zone) {}

    /** The lines of each register that is not yet whole. */
    private final Map<Key, List<Phrase>> open = new LinkedHashMap<>();
    /** A closing reading also opens the next stretch. */
    private final Map<Key, Phrase> closed = new LinkedHashMap<>();

    private final List<Meter.Flow> abandoned = new ArrayList<>();
    private @Nullable Key last;

    static boolean isHalf(Phrase line) {
        return line.says(Cue.OPENING) != line.says(Cue.CLOSING) && !line.says(Cue.USE) && !line.isSentence();
    }

    /** Whether a line gives the use that the two before it lack. */
    boolean awaits(Phrase line) {
        return line.says(Cue.USE) && open.getOrDefault(last, List.of()).size() == 2;
    }

    /** The register that this line completes, if it does. */
    Optional<Register> take(Phrase line, Meter.Flow flow, @Nullable Zone zone, Advance.Scale scale) {
        // A register may be named on its first line only.
        Key key = zone == null && last != null && last.flow() == flow && open.containsKey(last)
                ? last
                : new Key(flow, zone);
        last = key;
        List<Phrase> lines = open.computeIfAbsent(key, any -> new ArrayList<>());
        if (lines.size() == MAX_LINES || (isHalf(line) && lines.size() == 2)) {
            abandoned.add(flow);
            lines.clear();
        }
        Phrase before = closed.remove(key);
        if (lines.isEmpty() && before != null && line.says(Cue.CLOSING)) {
            Optional<Register> next = register(key, List.of(before, line), true, scale);
            if (next.isPresent()) {
                return close(key, line, next.get());
            }
        }
        lines.add(line);
        return register(key, lines, false, scale).flatMap(register -> close(key, lines.get(1), register));
    }

    private Optional<Register> close(Key key, Phrase second, Register register) {
        open.remove(key);
        closed.put(key, second);
        return Optional.of(register);
    }

    /** @param chained whether the first line's use was counted already */
    private static Optional<Register> register(Key key, List<Phrase> lines, boolean chained, Advance.Scale scale) {
        if (lines.size() < 2) {
            return Optional.empty();
        }
        Stream<List<BigDecimal>> variants = Meter.values(lines.get(0))
                .limit(MAX_VARIANTS)
                .flatMap(first -> Meter.values(lines.get(1))
                        .limit(MAX_VARIANTS)
                        .filter(second -> !first.isEmpty() && !second.isEmpty())
                        .map(second -> joined(chained ? first.subList(0, 1) : first, second, lines)));
        return Advance.among(variants, scale)
                .filter(advance -> advance.skipped() == 0)
                .map(advance -> new Register(
                        key.flow(),
                        key.zone(),
                        lines.stream()
                                .flatMap(line -> line.dates().stream())
                                .sorted()
                                .toList(),
                        advance.kwh(),
                        advance.opening()));
    }

    /** Both readings, and then the other numbers, without a multiplier that both lines have. */
    private static List<BigDecimal> joined(List<BigDecimal> first, List<BigDecimal> second, List<Phrase> lines) {
        List<BigDecimal> values = new ArrayList<>(List.of(first.get(0), second.get(0)));
        List<BigDecimal> rest = second.subList(1, second.size());
        first.stream().skip(1).filter(value -> !rest.contains(value)).forEach(values::add);
        values.addAll(rest);
        lines.stream().skip(2).forEach(use -> Meter.values(use).findFirst().ifPresent(values::addAll));
        return values;
    }

    /** Whether some reading of this flow found no other half, or no use that follows from the two. */
    boolean isLeftOver(Meter.Flow flow) {
        return abandoned.contains(flow) || open.keySet().stream().anyMatch(key -> key.flow() == flow);
    }
}
