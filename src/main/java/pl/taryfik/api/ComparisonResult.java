package pl.taryfik.api;

import java.math.BigDecimal;
import java.util.List;
import pl.taryfik.calc.comparison.Comparison;
import pl.taryfik.cases.Ranking;
import pl.taryfik.text.Texts;

/** Contracts priced on one consumption. Amounts are in złoty, to the grosz. */
public final class ComparisonResult {
    private final Ranking ranking;
    private final Comparison comparison;
    private final Texts texts;

    ComparisonResult(Ranking ranking, Texts texts) {
        this.ranking = ranking;
        this.comparison = ranking.comparison();
        this.texts = texts;
    }

    /** Cheapest first. */
    public List<Entry> options() {
        return comparison.ranked().stream()
                .map(entry -> new Entry(entry, texts))
                .toList();
    }

    /** Which contracts were ranked and at which rates, in a sentence. */
    public String basis() {
        return texts.of(ranking.statement());
    }

    public List<String> warnings() {
        return comparison.notices().stream().map(texts::of).toList();
    }

    /** One contract. */
    public static final class Entry {
        private final Comparison.Entry entry;
        private final Texts texts;

        private Entry(Comparison.Entry entry, Texts texts) {
            this.entry = entry;
            this.texts = texts;
        }

        /** As {@code option} names it: {@code SALE:DISTRIBUTION:GROUP}, perhaps with {@code :AREA}. */
        public String contract() {
            return entry.option().toString();
        }

        public String group() {
            return entry.contract().group();
        }

        /** Whether its zones' shares were estimated rather than measured or typed. */
        public boolean estimated() {
            return entry.candidate().estimated();
        }

        /** What it is ranked by: its bill's gross, less the lasting worth of a prosumer's deposit. */
        public BigDecimal cost() {
            return entry.cost().amount();
        }

        /** Its bill for the part that all the contracts share. */
        public BillResult bill() {
            return new BillResult(entry.bill(), texts);
        }
    }
}
