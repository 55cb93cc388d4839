/** A roof and a battery added to a consumption, hour by hour. */
@NullMarked
package pl.taryfik.calc.whatif;

import org.jspecify.annotations.NullMarked;
