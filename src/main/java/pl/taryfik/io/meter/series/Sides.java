package pl.taryfik.io.meter.series;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.usage.Balancing;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;

/** Works out what a prosumer's bill must know of each direction: which hours were balanced, and which spread. */
final class Sides {
    private Sides() {}

    /**
     * @param shown the balanced series over the raw one
     * @param added whether several files were added up
     */
    static Balancing.Side of(@Nullable Grid shown, @Nullable Grid balanced, @Nullable Grid raw, boolean added) {
        if (shown == null || (balanced == null && !shown.spread())) {
            return Balancing.Side.RAW;
        }
        LoadProfile labelled = balanced == null ? null : balanced.profile();
        Balancing.Kind whenLabelled =
                added || (balanced != null && balanced.step() < 60) ? Balancing.Kind.IN_PARTS : Balancing.Kind.BALANCED;
        LoadProfile kinds = kinds(shown.profile(), hour -> {
            if (shown.spreadAt(hour * 60)) {
                return Balancing.Kind.SPREAD;
            }
            return labelled != null && labelled.hasHour(hour) ? whenLabelled : Balancing.Kind.RAW;
        });
        // Totals without a label are taken as balanced, so they are not the raw series too.
        return new Balancing.Side(
                kinds, raw == null || (balanced == null && allSpread(kinds, raw)) ? null : raw.profile());
    }

    private static boolean allSpread(LoadProfile kinds, Grid raw) {
        return hours(raw.profile())
                .allMatch(hour -> kinds.sumHours(hour, hour + 1) == Balancing.Kind.SPREAD.position());
    }

    /** The side of data that were loaded earlier, perhaps from a case that does not tell it. */
    static Balancing loaded(MeterData data) {
        if (data.balancing() != null || !data.spread()) {
            return requireNonNullElse(data.balancing(), Balancing.NONE);
        }
        Balancing.Side totals = new Balancing.Side(kinds(data.consumption(), hour -> Balancing.Kind.SPREAD), null);
        return new Balancing(totals, data.export() == null ? Balancing.Side.RAW : totals, List.of());
    }

    /** The side of {@code whole}, which is {@code later} laid over an earlier series. */
    static Balancing.Side laid(LoadProfile whole, Balancing.Side under, LoadProfile later, Balancing.Side over) {
        if (under.kinds() == null && over.kinds() == null) {
            return Balancing.Side.RAW;
        }
        LoadProfile raw = under.raw() == null || over.raw() == null
                ? (over.raw() == null ? under.raw() : over.raw())
                : Grid.of(under.raw())
                        .under(Grid.of(over.raw()), new Overlaps())
                        .profile();
        return new Balancing.Side(kinds(whole, hour -> (later.hasHour(hour) ? over : under).kind(hour)), raw);
    }

    /** Null where both directions are raw. */
    static @Nullable Balancing both(
            LoadProfile drawn, Balancing.Side in, @Nullable LoadProfile fed, Balancing.Side out) {
        if (in.kinds() == null && out.kinds() == null) {
            return null;
        }
        long spread = 0;
        long oneSided = 0;
        for (long hour :
                hours(drawn).filter(each -> fed != null && fed.hasHour(each)).toArray()) {
            boolean rawIn = in.kind(hour) == Balancing.Kind.RAW;
            boolean rawOut = out.kind(hour) == Balancing.Kind.RAW;
            if (in.kind(hour) == Balancing.Kind.SPREAD || out.kind(hour) == Balancing.Kind.SPREAD) {
                spread++;
            } else if (rawIn != rawOut && !(rawIn ? out : in).hasRaw(hour)) {
                oneSided++;
            }
        }
        List<Message> caveats = new ArrayList<>();
        if (spread > 0) {
            caveats.add(Message.of("meter.balancing.totals"));
        }
        if (oneSided > 0) {
            caveats.add(Message.of("meter.balancing.one-sided", oneSided));
        }
        return new Balancing(in, out, Merger.worded(caveats));
    }

    /** The hours that lack a raw import where others have one. */
    static long withoutRaw(LoadProfile drawn, Balancing.Side in) {
        return in.raw() == null
                ? 0
                : hours(drawn).filter(hour -> !in.hasRaw(hour)).count();
    }

    /** The epoch hours that have a value. */
    static LongStream hours(LoadProfile profile) {
        return everyHour(profile).filter(profile::hasHour);
    }

    private static LongStream everyHour(LoadProfile profile) {
        return LongStream.range(profile.startMinute() / 60, (profile.endMinute() + 59) / 60);
    }

    private static LoadProfile kinds(LoadProfile over, LongFunction<Balancing.Kind> kind) {
        return LoadProfile.of(
                over.startMinute() / 60 * 60,
                60,
                everyHour(over).map(hour -> kind.apply(hour).position()).toArray());
    }
}
