package pl.taryfik.cases;

import java.time.LocalDate;

/** Which rates price a ranking. */
public sealed interface Rates {
    Rates PERIOD = new Period();
    Rates LATEST = new Latest();

    /** Each day of use is priced at the rates then in force, as on a bill. */
    record Period() implements Rates {
        @Override
        public String id() {
            return "period";
        }
    }

    /** All the use is priced at the newest rates that the case's tariffs have. */
    record Latest() implements Rates {
        @Override
        public String id() {
            return "latest";
        }
    }

    /** All the use is priced at the rates of one day. */
    record On(LocalDate day) implements Rates {
        @Override
        public String id() {
            return "day";
        }
    }

    /** The name in JSON. */
    String id();
}
