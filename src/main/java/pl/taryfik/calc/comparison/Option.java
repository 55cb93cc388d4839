package pl.taryfik.calc.comparison;

import java.util.Locale;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Spelling;
import pl.taryfik.calc.core.Subject;

/** Names a contract to compare; an id is empty where that half is left out, and the area where it is the case's. */
public record Option(String sale, String distribution, String group, String area) {
    public Option {
        sale = Spelling.tidy(sale).toLowerCase(Locale.ROOT);
        distribution = Spelling.tidy(distribution).toLowerCase(Locale.ROOT);
        group = Spelling.tidy(group);
        area = Spelling.tidy(area);
    }

    /** Reads {@code SALE:DISTRIBUTION:GROUP}, perhaps with {@code :AREA}. */
    public static Option parse(String text) {
        String[] parts = text.strip().split(":", -1);
        if (parts.length < 3 || parts.length > 4 || parts[2].isEmpty()) {
            throw InputException.of("input.option", text).about(Subject.COMPARED_CONTRACTS);
        }
        return new Option(parts[0], parts[1], parts[2], parts.length == 4 ? parts[3] : "");
    }

    public Option withGroup(String other) {
        return new Option(sale, distribution, other, area);
    }

    @Override
    public String toString() {
        return sale + ":" + distribution + ":" + group + (area.isEmpty() ? "" : ":" + area);
    }
}
