package pl.taryfik.calc.offer;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.DynamicPrice;
import pl.taryfik.calc.tariff.Group;
import pl.taryfik.calc.tariff.Rate;
import pl.taryfik.calc.tariff.RateTable;
import pl.taryfik.calc.tariff.RateUnit;
import pl.taryfik.calc.tariff.Rules;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.calc.tariff.Source;
import pl.taryfik.calc.tariff.Tariff;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.calc.tariff.Zone;

/** Lays an offer out as rate tables, so that it is billed by the same code as any tariff. */
public final class OfferRates {
    /** What reports call the tariff of a line that the customer's own contract prices. No tariff may take this id. */
    public static final String CONTRACT_ID = "own-contract";

    private static final Localized NAME = new Localized("własna umowa", "own contract");
    private static final Source CONTRACT = new Source(Trust.OWN, NAME, true);

    private OfferRates() {}

    /** A price from the customer's own contract, which holds on any day. */
    static Tariff agreed(Offer.Price price, Tariff lender, String symbol) {
        Group group = lender.group(symbol);
        List<RateTable> tables = new ArrayList<>();
        Rules rules = Rules.NONE;
        if (price instanceof Offer.Fixed fixed) {
            tables.add(agreed(Charge.ENERGY, null, fixed.perKwh()));
        } else if (price instanceof Offer.Indexed indexed) {
            tables.add(agreed(Charge.ENERGY, indexed.margin(), Map.of()));
            tables.add(agreed(Charge.EXCISE, indexed.excisePerKwh(), Map.of()));
            rules = Rules.only(indexed.limits());
        }
        return new Tariff(
                CONTRACT_ID,
                CONTRACT_ID,
                "",
                NAME,
                new Validity(LocalDate.EPOCH, null, false),
                CONTRACT,
                null,
                null,
                List.of(),
                Map.of(group.zoneTable(), lender.zoneTable(group)),
                List.of(group),
                tables,
                rules);
    }

    /** A dynamic price has no zones, so it is sold in any group of the operator's to customers of the same kind. */
    static Tariff lent(Tariff list, Tariff lender, String symbol) {
        Group group = lender.findGroup(symbol)
                .filter(found -> list.dynamic() && !found.admits().unmetered())
                .orElse(null);
        if (group == null) {
            return list;
        }
        return list.findGroup(symbol)
                .or(() -> list.groups().stream()
                        .filter(own ->
                                own.admits().household() == group.admits().household())
                        .findFirst())
                .map(model -> list.inGroup(
                        group,
                        lender.zoneTable(group),
                        list.charges().stream()
                                .map(table -> table.lentFrom(model.id()))
                                .toList()))
                .orElse(list);
    }

    static Tariff withFee(Tariff tariff, BigDecimal monthlyFee) {
        return replacing(tariff, agreed(Charge.TRADE_FEE, monthlyFee, Map.of()));
    }

    /** With the margin and the fee that a dynamic offer asks of a prosumer. A fee that the user has typed stays. */
    public static Tariff forProsumer(Tariff offer) {
        DynamicPrice rule = offer.rules().dynamicPrice();
        return rule == null
                ? offer
                : withListed(
                        withListed(offer, Charge.ENERGY, rule.prosumerMargin()), Charge.TRADE_FEE, rule.prosumerFee());
    }

    private static Tariff withListed(Tariff offer, Charge charge, @Nullable BigDecimal value) {
        boolean agreed = offer.charges().stream()
                .anyMatch(table ->
                        table.charge() == charge && offer.sourceOf(table).contractual());
        return value == null || agreed ? offer : replacing(offer, table(charge, null, rate(value, Map.of(), null)));
    }

    private static Tariff replacing(Tariff tariff, RateTable other) {
        return tariff.with(
                tariff.id(),
                Stream.concat(
                                tariff.charges().stream().filter(table -> table.charge() != other.charge()),
                                Stream.of(other))
                        .toList());
    }

    private static RateTable agreed(Charge charge, @Nullable BigDecimal value, Map<Zone, BigDecimal> zones) {
        return table(charge, CONTRACT, rate(value, zones, Trust.OWN));
    }

    private static RateTable table(Charge charge, @Nullable Source source, Rate rate) {
        return new RateTable(
                charge,
                Scope.SALE,
                charge == Charge.TRADE_FEE ? RateUnit.PER_MONTH : RateUnit.PER_KWH,
                "",
                null,
                charge == Charge.EXCISE ? Charge.ENERGY : null,
                null,
                source,
                List.of(rate));
    }

    private static Rate rate(@Nullable BigDecimal value, Map<Zone, BigDecimal> zones, @Nullable Trust trust) {
        return new Rate(
                List.of(), List.of(), null, List.of(), null, null, null, List.of(), null, null, value, zones, null,
                trust);
    }
}
