package pl.taryfik.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Objects;
import java.util.Optional;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.PriceAdvice;
import pl.taryfik.cases.Ranking;
import pl.taryfik.cases.YearlyAdvice;
import pl.taryfik.text.Texts;

/** The JSON fields that {@code compare} and {@code invoice} share. */
final class AdviceJson {
    private AdviceJson() {}

    static void putBasis(ObjectNode json, Ranking ranking) {
        json.putObject("basis")
                .put("rates", ranking.basis().rates().id())
                .put("ratesOn", Objects.toString(ranking.ratesOn(), null))
                .put("contracts", ranking.basis().contracts().id())
                .put("from", ranking.period().from().toString())
                .put("to", ranking.period().to().toString());
    }

    /** The field is null where the customer's group was set against nothing. */
    static void putAdvice(ObjectNode json, Optional<YearlyAdvice> given, Texts texts) {
        json.putNull("advice");
        given.ifPresent(yearly -> yearly.groups().saving().ifPresent(saving -> {
            Advice advice = yearly.groups();
            ObjectNode object = json.putObject("advice")
                    .put("group", advice.group())
                    .putNull("power")
                    .put("saving", saving.amount().toString())
                    .put("low", saving.low().toString())
                    .put("high", saving.high().toString())
                    .put("estimated", saving.estimated())
                    .put(
                            "offer",
                            PriceAdvice.cheaperOffer(advice)
                                    .map(offer -> texts.of(PriceAdvice.name(offer)))
                                    .orElse(null))
                    .put("text", Terminal.plain(texts.of(advice.verdict())));
            putBasis(object, yearly.year());
        }));
    }
}
