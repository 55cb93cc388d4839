/** Ranks contracts on the same consumption and explains the differences between bills. */
@NullMarked
package pl.taryfik.calc.comparison;

import org.jspecify.annotations.NullMarked;
