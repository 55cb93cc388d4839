/** An invoice as it is printed, and its rows set against a bill. */
@NullMarked
package pl.taryfik.calc.invoice;

import org.jspecify.annotations.NullMarked;
