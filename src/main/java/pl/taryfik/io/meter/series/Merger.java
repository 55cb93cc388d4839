package pl.taryfik.io.meter.series;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.Balancing;
import pl.taryfik.calc.usage.FileZones;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.usage.ZoneSums;
import pl.taryfik.cases.Library;
import pl.taryfik.io.meter.cell.Channel;
import pl.taryfik.io.meter.cell.FileClock;
import pl.taryfik.io.meter.table.Row;
import pl.taryfik.text.Texts;
import pl.taryfik.text.WrittenDates;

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
    private final Map<Channel, ZonedTotals> zoned = new EnumMap<>(Channel.class);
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
                    throw InputException.unsupported("meter.several-series");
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
            return Totals.spread(series, labels, library, seen, zoned(channel));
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

    /** Export alone joins what is {@code loaded}. */
    public MeterData result(String name, @Nullable MeterData loaded) {
        if (!addends.isEmpty()) {
            addUp();
        }
        Grid billed = preferring(grids, Channel.BALANCED_IMPORT, Channel.IMPORT);
        Grid fed = preferring(grids, Channel.BALANCED_EXPORT, Channel.EXPORT);
        if (billed == null) {
            if (fed == null || loaded == null) {
                throw InputException.missing(fed == null ? "meter.no-import" : "meter.export-alone");
            }
            return joined(name, fed, loaded);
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
        LoadProfile drawn = requireNonNull(profile(billed));
        LoadProfile export = profile(fed);
        Balancing.Side in = side(billed, Channel.BALANCED_IMPORT, Channel.IMPORT);
        long withoutRaw = export == null ? 0 : Sides.withoutRaw(drawn, in);
        if (withoutRaw > 0) {
            summary.add(Message.of("meter.balancing.partly-raw", withoutRaw));
        }
        FileZones zones = zones(billed, fed, summary);
        return new MeterData(
                name,
                drawn,
                export,
                profile(grids.get(Channel.INDUCTIVE)),
                profile(grids.get(Channel.CAPACITIVE)),
                billed.spread(),
                worded(summary),
                worded(warnings),
                zones,
                Sides.both(drawn, in, export, side(fed, Channel.BALANCED_EXPORT, Channel.EXPORT)));
    }

    private @Nullable FileZones zones(Grid billed, @Nullable Grid fed, List<Message> summary) {
        List<ZoneSums.Period> drawn = sums(billed, Channel.BALANCED_IMPORT, Channel.IMPORT);
        List<ZoneSums.Period> out = sums(fed, Channel.BALANCED_EXPORT, Channel.EXPORT);
        if (!drawn.isEmpty()) {
            List<String> names = zoned(Channel.BALANCED_IMPORT).names();
            summary.add(Message.of(
                    "meter.summary.zones",
                    (names.isEmpty() ? zoned(Channel.IMPORT).names() : names)
                            .stream().map(Row::shown).toList()));
        }
        return !billed.spread() || (drawn.isEmpty() && out.isEmpty()) ? hourLabels.result() : new ZoneSums(drawn, out);
    }

    private List<ZoneSums.Period> sums(@Nullable Grid shown, Channel balanced, Channel raw) {
        return ZonedTotals.within(shown, List.of(zoned(balanced), zoned(raw)));
    }

    private ZonedTotals zoned(Channel channel) {
        return zoned.computeIfAbsent(channel, each -> new ZonedTotals());
    }

    /** The export's totals by zone take the place of those that were loaded for the same days. */
    private @Nullable FileZones joinedZones(Grid fed, DateRange days, MeterData loaded) {
        if (!(loaded.zoneLabels() instanceof ZoneSums sums)) {
            return loaded.zoneLabels();
        }
        return new ZoneSums(
                sums.drawn(),
                Stream.concat(
                                sums.fed().stream()
                                        .filter(period ->
                                                period.days().overlap(days).isEmpty()),
                                sums(fed, Channel.BALANCED_EXPORT, Channel.EXPORT).stream())
                        .sorted(Comparator.comparing(period -> period.days().from()))
                        .toList());
    }

    private Balancing.Side side(@Nullable Grid shown, Channel balanced, Channel raw) {
        return Sides.of(shown, grids.get(balanced), grids.get(raw), addends.size() > 1);
    }

    /** The import stays as it is, and the new export wins over any that was loaded with it. */
    private MeterData joined(String name, Grid fed, MeterData loaded) {
        LoadProfile later = requireNonNull(profile(fed));
        LoadProfile drawn = loaded.consumption();
        if (Sides.hours(later).noneMatch(drawn::hasHour)) {
            throw InputException.of("meter.export-elsewhen", later.span(), drawn.span());
        }
        Overlaps seen = new Overlaps();
        LoadProfile export = loaded.export() == null
                ? later
                : requireNonNull(profile(Grid.of(loaded.export()).under(fed, seen)));
        overlaps.forEach((each, within) -> within.disagreement(each).ifPresent(this::warn));
        seen.disagreement(Channel.EXPORT).ifPresent(this::warn);
        Balancing before = Sides.loaded(loaded);
        Balancing.Side out =
                Sides.laid(export, before.exported(), later, side(fed, Channel.BALANCED_EXPORT, Channel.EXPORT));
        return new MeterData(
                loaded.name(),
                drawn,
                export,
                loaded.inductive(),
                loaded.capacitive(),
                loaded.spread(),
                appended(loaded.summary(), List.of(Message.of("meter.summary.joined", name, later.span()))),
                appended(loaded.warnings(), warnings),
                joinedZones(fed, later.span(), loaded),
                Sides.both(drawn, before.imported(), export, out));
    }

    private static List<Localized> appended(List<Localized> earlier, Collection<Message> later) {
        return Stream.concat(earlier.stream(), worded(later).stream())
                .distinct()
                .toList();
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
            throw InputException.tooLarge("meter.too-much-energy");
        }
        // An end label or an offset can carry an interval just over the edge of the years allowed.
        for (LocalDate day : List.of(profile.span().from(), profile.span().to())) {
            if (day.getYear() < WrittenDates.FIRST_YEAR || day.getYear() > WrittenDates.LAST_YEAR) {
                throw InputException.of("meter.year", day, "" + WrittenDates.FIRST_YEAR, "" + WrittenDates.LAST_YEAR);
            }
        }
        return profile;
    }

    static List<Localized> worded(Collection<Message> messages) {
        return messages.stream()
                .map(message -> Texts.both(texts -> texts.of(message)))
                .toList();
    }
}
