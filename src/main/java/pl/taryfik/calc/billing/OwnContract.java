package pl.taryfik.calc.billing;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
import pl.taryfik.calc.tariff.TariffChain;
import pl.taryfik.calc.tariff.Trust;
import pl.taryfik.calc.tariff.Validity;
import pl.taryfik.calc.tariff.Zone;

/** Makes a sale tariff of a user's own prices: net złoty per kWh with excise inside, and net złoty a month. */
public final class OwnContract {
    /** The id that lines priced by the user's own contract carry. */
    public static final String ID = "own-contract";

    private static final Localized NAME = new Localized("własna umowa", "own contract");
    private static final Source TYPED = new Source(Trust.OWN, NAME);

    private OwnContract() {}

    static boolean isTyped(RateTable table) {
        return TYPED.equals(table.source());
    }

    /** {@code model} lends the group and its zones. */
    public static TariffChain of(
            Tariff model, String group, Map<Zone, BigDecimal> prices, @Nullable BigDecimal monthlyFee) {
        return of(model, group, List.of(table(Charge.ENERGY, RateUnit.PER_KWH, null, prices)), monthlyFee, Rules.NONE);
    }

    /** A margin on the market price, with excise on top. */
    public static TariffChain dynamic(
            Tariff model,
            String group,
            BigDecimal margin,
            DynamicPrice rule,
            BigDecimal excisePerKwh,
            @Nullable BigDecimal monthlyFee) {
        return of(
                model,
                group,
                List.of(
                        table(Charge.ENERGY, RateUnit.PER_KWH, margin, Map.of()),
                        table(Charge.EXCISE, RateUnit.PER_KWH, excisePerKwh, Map.of())),
                monthlyFee,
                Rules.only(rule));
    }

    private static TariffChain of(
            Tariff model, String group, List<RateTable> energy, @Nullable BigDecimal monthlyFee, Rules rules) {
        Group details = model.group(group);
        List<RateTable> tables = new ArrayList<>(energy);
        if (monthlyFee != null) {
            tables.add(table(Charge.TRADE_FEE, RateUnit.PER_MONTH, monthlyFee, Map.of()));
        }
        return TariffChain.of(new Tariff(
                ID,
                ID,
                "",
                NAME,
                new Validity(LocalDate.EPOCH, null, false),
                TYPED,
                null,
                null,
                List.of(),
                Map.of(details.zoneTable(), model.zoneTable(details)),
                List.of(details),
                tables,
                rules));
    }

    /** A seller's monthly fee in place of any that its tariff has. */
    public static TariffChain withFee(TariffChain sale, BigDecimal monthlyFee) {
        return sale.mapped(tariff -> {
            List<RateTable> tables = new ArrayList<>(tariff.charges());
            tables.removeIf(table -> table.charge() == Charge.TRADE_FEE);
            tables.add(table(Charge.TRADE_FEE, RateUnit.PER_MONTH, monthlyFee, Map.of()));
            return tariff.with(tariff.id(), tables);
        });
    }

    /** With the margin and the fee that a dynamic offer asks of a prosumer. A fee that the user has typed stays. */
    static Contract offeredTo(Contract contract, boolean prosumer) {
        return prosumer && contract.dynamic()
                ? contract.withSale(requireNonNull(contract.sale()).mapped(OwnContract::forProsumer))
                : contract;
    }

    private static Tariff forProsumer(Tariff offer) {
        DynamicPrice rule = offer.rules().dynamicPrice();
        List<RateTable> tables = new ArrayList<>(offer.charges());
        if (rule != null) {
            replace(tables, Charge.ENERGY, RateUnit.PER_KWH, rule.prosumerMargin());
            replace(tables, Charge.TRADE_FEE, RateUnit.PER_MONTH, rule.prosumerFee());
        }
        return offer.with(offer.id(), tables);
    }

    private static void replace(List<RateTable> tables, Charge charge, RateUnit unit, @Nullable BigDecimal value) {
        if (value != null && tables.stream().noneMatch(table -> table.charge() == charge && isTyped(table))) {
            tables.removeIf(table -> table.charge() == charge);
            tables.add(new RateTable(
                    charge, Scope.SALE, unit, "", null, null, null, null, List.of(rate(value, Map.of(), null))));
        }
    }

    private static RateTable table(
            Charge charge, RateUnit unit, @Nullable BigDecimal value, Map<Zone, BigDecimal> zones) {
        return new RateTable(
                charge,
                Scope.SALE,
                unit,
                "",
                null,
                charge == Charge.EXCISE ? Charge.ENERGY : null,
                null,
                TYPED,
                List.of(rate(value, zones, Trust.OWN)));
    }

    private static Rate rate(@Nullable BigDecimal value, Map<Zone, BigDecimal> zones, @Nullable Trust trust) {
        return new Rate(
                List.of(), List.of(), null, List.of(), null, null, null, List.of(), null, null, value, zones, null,
                trust);
    }
}
