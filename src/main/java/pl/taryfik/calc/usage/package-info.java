/** Consumption: typed readings, load profiles and estimates, and their division among zones. */
@NullMarked
package pl.taryfik.calc.usage;

import org.jspecify.annotations.NullMarked;
