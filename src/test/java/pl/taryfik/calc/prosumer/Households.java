package pl.taryfik.calc.prosumer;

import static java.util.Objects.requireNonNull;

import pl.taryfik.calc.billing.Bill;

/** Contracts for the prosumers' tests, and a ledger's figures in short. */
final class Households {
    static final String TAURON = "sale=tauron distribution=tauron-dystrybucja phases=3 annual-kwh=3000 ";
    static final String ENERGA = "sale=energa distribution=energa-operator phases=3 annual-kwh=3000 ";

    private Households() {}

    static Ledger ledger(Bill bill) {
        return requireNonNull(bill.ledger());
    }

    static String outcome(Bill bill) {
        Ledger ledger = ledger(bill);
        return "used " + ledger.total(Ledger.Row::used) + ", refunded " + ledger.total(Ledger.Row::refunded) + ", lost "
                + ledger.total(Ledger.Row::lost) + ", left " + ledger.closing();
    }
}
