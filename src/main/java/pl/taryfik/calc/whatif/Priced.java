package pl.taryfik.calc.whatif;

import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillRequest;
import pl.taryfik.calc.core.Money;

/** A home with its plan under one contract; {@code cost} is what that lastingly costs. */
public record Priced(Equipped home, BillRequest request, Bill bill, Money cost) {}
