package pl.taryfik.api;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.billing.Bill;
import pl.taryfik.calc.billing.BillLine;
import pl.taryfik.calc.tariff.Zone;
import pl.taryfik.text.BillTexts;
import pl.taryfik.text.Texts;

/** A computed bill. Amounts are in złoty, to the grosz. */
public final class BillResult {
    private final Bill bill;
    private final Texts texts;

    BillResult(Bill bill, Texts texts) {
        this.bill = bill;
        this.texts = texts;
    }

    public BigDecimal net() {
        return bill.net().amount();
    }

    public BigDecimal vat() {
        return bill.vat().amount();
    }

    public BigDecimal gross() {
        return bill.gross().amount();
    }

    /** The gross less what a prosumer's deposit pays; the gross for everyone else. */
    public BigDecimal due() {
        return bill.due().amount();
    }

    public List<String> warnings() {
        return bill.notices().stream().map(texts::of).toList();
    }

    public List<Line> lines() {
        BillTexts words = new BillTexts(texts);
        return bill.lines().stream().map(line -> new Line(line, words)).toList();
    }

    /** One line, with the same values as the command line's JSON. */
    public static final class Line {
        private final BillLine line;
        private final BillTexts words;

        private Line(BillLine line, BillTexts words) {
            this.line = line;
            this.words = words;
        }

        public String charge() {
            return line.charge().invoiced().id();
        }

        public Optional<String> zone() {
            return Optional.ofNullable(line.zone()).map(Zone::id);
        }

        public BigDecimal quantity() {
            return line.decimalQuantity();
        }

        public String unit() {
            return line.unit().id();
        }

        public BigDecimal rate() {
            return line.rate();
        }

        public BigDecimal net() {
            return line.net().amount();
        }

        public String tariff() {
            return line.citation().tariffId();
        }

        public String clause() {
            return words.clause(line);
        }

        public String explanation() {
            return words.explanation(line);
        }
    }
}
