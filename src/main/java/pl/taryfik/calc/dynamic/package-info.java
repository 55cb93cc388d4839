/** Use weighed by the market price of its own quarter-hours. */
@NullMarked
package pl.taryfik.calc.dynamic;

import org.jspecify.annotations.NullMarked;
