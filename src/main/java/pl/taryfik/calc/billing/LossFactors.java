package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.tariff.Rules;

/** What readings of energy, power and reactive energy are multiplied by to allow for losses. */
record LossFactors(BigDecimal energy, BigDecimal power, BigDecimal reactive, List<Notice> notices) {
    static LossFactors of(List<Loss> losses, Contract contract, Supplier<BigDecimal> meteredKwh) {
        BigDecimal energy = BigDecimal.ONE;
        BigDecimal power = BigDecimal.ONE;
        BigDecimal reactive = BigDecimal.ONE;
        List<Notice> notices = new ArrayList<>();
        for (Loss loss : losses) {
            String field = loss.place().id() + "-loss";
            Rules.Losses rule =
                    contract.rule(Rules::losses).orElseThrow(() -> InputException.at(field, "input.no-such-rule"));
            boolean transformer = loss.place() == Loss.Place.TRANSFORMER;
            BigDecimal percent = loss.percent() == null && transformer ? rule.energyPercent() : loss.percent();
            BigDecimal part;
            if (loss.kwh() != null) {
                part = Decimals.ratio(loss.kwh(), meteredKwh.get());
            } else if (percent != null) {
                part = percent.movePointLeft(2);
            } else {
                throw InputException.at(field + "-percent", "input.missing-loss");
            }
            energy = energy.add(loss.signed(part));
            if (energy.signum() < 0 || (loss.kwh() != null && loss.kwh().signum() > 0 && part.signum() == 0)) {
                throw InputException.at(field + "-kwh", "input.loss-too-large");
            }
            if (transformer) {
                BigDecimal powerPercent = rule.powerPercent() == null || percent == null ? BigDecimal.ZERO : percent;
                power = power.add(loss.signed(powerPercent.movePointLeft(2)));
                reactive = reactive.add(loss.signed(requireNonNullElse(rule.reactivePercent(), BigDecimal.ZERO)
                        .movePointLeft(2)));
            }
            notices.add(Notice.info(
                    "bill.notice.loss." + loss.direction().id(),
                    loss.place(),
                    Decimals.trimmed(part.multiply(meteredKwh.get()), 3),
                    Decimals.trimmed(part.movePointRight(2), 2),
                    transformer ? rule.transformerClause() : rule.lineClause()));
        }
        return new LossFactors(energy, power, reactive, notices);
    }
}
