package pl.taryfik.calc.fees;

import java.util.List;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Message;
import pl.taryfik.calc.tariff.Charge;
import pl.taryfik.calc.tariff.Zone;

/** Names the parts of a fee that are reckoned at a bill's rates. */
final class ChargeLabels {
    private ChargeLabels() {}

    static Message of(Charge charge, @Nullable Zone zone) {
        return Message.of(
                "fees.text", zone == null || zone.equals(Zone.ALL_DAY) ? List.of(charge) : List.of(charge, zone));
    }

    /** With its days, where a change of rate has split the charge. */
    static Message dated(Message label, DateRange days, DateRange whole) {
        return days.equals(whole) ? label : Message.of("fees.dated", label, days);
    }

    /** With what tells the line from another of the same charge and zone. */
    static Message of(BillLine line) {
        Message label = of(line.charge(), line.zone());
        return line.variant() == null ? label : Message.of("fees.text", List.of(label, line.variant()));
    }
}
