package pl.taryfik.calc.fees;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.core.Localized;

/**
 * What a tariff says beyond the bill; a part that is null is not in the document.
 *
 * @param current whether they also stand in for days of the firm's other tariffs, and for days after the last
 * @param marketPriced whether rebates and illegal use price energy at the competitive-market price
 */
public record DeskRules(
        boolean current,
        boolean marketPriced,
        @Nullable Households households,
        @Nullable GroupChange groupChange,
        @Nullable ConnectionRules connection,
        @Nullable ServiceList services,
        @Nullable SupplyRebates supplyRebates,
        @Nullable ServiceStandards standards,
        @Nullable IllegalUseRules illegalUse,
        @Nullable CorrectionRules correction,
        @Nullable String settlementClause,
        List<Gazetteer.Region> annex) {
    public static final DeskRules NONE =
            new DeskRules(false, false, null, null, null, null, null, null, null, null, null, List.of());

    /** The uses that the tariff admits to its household groups. */
    public record Households(String clause, List<Localized> uses) {}
}
