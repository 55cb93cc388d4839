package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.tariff.Rules;

/** What readings of energy, power and reactive energy are multiplied by to allow for losses. */
record LossFactors(BigDecimal energy, BigDecimal power, BigDecimal reactive, List<Notice> notices) {
    static LossFactors of(List<Loss> losses, Contract contract, Supplier<BigDecimal> meteredKwh) {
        BigDecimal energy = BigDecimal.ONE;
        BigDecimal power = BigDecimal.ONE;
        BigDecimal reactive = BigDecimal.ONE;
        List<Notice> notices = new ArrayList<>();
        for (Loss loss : losses) {

            Rules.Losses rule = contract.rule(Rules::losses)
                    .orElseThrow(() -> InputException.unsupported("input.no-rule.losses", loss.place())
                            .about(Subject.LOSS_DIRECTION, loss.place()));
            boolean transformer = loss.place() == Loss.Place.TRANSFORMER;
            BigDecimal percent = loss.percent() == null && transformer ? rule.energyPercent() : loss.percent();
            BigDecimal part;
            if (loss.kwh() != null) {
                part = Decimals.ratio(loss.kwh(), meteredKwh.get());
            } else if (percent != null) {
                part = percent.movePointLeft(2);
            } else {
                throw InputException.missing("input.missing-loss", loss.place())
                        .about(Subject.LOSS_PERCENT, loss.place());
            }
            energy = energy.add(loss.signed(part));
            if (energy.signum() < 0 || (loss.kwh() != null && loss.kwh().signum() > 0 && part.signum() == 0)) {
                throw InputException.of("input.loss-too-large", loss.place()).about(Subject.LOSS_KWH, loss.place());
            }
            if (transformer) {
                power = factor(
                        loss, rule.powerPercent(), loss.powerPercent() == null ? loss.percent() : loss.powerPercent());
                reactive = factor(loss, rule.reactivePercent(), loss.reactivePercent());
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

    /** A tariff without a percentage of its own has no such correction. */
    private static BigDecimal factor(Loss loss, @Nullable BigDecimal byTariff, @Nullable BigDecimal agreed) {
        return byTariff == null
                ? BigDecimal.ONE
                : BigDecimal.ONE.add(
                        loss.signed(requireNonNullElse(agreed, byTariff).movePointLeft(2)));
    }
}
