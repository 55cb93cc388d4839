package pl.taryfik.calc.tariff;

import pl.taryfik.calc.core.Identified;

/** A kind of line on a bill, in the order that bills list them. */
public enum Charge implements Identified {
    ENERGY(Category.ENERGY),
    RESALE_ENERGY(Category.ENERGY),
    EXCISE(Category.ENERGY),
    TRADE_FEE(Category.FIXED),
    NETWORK_VARIABLE(Category.NETWORK),
    SYSTEM(Category.NETWORK),
    QUALITY(Category.NETWORK),
    RENEWABLES(Category.LEVIES),
    COGENERATION(Category.LEVIES),
    NETWORK_FIXED(Category.FIXED),
    POWER_REDUCTION(Category.FIXED),
    TRANSITIONAL(Category.LEVIES),
    SUBSCRIPTION(Category.FIXED),
    CAPACITY(Category.LEVIES),
    CAPACITY_ENERGY(Category.LEVIES),
    POWER_EXCESS(Category.OTHER),
    REACTIVE(Category.OTHER),
    REACTIVE_CAPACITIVE(Category.OTHER),
    EXTRA(Category.OTHER);

    /** Where the money goes, in a householder's terms. */
    public enum Category implements Identified {
        ENERGY,
        NETWORK,
        FIXED,
        LEVIES,
        OTHER
    }

    private final Category category;

    Charge(Category category) {
        this.category = category;
    }

    public Category category() {
        return category;
    }

    /** The charge as invoices name it: resold energy is still energy. */
    public Charge invoiced() {
        return switch (this) {
            case RESALE_ENERGY -> ENERGY;
            case CAPACITY_ENERGY -> CAPACITY;
            default -> this;
        };
    }

    /** Whether its rate is the same in every group that it is printed for. */
    public boolean setByLaw() {
        return this == QUALITY || category == Category.LEVIES;
    }

    /** Whether a month is due in full however few of its days the contract covers. */
    public boolean dueInFull() {
        return this == SUBSCRIPTION || this == TRADE_FEE;
    }
}
