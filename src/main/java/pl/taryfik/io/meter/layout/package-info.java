/** Knows tables by their headers: one small reader per layout, and the mapper for the rest. */
@NullMarked
package pl.taryfik.io.meter.layout;

import org.jspecify.annotations.NullMarked;
