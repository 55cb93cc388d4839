package pl.taryfik.calc.fees;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.InputException;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.core.Notice;
import pl.taryfik.calc.core.Subject;
import pl.taryfik.calc.fees.ConnectionRules.Tier;
import pl.taryfik.calc.fees.ConnectionRules.Wiring;

/** Prices a new connection, more power, a rebuilding, reserve supply and the connection of a source. */
public record ConnectionFees(ConnectionRules rules) {
    /** A new connection in a group with rates per kW. */
    public Fee byPower(Tier tier, Wiring wiring, BigDecimal kw, BigDecimal metres) {
        List<Fee.Item> items = new ArrayList<>(List.of(power(tier, wiring, kw, tier.clause())));
        ConnectionRules.Length length = tier.charging() ? rules.chargingLength() : rules.length();
        if (length != null && tier.lengthCharged() && metres.compareTo(length.freeMetres()) > 0) {
            items.add(new Fee.Item(
                    Message.of("fees.connection.length", length.freeMetres()),
                    Message.of("fees.connection.metres", metres, length.freeMetres(), length.rate(wiring)),
                    length.clause(),
                    Money.of(metres.subtract(length.freeMetres()).multiply(length.rate(wiring)))));
        }
        return fee(Message.of("fees.connection.new", tier.id()), items);
    }

    /** A new connection, or more power, in a group without rates. */
    public Fee byOutlay(Tier tier, BigDecimal outlay, boolean increase) {
        String clause = increase
                ? requireNonNullElse(tier.increaseClause(), rules.increaseClause() + ", " + tier.clause())
                : tier.clause();
        Fee.Item item = tier.outlayPercent() == null
                ? new Fee.Item(
                        Message.of("fees.connection.agreed"),
                        Message.of("fees.text", Money.of(outlay)),
                        clause,
                        Money.of(outlay))
                : share(outlay, tier.outlayPercent(), clause);
        return fee(Message.of(increase ? "fees.connection.increase" : "fees.connection.new", tier.id()), List.of(item));
    }

    public Fee increase(Tier tier, Wiring wiring, BigDecimal oldKw, BigDecimal kw) {
        return fee(
                Message.of("fees.connection.increase", tier.id()),
                List.of(power(tier, wiring, growth(oldKw, kw), rules.increaseClause())));
    }

    public Fee rebuild(BigDecimal outlay) {
        return fee(
                Message.of("fees.connection.rebuild"), List.of(share(outlay, Decimals.HUNDRED, rules.rebuildClause())));
    }

    /** Without a rule for sharing it, {@code outlay} is that of rebuilding up to the old power. */
    public Fee rebuildWithIncrease(Tier tier, Wiring wiring, BigDecimal outlay, BigDecimal oldKw, BigDecimal kw) {
        String shared = rules.sharedRebuildClause();
        Fee.Item added = power(tier, wiring, growth(oldKw, kw), requireNonNullElse(shared, rules.increaseClause()));
        Fee.Item rebuilt = shared == null
                ? share(outlay, Decimals.HUNDRED, rules.rebuildClause())
                : new Fee.Item(
                        Message.of("fees.connection.outlay"),
                        Message.of("fees.connection.shared", Money.of(outlay), oldKw, kw),
                        shared,
                        Money.of(Decimals.ratio(outlay.multiply(oldKw), kw)));
        return fee(Message.of("fees.connection.rebuild-more", tier.id()), List.of(rebuilt, added));
    }

    /** A rebuilding with more power in a group without rates. */
    public Fee rebuildByOutlay(Tier tier, BigDecimal oldPowerOutlay, BigDecimal increaseOutlay) {
        return fee(
                Message.of("fees.connection.rebuild-more", tier.id()),
                List.of(
                        share(oldPowerOutlay, Decimals.HUNDRED, requireNonNull(tier.rebuildMoreClause())),
                        share(
                                increaseOutlay,
                                requireNonNull(tier.outlayPercent()),
                                requireNonNull(tier.increaseClause()))));
    }

    public Fee reserve(BigDecimal outlay) {
        return fee(
                Message.of("fees.connection.reserve"), List.of(share(outlay, Decimals.HUNDRED, rules.reserveClause())));
    }

    /** Power and efficiency count only where the source's reduction sets a limit on them. */
    public Fee source(ConnectionRules.Plant source, BigDecimal outlay, BigDecimal kw, BigDecimal efficiency) {
        BigDecimal percent = Decimals.HUNDRED;
        String clause = requireNonNull(rules.sourceClause());
        List<Notice> notices = new ArrayList<>();
        ConnectionRules.Reduction reduction = rules.reduction(source).orElse(null);
        if (reduction != null) {
            if (reduction.powerKw() != null && !reduction.powerKw().contains(kw)) {
                notices.add(Notice.info(
                        "fees.connection.too-powerful", reduction.powerKw().describe()));
            }
            if (reduction.leastEfficiency() != null && efficiency.compareTo(reduction.leastEfficiency()) < 0) {
                notices.add(Notice.info("fees.connection.inefficient", reduction.leastEfficiency()));
            }
            percent = notices.isEmpty() ? reduction.percent() : percent;
            clause = requireNonNullElse(reduction.clause(), clause);
        }
        return fee(
                        Message.of(
                                source == ConnectionRules.Plant.STORAGE
                                        ? "fees.connection.storage"
                                        : "fees.connection.source"),
                        List.of(share(outlay, percent, clause)))
                .noting(notices);
    }

    private static BigDecimal growth(BigDecimal oldKw, BigDecimal kw) {
        if (kw.compareTo(oldKw) <= 0) {
            throw InputException.of("fees.connection.no-growth", oldKw).about(Subject.CONNECTION_POWER);
        }
        return kw.subtract(oldKw);
    }

    private static Fee.Item power(Tier tier, Wiring wiring, BigDecimal kw, String clause) {
        BigDecimal rate = tier.perKw().get(wiring);
        if (rate == null) {
            throw InputException.unsupported("input.no-such-rule", wiring);
        }
        return new Fee.Item(
                Message.of("fees.connection.wiring." + wiring.id()),
                Message.of("fees.connection.kw", kw, rate),
                clause,
                Money.of(kw.multiply(rate)));
    }

    private static Fee.Item share(BigDecimal outlay, BigDecimal percent, String clause) {
        return new Fee.Item(
                Message.of("fees.connection.outlay"),
                Message.of("fees.connection.percent", percent, Money.of(outlay)),
                clause,
                Money.of(outlay).percent(percent));
    }

    private static Fee fee(Message title, List<Fee.Item> items) {
        return new Fee(title, items, List.of(), true);
    }
}
