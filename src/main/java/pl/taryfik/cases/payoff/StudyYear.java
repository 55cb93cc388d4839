package pl.taryfik.cases.payoff;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.comparison.Uncertainty;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.usage.Appliance;
import pl.taryfik.calc.usage.LoadProfile;
import pl.taryfik.calc.usage.MeterData;
import pl.taryfik.calc.whatif.Flows;
import pl.taryfik.calc.whatif.Home;
import pl.taryfik.calc.whatif.Year;
import pl.taryfik.cases.Case;
import pl.taryfik.cases.Library;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.input.Interview;
import pl.taryfik.cases.topics.ComparisonInputs;
import pl.taryfik.cases.topics.PlanInputs;
import pl.taryfik.cases.topics.ProsumerInputs;
import pl.taryfik.cases.topics.SupplyInputs;
import pl.taryfik.cases.topics.Topics;

/**
 * A case as the hours of its {@link Year}, whatever its consumption is given as, without its plan.
 *
 * @param notices how the year was made
 * @param plain the case as it is given, without its plan
 * @param measured whether a meter recorded the hours
 */
record StudyYear(Case held, List<Notice> notices, Case plain, boolean measured, Uncertainty uncertainty) {
    // Whole weeks, so that working days stay working days.
    private static final int SHIFT_DAYS = 364;

    static StudyYear of(Library library, Case typed) {
        Case plain = library.relevant(typed.dropping(PlanInputs::owns));
        BillRequest request = library.request(plain);
        Home home = Home.of(library.billing(), library.typicalDays(), request, plain.prices());
        Flows known = home.flows();
        long hours = IntStream.range(0, known.size()).filter(known::has).count();
        if (hours == 0) {
            throw InputException.of("whatif.no-hours");
        }
        if (request.prosumer() == null && known.exportedKwh().signum() > 0) {
            throw InputException.at(ProsumerInputs.PROSUMER.id(), "whatif.no-scheme");
        }
        List<Notice> notices = new ArrayList<>(library.form(plain).answers().doubts(any -> false));
        if (!home.measured()) {
            notices.add(Notice.warning("whatif.hours-estimated"));
        }
        Year made = Year.of(library.billing(), library.typicalDays(), request);
        Flows year = Home.of(library.billing(), library.typicalDays(), made.request(), plain.prices())
                .flows();
        if (made.completed()) {
            notices.add(Notice.warning("whatif.year-filled", made.knownDays()));
        }
        Interview in = Interview.strict(typed.values());
        List<Appliance> appliances = ComparisonInputs.appliances(in);
        in.answers().require();
        for (Appliance appliance : appliances) {
            year = year.plus(appliance.profile(year.range(), library.calendar()));
        }
        if (!appliances.isEmpty()) {
            notices.add(Notice.info(
                    "whatif.appliances",
                    appliances.stream().map(Appliance::kind).toList()));
        }

        long days = daysToMove(library, year.range());
        DateRange moved = new DateRange(
                year.range().from().plusDays(days), year.range().to().plusDays(days));
        if (days > 0) {
            notices.add(Notice.info("whatif.year-moved", year.range(), moved));
        }
        UnaryOperator<LoadProfile> move = profile ->
                LoadProfile.of(moved.startMinute(), 60, Arrays.copyOf(profile.values(), (int) moved.hours()));
        boolean exports = request.prosumer() != null;
        MeterData meter = new MeterData(
                "",
                move.apply(year.importProfile()),
                exports ? move.apply(year.exportProfile()) : null,
                null,
                null,
                false,
                List.of(),
                List.of(),
                null);
        Case held = plain.dropping(StudyYear::isOfOnePeriod)
                .withInvoice(null)
                .withMeter(meter)
                .withExtras(List.of())
                .withEarlier(null);
        return new StudyYear(
                library.relevant(held),
                notices,
                plain,
                home.measured(),
                new Uncertainty(library.billing(), made.knownDays(), made.days().days()));
    }

    /** Export earned less before the deposit was multiplied, and earlier still there was no such scheme. */
    private static long daysToMove(Library library, DateRange year) {
        LocalDate earliest = library.catalog()
                .statutes()
                .prosumers()
                .deposit()
                .multipliedFrom()
                .atDay(1);
        long behind = ChronoUnit.DAYS.between(year.from(), earliest);
        return Math.max(0, Math.floorDiv(behind + SHIFT_DAYS - 1, SHIFT_DAYS)) * SHIFT_DAYS;
    }

    /** The capacity band follows each year's own import, and an opening balance says nothing of the years to come. */
    private static boolean isOfOnePeriod(Input<?> input) {
        return input.use() == Input.Use.COMPARISON
                || input.use() == Input.Use.PAGE
                || Topics.isOfOnePeriod(input)
                || input.equals(SupplyInputs.ANNUAL_KWH);
    }
}
