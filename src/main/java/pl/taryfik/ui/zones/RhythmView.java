package pl.taryfik.ui.zones;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.HourRange;
import pl.taryfik.calc.tariff.PolishCalendar;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.text.Texts;
import pl.taryfik.ui.common.Choice;
import pl.taryfik.ui.common.Context;
import pl.taryfik.ui.common.Evaluation;
import pl.taryfik.ui.common.Picker;
import pl.taryfik.ui.common.Widgets;

/** When in the day energy is used: the average working day and day off, and a heat map of every hour. */
final class RhythmView implements UsagePage.Content {
    // Stops of the viridis scale, which brightens evenly, also for the colour-blind.
    private static final List<Color> STOPS = Stream.of("#440154", "#3b528b", "#21918c", "#5ec962", "#fde725")
            .map(Color::web)
            .toList();
    private static final List<Color> SHADES = IntStream.rangeClosed(0, 64)
            .mapToObj(shade ->
                    STOPS.get(shade / 16).interpolate(STOPS.get(Math.min(4, shade / 16 + 1)), shade % 16 / 16.0))
            .toList();

    private final Texts texts;
    private final Label verdict = Widgets.paragraph("", "verdict");
    private final Label ceiling = Widgets.figure("", "legend");
    private final Picker years = new Picker(this::turnTo);
    private final DayCurve working;
    private final DayCurve dayOff;
    private final DayHourMap map;
    private final Legend zones;
    private final Legend marks;
    private final VBox root;
    private @Nullable ZonedUsage usage;
    private String year = "";

    RhythmView(Context context) {
        this.texts = context.texts();
        this.working = new DayCurve(context, texts.get("zones.rhythm.working"));
        this.dayOff = new DayCurve(context, texts.get("zones.rhythm.day-off"));
        this.map = new DayHourMap(context, texts.get("zones.rhythm.map"), moment -> {});
        this.zones = new Legend(texts);
        this.marks = new Legend(texts);
        verdict.setId("rhythm-verdict");
        map.setId("heat-map");
        years.setId("rhythm-year");
        years.setMinWidth(90);
        years.setAccessibleText(texts.get("zones.show.year"));
        marks.display(List.of(), Map.of(), List.of(Legend.Mark.HOLIDAY, Legend.Mark.GAP));
        HBox scale = new HBox();
        SHADES.forEach(shade -> scale.getChildren().add(new Rectangle(2, 11, shade)));
        scale.setAlignment(Pos.CENTER);
        marks.getChildren().add(0, Widgets.row(Widgets.figure("0", "legend"), scale, ceiling));
        this.root = new VBox(
                6,
                Widgets.row(verdict, Widgets.spacer(), years),
                new HBox(16, titled("zones.rhythm.working", working), titled("zones.rhythm.day-off", dayOff)),
                zones,
                titled("zones.rhythm.map", map),
                marks);
    }

    private VBox titled(String key, Region chart) {
        VBox box = Widgets.growing(new VBox(2, Widgets.label(texts.get(key), "panel-title"), Widgets.growing(chart)));
        box.setPrefWidth(100);
        return box;
    }

    @Override
    public Region node() {
        return root;
    }

    @Override
    public void display(ZonedUsage shown, Evaluation evaluation, Evaluation.Result result) {
        if (!shown.equals(usage)) {
            usage = shown;
            turnTo(year);
        }
    }

    private static String yearOf(DateRange days) {
        return String.valueOf(days.from().getYear());
    }

    private void turnTo(String wanted) {
        ZonedUsage shown = requireNonNull(usage);
        List<DateRange> pages = Rhythm.pages(shown.period());
        DateRange days = pages.stream()
                .filter(page -> yearOf(page).equals(wanted))
                .findFirst()
                .orElseGet(() -> pages.stream()
                        .reduce((best, page) -> page.days() >= Math.min(365, best.days()) ? page : best)
                        .orElseThrow());
        year = yearOf(days);
        years.display(
                pages.stream()
                        .map(page -> new Choice(yearOf(page), yearOf(page)))
                        .toList(),
                year);
        Widgets.show(years, pages.size() > 1);

        Rhythm rhythm = new Rhythm(shown, days);
        double highest = Math.max(rhythm.working().highest(), rhythm.dayOff().highest());
        double deepest = Math.max(rhythm.working().deepest(), rhythm.dayOff().deepest());
        working.display(rhythm.working(), shown.hours().zones(), highest, deepest);
        dayOff.display(rhythm.dayOff(), shown.hours().zones(), highest, deepest);
        zones.display(shown.hours().zones(), Map.of(), shown.exportMarks());
        double top = rhythm.ceiling();
        map.display(new Heat(shown, days, rhythm, top));
        ceiling.setText(texts.get("zones.rhythm.ceiling", Decimals.trimmed(BigDecimal.valueOf(top), 2)));
        List<Message> peaks = new ArrayList<>();
        rhythm.working()
                .busiestHour()
                .ifPresent(hour -> peaks.add(Message.of("zones.rhythm.on-working", HourRange.starting(hour, 1))));
        rhythm.dayOff()
                .busiestHour()
                .ifPresent(hour -> peaks.add(Message.of("zones.rhythm.on-days-off", HourRange.starting(hour, 1))));
        verdict.setText(highest > 0 ? texts.get("zones.rhythm.verdict", peaks) : texts.get("zones.nothing-used"));
    }

    /** A map's cells shaded by their consumption. */
    private record Heat(ZonedUsage usage, DateRange days, Rhythm rhythm, double ceiling) implements DayHourMap.Cells {
        @Override
        public PolishCalendar calendar() {
            return usage.hours().calendar();
        }

        @Override
        public void paint(ObjIntConsumer<Color> brush) {
            for (int cell = 0; cell < days.days() * 24; cell++) {
                if (!Double.isNaN(rhythm.kwh(cell))) {
                    brush.accept(
                            SHADES.get((int) (Math.min(1, rhythm.kwh(cell) / ceiling) * (SHADES.size() - 1))), cell);
                }
            }
        }

        @Override
        public String describe(long epochHour, Texts texts) {
            Slice hour = usage.slices(epochHour * 60, epochHour * 60 + 60).get(0);
            String used = hour.missingMinutes() > 0
                    ? texts.get("zones.tip.missing", SliceTexts.hours(hour.missingMinutes()))
                    : texts.get(
                            "zones.tip.used",
                            texts.capitalized(hour.zones()),
                            Decimals.trimmed(LoadProfile.toKwh(hour.total()), 3));
            return Stream.concat(Stream.of(used), SliceTexts.export(hour, texts).stream())
                    .collect(Collectors.joining("\n"));
        }
    }
}
