package pl.taryfik.io.invoice.anonymous;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import pl.taryfik.io.invoice.anonymous.Piece.Kind;
import pl.taryfik.text.WrittenNumbers;

/** Tells a reading or a quantity from an identifier: only the first takes part in a difference or a product nearby. */
record Arithmetic(List<Piece> line, List<List<Piece>> around) {
    private static final Pattern THOUSANDS = Pattern.compile("[1-9]\\d{0,2} \\d{3}([.,]\\d+)?");
    private static final Pattern PLAIN = Pattern.compile("\\d{1,9}(\\.\\d{1,8})?");
    private static final BigDecimal GROSZ = new BigDecimal("0.01");
    private static final int MAX_VALUES = 40;
    private static final int MAX_PIECES = 200;

    /** Whether each of the longer parts is explained, alone or with its neighbour as thousands. */
    boolean explains(List<Piece> run) {
        if (line.size() > MAX_PIECES) {
            return false;
        }
        List<BigDecimal> own = values(line);
        NavigableSet<BigDecimal> near = new TreeSet<>();
        around.forEach(each -> near.addAll(values(each)));
        int least = run.size() > 1 && run.stream().allMatch(part -> part.text.length() < 3) ? 2 : 3;
        List<Piece> parts =
                run.stream().filter(part -> part.text.length() >= least).toList();
        return !parts.isEmpty()
                && parts.stream()
                        .allMatch(part -> readings(line, line.indexOf(part)).stream()
                                .anyMatch(value -> value.signum() > 0 && takesPart(value, own, near)));
    }

    private static boolean takesPart(BigDecimal value, List<BigDecimal> own, NavigableSet<BigDecimal> near) {
        for (BigDecimal other : near) {
            BigDecimal product = value.multiply(other);
            boolean priced = other.scale() >= 2
                    && other.compareTo(BigDecimal.ONE) != 0
                    && !near.subSet(product.subtract(GROSZ), product.add(GROSZ)).isEmpty();
            if (other.signum() > 0
                    && other.compareTo(value) != 0
                    && (priced || near.contains(value.add(other)) || near.contains(value.subtract(other)))) {
                return true;
            }
        }
        return isMultiplied(value, own);
    }

    /** As one of two readings or as their difference, with the multiplier on the same line; or after a reading of nought. */
    private static boolean isMultiplied(BigDecimal value, List<BigDecimal> own) {
        NavigableSet<BigDecimal> all = new TreeSet<>(own);
        if (all.contains(BigDecimal.ZERO)
                && own.stream().filter(each -> each.compareTo(value) == 0).count() > 1) {
            return true;
        }
        for (BigDecimal multiplier : all.tailSet(BigDecimal.ONE, false)) {
            for (BigDecimal other : all) {
                BigDecimal use = value.subtract(other).abs().multiply(multiplier);
                boolean isUse = all.headSet(other, false).stream()
                        .anyMatch(less ->
                                other.subtract(less).multiply(multiplier).compareTo(value) == 0);
                if (multiplier.compareTo(value) != 0 && (isUse || (use.signum() > 0 && all.contains(use)))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static List<BigDecimal> values(List<Piece> line) {
        List<BigDecimal> values = new ArrayList<>();
        for (int place = 0; place < Math.min(line.size(), MAX_PIECES) && values.size() < MAX_VALUES; place++) {
            if (line.get(place).kind == Kind.WHOLE || line.get(place).kind == Kind.FIGURE) {
                add(line.get(place).text, values);
                addJoined(line, place, values);
            }
        }
        return values;
    }

    private static List<BigDecimal> readings(List<Piece> line, int place) {
        List<BigDecimal> values = new ArrayList<>();
        add(line.get(place).text, values);
        addJoined(line, place, values);
        addJoined(line, place - 2, values);
        return values;
    }

    private static void addJoined(List<Piece> line, int first, List<BigDecimal> values) {
        if (first >= 0 && first + 2 < line.size()) {
            String joined = line.get(first).text + line.get(first + 1).text + line.get(first + 2).text;
            if (THOUSANDS.matcher(joined).matches()) {
                add(joined.replace(" ", ""), values);
            }
        }
    }

    /** A dot before three digits is read both ways. */
    private static void add(String text, List<BigDecimal> values) {
        String plain = WrittenNumbers.plain(text, text.contains(",") ? ',' : '.');
        if (PLAIN.matcher(plain).matches()) {
            BigDecimal value = new BigDecimal(plain);
            values.add(value);
            if (value.scale() == 3 && !text.contains(",")) {
                values.add(value.movePointRight(3));
            }
        }
    }
}
