package pl.taryfik.io.catalog;

import com.fasterxml.jackson.databind.node.ObjectNode;

/**
 * A bundled dynamic offer says only whom it is for, since it borrows its groups and hours from the operator. The format
 * of a tariff file needs a group, so one is written out here for the Tariffs tab and for users' copies.
 */
final class OfferJson {
    private static final String CUSTOMERS = "households";
    private static final ObjectNode ANY_GROUP = Json.bundled("common/offer-group.json", ObjectNode.class);

    private OfferJson() {}

    static ObjectNode expand(ObjectNode tariff) {
        if (!tariff.has(CUSTOMERS)) {
            return tariff;
        }
        ObjectNode group = ANY_GROUP.deepCopy();
        group.withObject("/groups/0/admits").set("household", tariff.remove(CUSTOMERS));
        return tariff.setAll(group);
    }
}
