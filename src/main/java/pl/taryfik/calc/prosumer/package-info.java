/** A prosumer's export, and the bank or deposit that it fills. */
@NullMarked
package pl.taryfik.calc.prosumer;

import org.jspecify.annotations.NullMarked;
