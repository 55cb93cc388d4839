package pl.taryfik.calc.tariff;

import java.util.List;

/** Months of the year by number, to be put into words as runs such as "October–March". */
public record Months(List<Integer> numbers) {}
