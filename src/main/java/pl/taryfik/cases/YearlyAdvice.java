package pl.taryfik.cases;

import java.util.Optional;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.SchemeAdvice;

/**
 * What a customer should do, judged on a year of their use.
 *
 * @param year the ranking of that year, on which every figure here rests
 * @param schemes what a prosumer would gain by settling export in another way
 */
public record YearlyAdvice(Ranking year, Advice groups, Optional<SchemeAdvice> schemes) {}
