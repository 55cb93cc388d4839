package pl.taryfik.ui.payoff;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pl.taryfik.calc.comparison.Saving;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.prosumer.Ledger;
import pl.taryfik.calc.whatif.Flows;
import pl.taryfik.calc.whatif.Plan;
import pl.taryfik.cases.payoff.Payoff;
import pl.taryfik.text.Texts;

/** A plan's answer in words. Amounts are in whole złoty, since a simulated year is no surer than that. */
record PayoffTexts(Texts texts, Payoff payoff) {
    static final String NONE = "—";
    private static final BigDecimal LIFE_YEARS = BigDecimal.valueOf(20);

    static BigDecimal whole(Money money) {
        return money.amount().setScale(0, RoundingMode.HALF_UP);
    }

    /** What is added, as a sentence begins. */
    static Message equipment(BigDecimal kwp, BigDecimal kwh) {
        return Message.of(
                kwh.signum() == 0 ? "payoff.plan.roof" : kwp.signum() == 0 ? "payoff.plan.battery" : "payoff.plan.both",
                kwp,
                kwh);
    }

    private Plan plan() {
        return payoff.home().plan();
    }

    boolean hasPlan() {
        return plan().hasRoof() || plan().hasBattery();
    }

    boolean hasPanels() {
        return payoff.before().priced().request().prosumer() != null;
    }

    private BigDecimal saving() {
        return whole(payoff.promised().amount());
    }

    /** Whether it saves, and repays any cost typed within the equipment's likely life. */
    boolean pays() {
        return saves()
                && payoff.payback()
                        .filter(years -> years.compareTo(LIFE_YEARS) > 0)
                        .isEmpty();
    }

    /** Whether it pays on a year of a meter's hours, so that it may be shown in green. */
    boolean surelyPays() {
        return pays() && !payoff.promised().estimated();
    }

    private boolean saves() {
        return saving().signum() > 0;
    }

    String verdict() {
        if (!hasPlan()) {
            return texts.get(hasPanels() ? "payoff.ask.prosumer" : "payoff.ask");
        }
        Message added = equipment(plan().roof().kwp(), plan().battery().kwh());
        // The verb agrees with one battery or with several panels.
        int things = plan().hasRoof() ? 2 : 1;
        BigDecimal saving = saving();
        return saves()
                ? texts.of(payoff.promised()
                        .qualify(Message.of(
                                "payoff.saves",
                                added,
                                things,
                                saving,
                                payoff.after().label())))
                : texts.get(
                        saving.signum() == 0 ? "payoff.saves-nothing" : "payoff.loses", added, things, saving.abs());
    }

    /** The payback, or what to do next. */
    String sequel() {
        Money cost = payoff.cost();
        if (!hasPlan()) {
            return texts.get("payoff.ask.how");
        } else if (!saves()) {
            boolean idle = !plan().hasRoof() && !hasPanels() && !plan().followsPrices();
            return texts.get(idle ? "payoff.idle-battery" : "payoff.payback.never");
        }
        if (cost == null) {
            return texts.get("payoff.payback.ask");
        }
        BigDecimal years = Decimals.trimmed(payoff.payback().orElseThrow(), 1);
        return texts.get(
                pays() ? "payoff.payback" : "payoff.payback.late",
                whole(cost),
                Message.of(years.scale() > 0 ? "payoff.years.fraction" : "payoff.years", years));
    }

    /** What the saving is measured from. */
    String baseline() {
        Message cheapest = payoff.before().label();
        Saving saving = payoff.savingByContract();
        String from = saving.amount().signum() > 0
                ? texts.get("payoff.baseline.move", cheapest, saving.describe())
                : texts.get("payoff.baseline", cheapest);
        // Said before there is a plan too, so that the chart stays where it was clicked.
        Ledger ledger = payoff.before().priced().bill().ledger();
        return ledger == null || ledger.scheme().hasDeposit()
                ? from + "\n" + texts.get("payoff.baseline.deposit")
                : from;
    }

    String schemes() {
        return payoff.schemes().stream()
                .filter(advice -> !advice.moves().isEmpty())
                .flatMap(advice ->
                        Stream.concat(Stream.of(Message.of("advice.scheme.title")), advice.answers().stream()))
                .map(texts::of)
                .collect(Collectors.joining(" "));
    }

    /** The year's cost, yield, share used at home, import and export. */
    List<String> figures() {
        Flows before = payoff.home().home().flows();
        Flows after = payoff.home().flows();
        BigDecimal cost = whole(payoff.before().cost());
        return List.of(
                // By the rounded saving, so that the figures shown add up.
                change("payoff.zloty", cost, cost.subtract(saving())),
                plan().hasRoof() ? texts.get("payoff.kwh", payoff.home().generatedKwh()) : NONE,
                payoff.usedAtHome().map(share -> texts.of(share) + "%").orElse(NONE),
                change("payoff.kwh", before.importedKwh(), after.importedKwh()),
                change("payoff.kwh", before.exportedKwh(), after.exportedKwh()));
    }

    private String change(String unit, BigDecimal before, BigDecimal after) {
        return texts.get(unit, texts.number(before, 0) + (hasPlan() ? " → " + texts.number(after, 0) : ""));
    }

    /** The study's own come before those of its bill. */
    List<Notice> assumptions() {
        return Stream.concat(
                        payoff.assumptions().stream(),
                        payoff.schemes().stream()
                                .flatMap(advice -> advice.cautions().stream())
                                .map(caution -> new Notice(Notice.Level.INFO, caution)))
                .toList();
    }
}
