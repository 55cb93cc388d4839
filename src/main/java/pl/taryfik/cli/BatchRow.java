package pl.taryfik.cli;

import static java.util.Objects.requireNonNullElse;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.Contract;
import pl.taryfik.calc.core.DateRange;
import pl.taryfik.calc.core.Decimals;
import pl.taryfik.calc.core.Money;
import pl.taryfik.calc.tariff.Scope;
import pl.taryfik.text.Texts;

/**
 * One row of a batch's table: a bill, or the reason why a file gave none.
 *
 * @param remarks the warnings, or the one error
 */
record BatchRow(String file, String customer, @Nullable Figures figures, List<String> remarks) {
    /** What a row keeps of a bill; {@code extra} is its cost above the file's cheapest contract. Only a prosumer's has {@code due}, and {@code cost} where it is ranked. */
    record Figures(
            String sale,
            String distribution,
            String group,
            DateRange period,
            BigDecimal kwh,
            Money net,
            Money vat,
            Money gross,
            Money extra,
            @Nullable Money due,
            @Nullable Money cost) {
        static Figures of(Bill bill, Money extra, @Nullable Money cost) {
            Contract contract = bill.contract();
            return new Figures(
                    requireNonNullElse(contract.tariffId(Scope.SALE), ""),
                    requireNonNullElse(contract.tariffId(Scope.DISTRIBUTION), ""),
                    contract.group(),
                    bill.period(),
                    Decimals.trimmed(bill.totalKwh(), 3),
                    bill.net(),
                    bill.vat(),
                    bill.gross(),
                    extra,
                    bill.ledger() == null ? null : bill.due(),
                    bill.ledger() == null ? null : cost);
        }

        /** For the tables whose columns are fixed before any file is read; empty without panels. */
        Optional<String> credited(Texts texts) {
            return Optional.ofNullable(due)
                    .map(amount -> cost == null
                            ? texts.get("batch.due", amount)
                            : texts.get("batch.due-and-cost", amount, cost));
        }
    }
}
