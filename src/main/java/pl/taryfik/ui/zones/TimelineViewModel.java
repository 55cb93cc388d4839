package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Warsaw;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.topics.PowerInputs;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.CaseModel;
import pl.taryfik.ui.common.Evaluation;

/** The part of the consumption that is in view, and the hour of excess power that is picked. */
final class TimelineViewModel {
    /** All that the timeline is drawn from. */
    record Series(ZonedUsage usage, PowerMarks power) {}

    private final CaseModel model;
    private final Texts texts;
    private final ObjectProperty<Optional<Series>> series = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Viewport> viewport = new SimpleObjectProperty<>(Viewport.whole(0, 60));
    private final ObjectProperty<Optional<Bill.Excess>> picked = new SimpleObjectProperty<>(Optional.empty());
    private @Nullable Costing costing;

    TimelineViewModel(CaseModel model, Texts texts) {
        this.model = model;
        this.texts = texts;
    }

    void update(ZonedUsage usage, Library library, Evaluation.Result result) {
        costing = new Costing(usage, ZonePrices.of(library, result));
        if (viewport.get().first() != usage.startMinute() || viewport.get().last() != usage.endMinute()) {
            viewport.set(Viewport.whole(usage.startMinute(), usage.endMinute()));
        }
        PowerMarks power = PowerMarks.of(result);
        picked.set(picked.get()
                .flatMap(before -> power.excesses().stream()
                        .skip(power.indexFrom(before.epochHour()))
                        .findFirst()
                        .filter(excess -> excess.epochHour() == before.epochHour())));
        series.set(Optional.of(new Series(usage, power)));
    }

    ReadOnlyObjectProperty<Optional<Series>> seriesProperty() {
        return series;
    }

    ReadOnlyObjectProperty<Viewport> viewportProperty() {
        return viewport;
    }

    ReadOnlyObjectProperty<Optional<Bill.Excess>> pickedProperty() {
        return picked;
    }

    void move(UnaryOperator<Viewport> change) {
        viewport.set(change.apply(viewport.get()));
    }

    void showAll() {
        move(view -> Viewport.whole(view.first(), view.last()));
    }

    /** Shows whole days, from the one in the middle of the view. */
    void showDays(int days) {
        move(view -> {
            LocalDate first = Warsaw.timeAt((long) (view.from() + view.span() / 2))
                    .toLocalDate()
                    .minusDays(days / 2);
            long from = Warsaw.startMinute(first);
            return new Viewport(view.first(), view.last(), (double) from, (double)
                    (Warsaw.startMinute(first.plusDays(days)) - from));
        });
    }

    /** The days in view and their consumption. */
    String summary() {
        Viewport view = viewport.get();
        DateRange days = view.days();
        ZonedUsage usage = series.get().orElseThrow().usage();
        return usage.export() == null
                ? texts.get("zones.timeline.summary", days, kwh(usage.profile(), days))
                : texts.get("zones.timeline.exchange", days, kwh(usage.profile(), days), kwh(usage.export(), days));
    }

    private static BigDecimal kwh(LoadProfile profile, DateRange days) {
        return Decimals.trimmed(
                LoadProfile.toKwh(profile.sumHours(days.startHour(), days.endHour())), days.days() > 31 ? 0 : 2);
    }

    String describe(Slice bar) {
        return SliceTexts.describe(bar, requireNonNull(costing), power(), texts);
    }

    private PowerMarks power() {
        return series.get().orElseThrow().power();
    }

    /** Picks a charged hour and brings it close enough to see its intervals. */
    void pick(Bill.Excess excess) {
        picked.set(Optional.of(excess));
        move(view -> view.around(excess.epochHour() * 60.0 + 30, Math.min(view.span(), Grain.DAY.minutes())));
    }

    /** Picks the next or the previous charged hour, going round at the ends. */
    void step(int by) {
        List<Bill.Excess> all = power().excesses();
        int index = picked.get()
                .map(excess -> power().indexFrom(excess.epochHour()) + by)
                .orElse(Math.min(by, 0));
        if (!all.isEmpty()) {
            pick(all.get(Math.floorMod(index, all.size())));
        }
    }

    String excessText() {
        PowerMarks power = power();
        return picked.get()
                .map(excess -> texts.get(
                        "zones.excess.picked",
                        power.indexFrom(excess.epochHour()) + 1,
                        power.excesses().size(),
                        SliceTexts.range(new Slice(excess.epochHour() * 60, excess.epochHour() * 60 + 60, 0), texts),
                        Decimals.trimmed(excess.kw(), 3),
                        power.contractedAt(excess.epochHour() * 60).orElseThrow()))
                .orElseGet(() -> power.excesses().isEmpty()
                        ? texts.get("zones.excess.none")
                        : texts.get("zones.excess.count", power.excesses().size()));
    }

    /** Adds the picked hour to the case's hours of network failure. */
    void exemptPicked() {
        picked.get().ifPresent(excess -> {
            ZonedDateTime time = Warsaw.timeAt(excess.epochHour() * 60);
            String entry = texts.of(time.toLocalDate()) + " " + HourRange.starting(time.getHour(), 1);
            String typed = model.sheet().get(PowerInputs.EXEMPT).strip();
            model.set(PowerInputs.EXEMPT.id(), typed.isEmpty() ? entry : typed + ", " + entry);
        });
    }

    /** Takes the last entry off the case's hours of network failure. */
    void undoExemption() {
        model.set(
                PowerInputs.EXEMPT.id(),
                model.sheet().get(PowerInputs.EXEMPT).replaceFirst("[,;]?[^,;]+[,;\\s]*$", ""));
    }
}
