package pl.taryfik.io.meter.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.table.Limits;
import pl.taryfik.text.Texts;

/** Lays the series of one table after another over each other, and picks the import that is billed. */
public final class Merger {
    /** A total above this many kWh is a misread, and would overflow further on. */
    private static final BigDecimal LARGEST_KWH = BigDecimal.TEN.pow(11);

    private final Library library;
    private final Map<Channel, Grid> grids = new EnumMap<>(Channel.class);
    private final Map<Channel, Overlaps> overlaps = new EnumMap<>(Channel.class);
    private final Set<Message> layouts = new LinkedHashSet<>();
    private final Set<Message> details = new LinkedHashSet<>();
    private final Set<Message> warnings = new LinkedHashSet<>();
    private final HourLabels hourLabels = new HourLabels();

    /** The series of the files that are done, where files are added up. */
    private final List<Map<Channel, Grid>> addends = new ArrayList<>();

    private int placed;

    public Merger(Library library) {
        this.library = library;
    }

    public void understood(Message layout) {
        layouts.add(layout);
    }

    public void note(Message detail) {
        details.add(detail);
    }

    public void warn(Message warning) {
        warnings.add(warning);
    }

    /** How many series have been added so far. */
    public int placed() {
        return placed;
    }

    /** What comes next is another part of the same meter, to be added to what came before. */
    public void beginAddend() {
        if (!grids.isEmpty()) {
            addends.add(new EnumMap<>(grids));
            grids.clear();
        }
    }

    /**
     * Empties {@code table} as it goes, to keep little in memory.
     *
     * @param clock null where nothing says which clock the table keeps
     * @param mapped whether its layout is unknown
     */
    public void add(Map<Channel, Series> table, Timing timing, @Nullable FileClock clock, boolean mapped) {
        for (Channel channel : Channel.values()) {
            Series series = table.remove(channel);
            if (series != null && series.hasValues()) {
                Overlaps seen = overlaps.computeIfAbsent(channel, each -> new Overlaps());
                series.putOldestFirst();
                int before = seen.differing();
                Grid grid = place(channel, series, timing, clock, seen);
                // Many second values are another series, such as export under import, and no corrections.
                if (mapped && (seen.differing() - before) * 10L > grid.filled()) {
                    throw InputException.of("meter.several-series");
                }
                grids.merge(channel, grid, (earlier, later) -> earlier.under(later, seen));
                placed++;
            }
        }
    }

    private Grid place(Channel channel, Series series, Timing timing, @Nullable FileClock clock, Overlaps seen) {
        FileClock kept = requireNonNullElse(clock, FileClock.LOCAL);
        if (timing == Timing.REGISTER || timing == Timing.INCREMENT) {
            if (clock == null) {
                new WallClock().checkReadings(series);
            }
            series.settle(kept);
            Registers registers = new Registers(series);
            Grid grid = registers.grid(timing);
            registers.warnings(channel).forEach(this::warn);
            return grid;
        } else if (!series.parts().isEmpty()) {
            return Grid.sumByHour(series.parts().stream()
                    .map(part -> place(channel, part, timing, clock, seen))
                    .toList());
        }
        Labels labels = new Labels(series, timing, kept);
        int shared = ZoneTotals.settle(series, labels.areDays());
        if (labels.areDays()) {
            return Totals.spread(series, labels, library, seen);
        }
        Steps steps = labels.steps();
        if (labels.settleMidnights(steps.usual())) {
            warn(Message.of("meter.sorted-midnights"));
        }
        Timeline timeline = new Timeline(series, labels, steps.ofRows(), seen);
        Grid grid = timeline.grid(clock != null);
        if (timeline.steps().size() > 1) {
            warn(Message.of("meter.step-changes", timeline.steps(), grid.step()));
        }
        if (shared > 0) {
            warn(Message.of("meter.zones-added", channel.label(), shared));
        }
        if (clock == null) {
            timeline.unrepeatedHour().ifPresent(day -> warn(Message.of("meter.no-repeated-hour", day)));
        }
        if (channel == Channel.IMPORT || channel == Channel.BALANCED_IMPORT) {
            hourLabels.add(series, timeline);
        }
        return grid;
    }

    /** Each file gives its balanced series or else its raw one, and only then are they added. */
    private void addUp() {
        beginAddend();
        Map<Channel, Channel> raws =
                Map.of(Channel.BALANCED_IMPORT, Channel.IMPORT, Channel.BALANCED_EXPORT, Channel.EXPORT);
        for (Channel channel : Channel.values()) {
            List<Grid> parts = addends.stream()
                    .map(file -> preferring(file, channel, raws.getOrDefault(channel, channel)))
                    .filter(Objects::nonNull)
                    .toList();
            if (addends.stream().anyMatch(file -> file.containsKey(channel))) {
                Grid sum = Grid.sum(parts);
                grids.put(channel, sum);
                if (sum.estimated() > parts.stream().mapToInt(Grid::estimated).sum()) {
                    warn(Message.of("meter.addend-lacks"));
                }
            }
        }
    }

    public MeterData result(String name) {
        if (!addends.isEmpty()) {
            addUp();
        }
        Grid billed = preferring(grids, Channel.BALANCED_IMPORT, Channel.IMPORT);
        if (billed == null) {
            throw InputException.of("meter.no-import");
        }
        Grid balanced = grids.get(Channel.BALANCED_IMPORT);
        Channel channel = balanced == null ? Channel.IMPORT : Channel.BALANCED_IMPORT;
        List<Message> summary = new ArrayList<>();
        summary.add(Message.of("meter.summary.layout", List.copyOf(layouts)));
        summary.add(Message.of("meter.summary.billed", channel.label()));
        summary.addAll(details);
        if (!addends.isEmpty()) {
            summary.add(Message.of("meter.summary.added", addends.size()));
        } else if (placed > 1 && requireNonNull(overlaps.get(channel)).differing() * 2L > billed.filled()) {
            warn(Message.of("meter.maybe-parts"));
        }
        requireNonNull(overlaps.get(channel)).agreement().ifPresent(summary::add);
        overlaps.forEach((each, seen) -> seen.disagreement(each).ifPresent(this::warn));
        if (balanced != null && balanced.step() == billed.step() && billed.filled() > balanced.filled()) {
            warn(Message.of("meter.partly-balanced", billed.filled() - balanced.filled()));
        }
        if (billed.estimated() > 0) {
            warn(Message.of("meter.estimated", billed.estimated()));
        }
        return new MeterData(
                name,
                requireNonNull(profile(billed)),
                profile(preferring(grids, Channel.BALANCED_EXPORT, Channel.EXPORT)),
                profile(grids.get(Channel.INDUCTIVE)),
                profile(grids.get(Channel.CAPACITIVE)),
                billed.spread(),
                worded(summary),
                worded(warnings),
                hourLabels.result());
    }

    /** The balanced series wherever it has a value, and the raw one elsewhere; never their sum. */
    private static @Nullable Grid preferring(Map<Channel, Grid> series, Channel balanced, Channel raw) {
        Grid over = series.get(balanced);
        Grid under = raw == balanced ? null : series.get(raw);
        return over == null ? under : under == null ? over : under.under(over, new Overlaps());
    }

    private static @Nullable LoadProfile profile(@Nullable Grid grid) {
        LoadProfile profile = grid == null ? null : grid.profile();
        if (profile == null) {
            return null;
        } else if (profile.totalKwh().compareTo(LARGEST_KWH) > 0) {
            throw InputException.of("meter.too-much-energy");
        }
        // An end label or an offset can carry an interval just over the edge of the years allowed.
        for (LocalDate day : List.of(profile.span().from(), profile.span().to())) {
            if (day.getYear() < Limits.FIRST_YEAR || day.getYear() > Limits.LAST_YEAR) {
                throw InputException.of("meter.year", day, "" + Limits.FIRST_YEAR, "" + Limits.LAST_YEAR);
            }
        }
        return profile;
    }

    private static List<Localized> worded(Collection<Message> messages) {
        return messages.stream()
                .map(message -> Texts.both(texts -> texts.of(message)))
                .toList();
    }
}
