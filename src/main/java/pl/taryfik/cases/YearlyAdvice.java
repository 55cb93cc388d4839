package pl.taryfik.cases;

import java.util.List;
import java.util.Optional;
import pl.taryfik.calc.comparison.Advice;
import pl.taryfik.calc.comparison.SchemeAdvice;
import pl.taryfik.calc.core.Notice;

/**
 * What a customer should do, judged on a year of their use.
 *
 * @param year the ranking of that year, on which every figure here rests
 * @param schemes what a prosumer would gain by settling export in another way
 * @param contrast how the year differs from the data as given; these are among the advice's notices too
 */
public record YearlyAdvice(Ranking year, Advice groups, Optional<SchemeAdvice> schemes, List<Notice> contrast) {}
