/** Small values that the whole calculation module shares. */
@NullMarked
package pl.taryfik.calc.core;

import org.jspecify.annotations.NullMarked;
