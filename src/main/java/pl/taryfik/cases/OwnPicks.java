package pl.taryfik.cases;

import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.comparison.Option;
import pl.taryfik.calc.tariff.Catalog;
import pl.taryfik.cases.input.Input;
import pl.taryfik.cases.topics.TariffInputs;

/**
 * {@link TariffPicks} with a memory: a group, seller or operator that had to give way to a tariff comes back with the
 * next tariff that allows it. One serves one contract.
 */
public final class OwnPicks {
    private String group = "";
    private String operator = "";
    private String seller = "";

    /** A seller that was only found beside its operator comes back with that one alone; a picked one with any. */
    private @Nullable String sellerFoundWith = "";

    /** The contract as the last pick left it. What differs from it has been changed in another way. */
    private Option left = CaseSheet.EMPTY.option();

    /** Sets any input, with whatever follows from it. */
    public CaseSheet pick(Library library, CaseSheet sheet, Input<?> input, String value) {
        if (input.equals(TariffInputs.DISTRIBUTION)) {
            return distribution(library, sheet, value);
        } else if (input.equals(TariffInputs.SALE)) {
            return sale(library, sheet, value);
        }
        return input.equals(TariffInputs.GROUP) ? group(library, sheet, value) : sheet.with(input, value);
    }

    public CaseSheet distribution(Library library, CaseSheet sheet, String id) {
        notice(sheet);
        operator = id;
        CaseSheet picked = TariffPicks.distribution(library, sheet, id);
        boolean returns = sellerFoundWith == null ? fit(library, seller, id) : sellerFoundWith.equals(id);
        return withOwnGroup(
                library, returns && !(seller + id).isEmpty() ? picked.with(TariffInputs.SALE, seller) : picked);
    }

    public CaseSheet sale(Library library, CaseSheet sheet, String id) {
        notice(sheet);
        seller = id;
        sellerFoundWith = null;
        CaseSheet picked = TariffPicks.sale(library, sheet, id);
        boolean returns = !operator.isEmpty() && fit(library, id, operator);
        return withOwnGroup(library, returns ? picked.with(TariffInputs.DISTRIBUTION, operator) : picked);
    }

    public CaseSheet group(Library library, CaseSheet sheet, String id) {
        notice(sheet);
        group = id;
        CaseSheet picked = TariffPicks.group(library, sheet, id);
        left = picked.option();
        return picked;
    }

    private void notice(CaseSheet sheet) {
        Option now = sheet.option();
        if (!now.group().equals(left.group())) {
            group = now.group();
        }
        if (!now.sale().equals(left.sale()) || !now.distribution().equals(left.distribution())) {
            operator = now.distribution();
            seller = now.sale();
            sellerFoundWith = operator;
        }
    }

    private CaseSheet withOwnGroup(Library library, CaseSheet sheet) {
        CaseSheet picked = TariffPicks.withValidGroup(library, sheet.with(TariffInputs.GROUP, group));
        left = picked.option();
        return picked;
    }

    /** No seller, or no operator, fits any. */
    private boolean fit(Library library, String sellerId, String operatorId) {
        Catalog catalog = library.catalog();
        return catalog.find(sellerId)
                .flatMap(sale -> catalog.find(operatorId)
                        .map(network -> TariffPicks.goTogether(library, sale, network)
                                && TariffPicks.serves(sale, network, group)))
                .orElse(true);
    }
}
